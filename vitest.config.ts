import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vitest/config';
import type * as FirmwarePlugin from './scripts/firmware-plugin';

// Vite wants a config's own imports to be ones that Node could load; the assembler's are for a bundler.
const { firmware } = (await tsImport(
  './scripts/firmware-plugin.ts',
  import.meta.url,
)) as typeof FirmwarePlugin;

/** These replace a module, or load a second copy of the source. The rest share theirs, which saves minutes of loading. */
const ISOLATED = ['test/host/live-loop.test.ts', 'test/new-machine/tiny.test.ts'];

export default defineConfig({
  plugins: [firmware()],
  test: {
    testTimeout: 60_000,
    restoreMocks: true,
    // Left to itself, Vitest would use one core of two.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ISOLATED, isolate: false },
      },
    ],
  },
});

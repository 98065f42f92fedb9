import { chmodSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { bin } from './package.json';
import { firmware } from './scripts/firmware-plugin';

// The targets are those of Electron 25, the fallback runtime. A sandboxed window can load only a preload that
// is one CommonJS file. Libraries are bundled, so the command line starts quickly and needs nothing installed.
const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: 'shared-[hash].cjs',
  // Every start would have to read them.
  comments: { legal: true, annotation: false, jsdoc: false },
} as const;

/** The notices of the libraries and fonts that are bundled, which must go wherever the bundle does. */
const license = { fileName: 'LICENSES.md' };

/** npm sets the run bit only when it links the command, and every build writes the file anew. */
const executableCommand: Plugin = {
  name: 'executable-command',
  writeBundle: () => chmodSync(bin.intellec, 0o755),
};

export default defineConfig({
  main: {
    plugins: [firmware(), executableCommand],
    build: {
      target: 'node18',
      externalizeDeps: false,
      license,
      rolldownOptions: {
        input: { index: 'src/main/index.ts', intellec: 'src/main/cli/intellec.ts' },
        output: commonJs,
      },
    },
  },
  preload: {
    build: { target: 'node18', externalizeDeps: false, rolldownOptions: { output: commonJs } },
  },
  renderer: {
    plugins: [react()],
    build: { target: 'chrome114', minify: true, license, assetsInlineLimit: 0, chunkSizeWarningLimit: 2_000 },
  },
});

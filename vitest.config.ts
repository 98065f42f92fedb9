import { defineConfig } from 'vitest/config';
import { firmware } from './scripts/firmware-plugin';

export default defineConfig({
  plugins: [firmware()],
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
});

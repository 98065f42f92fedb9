// Runs the project's tools with this Node, which needs no shell and so works the same on every system.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/** Without -noreset the server restarts when its last client has gone, and turns away one that comes just then. */
export const XVFB = ['xvfb-run', '-a', '-s', '-screen 0 2600x1600x24 -noreset'];

const TOOLS = {
  'electron-vite': 'node_modules/electron-vite/bin/electron-vite.js',
  'electron-builder': 'node_modules/electron-builder/cli.js',
  vitest: 'node_modules/vitest/vitest.mjs',
  playwright: 'node_modules/@playwright/test/cli.js',
  intellec: 'out/main/intellec.cjs',
} as const;

/** Ends this process, with the tool's status, if the tool fails. */
export function runTool(tool: keyof typeof TOOLS, args: readonly string[]): void {
  const { status, error } = spawnSync(process.execPath, [join(ROOT, TOOLS[tool]), ...args], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function build(): void {
  runTool('electron-vite', ['build', '--logLevel', 'warn']);
}

// `intellec` alone: the window, or where there can be none, the same machine on the terminal.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { electronFlags, hasDisplay } from '../host/display';
import { BAD_INPUT } from './exit-status';
import { run } from './run';

export async function openDesktop(): Promise<void> {
  const electron = hasDisplay() ? findElectron() : undefined;
  if (electron === undefined) {
    const cause = hasDisplay() ? 'Electron is not installed and cannot be downloaded' : 'There is no display';
    console.error(`${cause}, so the Intellec runs on this terminal.`);
    return run();
  }
  // Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const app = spawn(electron, [join(__dirname, '..', '..'), ...electronFlags()], { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill(signal));
  const [status] = (await once(app, 'exit')) as [number | null];
  process.exitCode = status ?? BAD_INPUT;
}

/** Under Node the `electron` package is the path of its binary, which it downloads on first use. */
function findElectron(): string | undefined {
  try {
    const path = createRequire(__filename)('electron') as string;
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

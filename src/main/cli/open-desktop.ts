// `intellec` alone: the window, or where there can be none, the same machine on the terminal.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../formats/input-error';
import { electronFlags, hasDisplay } from '../host/display';
import { BAD_INPUT } from './exit-status';
import { run } from './run';

/** An Electron that fails this soon never had a window: it lacks a library, its sandbox, or the display. */
const STARTING_MS = 5_000;
const ENDED_FROM_OUTSIDE = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'];

export async function openDesktop(): Promise<void> {
  try {
    if (!hasDisplay()) throw new InputError('There is no display');
    process.exitCode = await runElectron(findElectron());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`${error.message}, so the Intellec runs on this terminal.`);
    await run();
  }
}

/** Under Node the `electron` package is the path of its binary, which has to be downloaded once. */
function findElectron(): string {
  const require = createRequire(__filename);
  let folder: string;
  try {
    folder = dirname(require.resolve('electron'));
  } catch {
    throw new InputError('The electron package is not installed');
  }
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH) download(folder);
  return require('electron') as string;
}

/** The package would do this unasked, but with a stack trace for a failure and its messages on stdout. */
function download(folder: string): void {
  if (existsSync(join(folder, 'path.txt')) && existsSync(join(folder, 'dist'))) return;
  console.error('Downloading Electron, which is done only once...');
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], { encoding: 'utf8' });
  const cause = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? `status ${status}`;
  if (status !== 0) throw new InputError(`Electron could not be downloaded (${cause})`);
}

async function runElectron(electron: string): Promise<number> {
  // Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startMs = performance.now();
  const app = spawn(electron, [join(__dirname, '..', '..'), ...electronFlags()], { stdio: 'inherit', env });
  const pass = (signal: NodeJS.Signals): void => void app.kill(signal);
  process.on('SIGINT', pass).on('SIGTERM', pass);
  const [status, signal] = (await once(app, 'exit')
    .catch((error: Error) => Promise.reject(new InputError(`Electron could not start (${error.message})`)))
    .finally(() => process.off('SIGINT', pass).off('SIGTERM', pass))) as [number | null, string | null];
  const hasFailed = status !== 0 && !app.killed && !ENDED_FROM_OUTSIDE.includes(signal ?? '');
  if (hasFailed && performance.now() - startMs < STARTING_MS)
    throw new InputError(`Electron could not start (${signal ?? `status ${status}`})`);
  return status ?? BAD_INPUT;
}

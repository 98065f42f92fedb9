// `intellec` alone: the window, or where there can be none, the same machine on the terminal.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { electronFlags, hasDisplay, isRoot } from '../host/electron-launch';
import { downloadElectron } from './electron/download';
import { askToQuit } from './electron/quit';
import { sandboxAdvice } from './electron/sandbox';
import { BAD_INPUT } from './exit-status';
import { run } from './run';

/** An Electron that fails this soon never had a window: it lacks a library, or the display. */
const STARTING_MS = 5_000;
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGBREAK'] as const;
const ENDED_FROM_OUTSIDE = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'];

class NoWindow extends Error {
  constructor(
    cause: string,
    readonly advice?: string,
  ) {
    super(cause);
  }
}

export async function openDesktop(): Promise<void> {
  try {
    if (!hasDisplay()) throw new NoWindow('There is no display');
    process.exitCode = await runElectron(findElectron());
  } catch (error) {
    if (!(error instanceof NoWindow)) throw error;
    if (error.advice !== undefined) console.error(error.advice);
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
    throw new NoWindow('The electron package is not installed');
  }
  const failure = process.env.ELECTRON_OVERRIDE_DIST_PATH ? undefined : downloadElectron(folder);
  if (failure) throw new NoWindow(`Electron could not be downloaded (${failure.cause})`, failure.advice);
  return require('electron') as string;
}

async function runElectron(electron: string): Promise<number> {
  // Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startMs = performance.now();
  const app = spawn(electron, [join(__dirname, '..', '..'), ...electronFlags()], { stdio: 'inherit', env });
  let wasAsked = false;
  const pass = (signal: NodeJS.Signals): void => {
    wasAsked = true;
    askToQuit(app, signal);
  };
  for (const name of PASSED_ON) process.on(name, pass);
  const [status, signal] = (await once(app, 'exit')
    .catch((error: Error) => Promise.reject(new NoWindow(`Electron could not start (${error.message})`)))
    .finally(() => PASSED_ON.forEach((name) => process.off(name, pass)))) as [number | null, string | null];

  const hasFailed = status !== 0 && !wasAsked && !ENDED_FROM_OUTSIDE.includes(signal ?? '');
  if (!hasFailed) return status ?? BAD_INPUT;
  const advice = isRoot() ? undefined : sandboxAdvice(electron);
  if (performance.now() - startMs < STARTING_MS)
    throw new NoWindow(`Electron could not start (${signal ?? `status ${status}`})`, advice);
  // Chromium gives up on its sandbox by crashing, and the system's crash reporter can hold it for a long time.
  if (advice !== undefined && signal !== null) console.error(advice);
  return status ?? BAD_INPUT;
}

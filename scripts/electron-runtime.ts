// Gets an Electron that can run on this machine: the official one wherever it can be had.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasDisplay, isRoot } from '../src/main/host/display';
import { FALLBACK_VERSION, setUpFallbackRuntime } from './fallback-runtime';
import { ROOT } from './run-tool';

/** The Debian packages that bring in all that Electron links to, by a library of each. */
const LIBRARIES: Readonly<Record<string, string>> = {
  'libgtk-3.so.0': 'libgtk-3-0',
  'libnss3.so': 'libnss3',
  'libasound.so.2': 'libasound2',
  'libgbm.so.1': 'libgbm1',
};

/** Sets the environment so that everything started from here finds it. False if there is none to be had. */
export async function provideElectron(): Promise<boolean> {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return true;
  const official = join(ROOT, 'node_modules', 'electron');
  if (!existsSync(join(official, 'dist'))) console.error('Looking for the official Electron...');
  if (spawnSync(process.execPath, [join(official, 'install.js')]).status === 0) return true;
  if (process.platform !== 'linux' || process.arch !== 'x64') return false;

  console.error(
    `Electron could not be downloaded; using the fallback runtime, Electron ${FALLBACK_VERSION}.`,
  );
  const folder = await setUpFallbackRuntime();
  process.env.ELECTRON_OVERRIDE_DIST_PATH = folder;
  process.env.ELECTRON_EXEC_PATH = join(folder, 'electron');
  return true;
}

/**
 * Installs what a window needs on Linux, and the packages of the `tools` named, if it is root. Otherwise it
 * prints the line that would. False if anything is still missing.
 */
export function provideSystemPackages(tools: Readonly<Record<string, string>> = {}): boolean {
  if (process.platform !== 'linux') return true;
  const known = spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' });
  const wanted = hasDisplay() ? tools : { ...tools, 'xvfb-run': 'xvfb', xauth: 'xauth' };
  const missing = [
    ...Object.entries(LIBRARIES).filter(([library]) => known.status === 0 && !known.stdout.includes(library)),
    ...Object.entries(wanted).filter(([tool]) => spawnSync('sh', ['-c', `command -v ${tool}`]).status !== 0),
  ].map(([, debianPackage]) => debianPackage);
  if (missing.length === 0) return true;

  const line = `apt-get update -qq && apt-get install -y -qq ${missing.join(' ')}`;
  if (!isRoot()) {
    console.error(
      `Some system packages are missing. On Debian or Ubuntu, this installs them:\n  sudo sh -c '${line}'`,
    );
    return false;
  }
  console.error(`Installing ${missing.join(', ')}.`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync('sh', ['-c', line], { stdio: ['ignore', 'ignore', 'inherit'], env }).status === 0;
}

// `npm test`: builds, then runs the unit tests and the window's.
// `npm test -- SUITE ARGS` runs one suite, and hands ARGS to its runner.

import { availableParallelism } from 'node:os';
import { hasDisplay } from '../src/main/host/electron-launch';
import { provideElectron } from './electron-runtime';
import { provideNode24, provideWindowsNode } from './other-nodes';
import { build, runTool } from './run-tool';
import {
  findProgram,
  isLinuxX64,
  provideSystemPackages,
  provideWindowPackages,
  SOCAT,
  XDOTOOL,
} from './system-packages';
import { startDisplays } from './virtual-displays';
import { provideWine } from './wine';

/** A test of the window keeps about one core busy. */
const WINDOWS_AT_ONCE = Math.min(availableParallelism(), 8);

type Suite = (args: readonly string[]) => void | Promise<void>;

function need(isMet: boolean, otherwise?: string): void {
  if (isMet) return;
  if (otherwise !== undefined) console.error(otherwise);
  process.exit(1);
}

const unit: Suite = (args) => {
  need(provideSystemPackages({ srec_cat: 'srecord', ...SOCAT }));
  runTool('vitest', ['run', ...args]);
};

const window: Suite = async (args) => {
  need(provideWindowPackages() && provideSystemPackages({ ...SOCAT, ...XDOTOOL }));
  need(await provideElectron(), 'Without Electron, the window cannot be tested.');
  // On the user's own display there is one clipboard, and so one test at a time.
  const displays = hasDisplay() ? [] : await startDisplays(WINDOWS_AT_ONCE);
  process.env.INTELLEC_TEST_DISPLAYS = JSON.stringify(displays);
  runTool('playwright', ['test', '--project=electron', `--workers=${displays.length || 1}`, ...args]);
};

const chromium: Suite = (args) => {
  if (!process.env.INTELLEC_TEST_CHROMIUM) {
    need(provideSystemPackages({ chromium: 'chromium' }));
    process.env.INTELLEC_TEST_CHROMIUM = findProgram('chromium') ?? '';
  }
  need(process.env.INTELLEC_TEST_CHROMIUM !== '', 'Set INTELLEC_TEST_CHROMIUM to the path of a Chromium.');
  if (isLinuxX64()) process.env.INTELLEC_TEST_NODE ??= provideNode24();
  runTool('playwright', ['test', '--project=chromium', `--workers=${WINDOWS_AT_ONCE}`, ...args]);
};

const node24: Suite = (args) => {
  need(isLinuxX64(), 'This suite is for Linux x64. Elsewhere, install Node 24 and run `npm test` with it.');
  process.env.INTELLEC_TEST_NODE = provideNode24();
  return unit(args.length > 0 ? args : ['test/cli']);
};

const wine: Suite = (args) => {
  need(isLinuxX64(), 'This suite is for Linux x64.');
  need(provideSystemPackages({ wine: 'wine, wine64' }));
  provideWine();
  process.env.INTELLEC_TEST_NODE = provideWindowsNode();
  return unit(['--maxWorkers=1', ...(args.length > 0 ? args : ['test/cli'])]);
};

const SUITES = new Map(Object.entries({ unit, window, chromium, node24, wine }));

const [name, ...args] = process.argv.slice(2) as [string | undefined, ...string[]];
const named = SUITES.get(name ?? '');
if (name !== undefined && named === undefined) {
  console.error(`usage: npm test [-- ${[...SUITES.keys()].join('|')} [ARGS]]`);
  process.exit(2);
}
build();
for (const suite of named ? [named] : [unit, window]) await suite(args);

import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import semver from 'semver';
import { expect, test } from 'vitest';
import lock from '../package-lock.json';
import { bin, engines } from '../package.json';

/** Electron's own tools want Node 22.12, and docs/installing.md says so. The command line needs none of them. */
const OF_ELECTRON = /node_modules\/(@?electron|node-abi$)/;

test('every Node that `engines` allows is one that the dependencies allow', () => {
  const refusing = Object.entries(lock.packages).filter(([path, dependency]) => {
    const allowed = OF_ELECTRON.test(path) ? engines.node.replace(/^\^20\S* \|\| /, '') : engines.node;
    return !semver.subset(allowed, dependency.engines?.node ?? '*');
  });
  expect(refusing.map(([path]) => path)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('a build leaves the command executable', () => {
  expect(statSync(new URL(`../${bin.intellec}`, import.meta.url)).mode & 0o111).toBe(0o111);
});

test('the benchmark loads, though it runs from the source and so has no firmware', () => {
  const help = execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bench/main.ts', '--help'], {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
  });
  expect(help).toContain('window-idle');
}, 60_000);

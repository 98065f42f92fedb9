// `npm test`: builds, then runs the machine's tests and the window's.
// `npm test -- unit ARGS` or `npm test -- window ARGS` runs one half, and hands ARGS to its runner.

import { provideElectron, provideSystemPackages } from './electron-runtime';
import { build, runTool } from './run-tool';

const [half, ...args] = process.argv.slice(2) as [string | undefined, ...string[]];
if (half !== undefined && half !== 'unit' && half !== 'window') {
  console.error('usage: npm test [-- unit|window [ARGS]]');
  process.exit(2);
}

if (!provideSystemPackages({ srec_cat: 'srecord' })) process.exit(1);
build();
if (half !== 'window') runTool('vitest', ['run', ...args]);
if (half !== 'unit') {
  if (!(await provideElectron())) {
    console.error('Electron could not be downloaded, so the window cannot be tested.');
    process.exit(1);
  }
  runTool('playwright', ['test', ...args], { needsDisplay: true });
}

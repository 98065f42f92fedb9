// `npm run dev`: the window, reloading as its source changes.

import { isRoot } from '../src/main/host/display';
import { provideElectron, provideSystemPackages } from './electron-runtime';
import { runTool } from './run-tool';

if (!(await provideElectron()) || !provideSystemPackages()) process.exit(1);
runTool('electron-vite', ['dev', '--watch', ...(isRoot() ? ['--noSandbox'] : [])]);

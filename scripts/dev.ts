// `npm run dev`: the window, reloading as its source changes.

import { isRoot } from '../src/main/host/electron-launch';
import { provideElectron } from './electron-runtime';
import { runTool } from './run-tool';
import { provideWindowPackages } from './system-packages';

if (!(await provideElectron()) || !provideWindowPackages()) process.exit(1);
runTool('electron-vite', ['dev', '--watch', ...(isRoot() ? ['--noSandbox'] : [])]);

// `npm run package`: builds, then has electron-builder make this system's installers. ARGS go to it.
// It fetches the official Electron for itself, so the fallback runtime is never packed.

import { build, runTool } from './run-tool';

build();
runTool('electron-builder', ['--publish', 'never', ...process.argv.slice(2)]);

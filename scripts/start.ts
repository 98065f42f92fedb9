// `npm start`: builds, finds an Electron if there is a display for it, and runs `intellec`.

import { hasDisplay } from '../src/main/host/electron-launch';
import { provideElectron } from './electron-runtime';
import { build, runTool } from './run-tool';
import { provideWindowPackages } from './system-packages';

const args = process.argv.slice(2);
build();
if (args.length === 0 && hasDisplay()) {
  if (!(await provideElectron())) {
    console.error('So the Intellec runs on this terminal.');
    args.push('run');
  } else if (!provideWindowPackages()) process.exit(1);
}
// Control-C reaches `intellec` too, which saves before it ends. Windows would end it at once along with this process.
// For the same reason package.json starts this with Node, since the `tsx` command kills a script that does not answer.
process.on('SIGINT', () => {});
runTool('intellec', args);

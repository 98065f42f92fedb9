// Builds programs that use the app's host code, with its firmware, for Node or Electron to run.

import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'vite';
import { firmware } from '../firmware-plugin';

/** Compiling is much of a short life's work, so each launch takes the code that an earlier one compiled. */
const CACHING_LOADER = `
const fs = require('node:fs');
const [path, cachePath] = ['.bundle', '.cache-' + process.versions.v8].map((ending) => __filename + ending);
const cachedData = fs.existsSync(cachePath) ? fs.readFileSync(cachePath) : undefined;
const source = require('node:module').wrap(fs.readFileSync(path, 'utf8'));
const script = new (require('node:vm').Script)(source, { filename: path, cachedData });
script.runInThisContext()(exports, require, module, __filename, __dirname);
if (cachedData === undefined) {
  fs.writeFileSync(cachePath + process.pid, script.createCachedData());
  fs.renameSync(cachePath + process.pid, cachePath);
}
`;

/** Gives the path of a CommonJS file in `folder`. */
export async function bundle(entry: string, folder: string): Promise<string> {
  const name = `${basename(entry, '.ts')}.cjs`;
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [firmware()],
    ssr: { noExternal: true, external: ['electron'] },
    build: {
      ssr: entry,
      target: 'node18',
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: `${name}.bundle` } },
    },
  });
  writeFileSync(join(folder, name), CACHING_LOADER);
  return join(folder, name);
}

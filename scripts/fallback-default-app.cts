// Stands in for Electron's default app in the fallback runtime: it loads the application that is named on the
// command line. It runs inside that runtime as CommonJS.
/* eslint-disable @typescript-eslint/no-require-imports */

// Playwright needs this of a newer Node.
process.getBuiltinModule ??= require;

const { app } = require('electron') as typeof import('electron');
const { statSync } = require('node:fs') as typeof import('node:fs');
const { dirname, join, resolve } = require('node:path') as typeof import('node:path');

let target: string | undefined;
// A copy, because Playwright's loader edits process.argv.
const commandLine = process.argv.slice(1);
for (let index = 0; index < commandLine.length; index++) {
  if (commandLine[index] === '-r') require(commandLine[++index]);
  else if (!commandLine[index].startsWith('-')) target ??= resolve(commandLine[index]);
}

if (target === undefined) {
  console.error('usage: electron APPLICATION');
  app.exit(2);
} else {
  const isFolder = statSync(target).isDirectory();
  if (isFolder) {
    const manifest = require(join(target, 'package.json')) as { name: string; productName?: string };
    app.name = manifest.productName ?? manifest.name;
  }
  (app as typeof app & { setAppPath(path: string): void }).setAppPath(isFolder ? target : dirname(target));
  require(target);
}

// The project as users get it, outside the checkout. It is made from a copy, since packing builds anew.

import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
import { electronFolder, packUnpacked, pageOfUnpacked, startUnpacked } from '../../scripts/unpacked-app';
import { isRoot } from '../../src/main/host/electron-launch';
import { readBenchFile } from '../../src/main/host/saving/save-slot';
import { pseudoTerminal } from '../wires';

const ROOT = join(import.meta.dirname, '..', '..');
const ELECTRON = electronFolder();
const SIGN_ON = 'INTELLEC 8 RECREATION MONITOR';

test.skip(process.platform !== 'linux', 'these take displays, signals and builds to be those of Linux');
test.describe.configure({ mode: 'serial', timeout: 400_000 });

let scratch: string;
const at = (...names: string[]) => join(scratch, ...names);

/** Without what `npm test` adds, which would lead back to the checkout's tools. */
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(':'),
};

function succeed(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: USER_ENV, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function install(folder: string, ...source: string[]) {
  mkdirSync(at(folder));
  writeFileSync(at(folder, 'package.json'), '{}');
  succeed(at(folder), 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...source);
}

function start(folder: string, args: string[], env = {}, user = {}) {
  const home = mkdtempSync(at('home '));
  const child = spawn(at(folder, 'node_modules/.bin/intellec'), args, {
    cwd: at(folder),
    env: { ...USER_ENV, INTELLEC_HOME: home, ELECTRON_OVERRIDE_DIST_PATH: ELECTRON, ...env },
    ...user,
  });
  return { child, home };
}

async function outcomeOf(child: ChildProcess, input = '') {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  child.stdin!.end(input);
  const [status] = await once(child, 'close');
  return { status, ...output };
}

async function expectToBurnAndOpen(folder: string) {
  const burning = start(folder, ['run', '--prom', 'my chip.bin']);
  expect(await outcomeOf(burning.child, 'F100,1FF,5A\nP100,1FF,0\n')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readFileSync(at(folder, 'my chip.bin'))).toEqual(Buffer.alloc(256, 0x5a));

  const terminal = await pseudoTerminal(at(`${folder} port`));
  const onPort = start(folder, ['run', '--serial', terminal.path, '--speed', 'max']).child;
  await terminal.hears(new RegExp(SIGN_ON)).finally(() => (onPort.kill(), terminal.pull()));

  // Only a page that has loaded and drawn its panes stores their layout.
  const { child, home } = start(folder, []);
  const outcome = outcomeOf(child);
  const storage = join(home, 'Local Storage');
  try {
    await expect.poll(() => spawnSync('grep', ['-r', 'react-resizable-panels', storage]).status).toBe(0);
  } finally {
    child.kill('SIGTERM');
  }
  expect(await outcome).toMatchObject({ status: 0, stdout: '' });
  expect(
    readBenchFile(join(home, 'bench.intellec')).state.bench.machines.mod80.state.panel.switches.POWER,
  ).toBe(true);
}

/** The system's own dialog asks, and its right-hand button agrees. */
async function expectToOpenAPort(page: Page, pid: number) {
  const xdotool = (...args: unknown[]) => spawnSync('xdotool', args.map(String), { encoding: 'utf8' }).stdout;
  const windows = () => xdotool('search', '--onlyvisible', '--pid', pid).match(/\d+/g) ?? [];
  const before = windows();
  const terminal = await pseudoTerminal(at('packaged port'));
  try {
    await page.getByRole('button', { name: 'Line…' }).click();
    await page.getByLabel('Port', { exact: true }).fill(terminal.path);
    await page.getByRole('button', { name: 'Connect' }).click();
    await expect(async () => {
      for (const dialog of windows().filter((id) => !before.includes(id))) {
        const [, width, height] = /(\d+)x(\d+)/.exec(xdotool('getwindowgeometry', dialog)) ?? [];
        xdotool('mousemove', '--window', dialog, width - 40, height - 20, 'click', 1);
      }
      await expect(page.getByRole('group', { name: 'Line', exact: true })).toBeVisible({ timeout: 500 });
    }).toPass({ timeout: 20_000 });
    terminal.write('H');
    await terminal.hears(/H/);
  } finally {
    terminal.pull();
  }
}

/** A mirror of Electron's downloads that has none, and the environment that leads to it. */
const mirror = createServer((_request, response) => response.writeHead(404).end());
let noDownload: object;

test.beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'intellec-installing-'));
  chmodSync(scratch, 0o755);
  const files = succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const file of files)
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), at('source', file));
  const git = (...args: string[]) =>
    succeed(at('source'), 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Copy');
  symlinkSync(join(ROOT, 'node_modules'), at('source/node_modules'));

  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  noDownload = {
    ELECTRON_OVERRIDE_DIST_PATH: '',
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    npm_config_electron_mirror: '',
    electron_config_cache: at('empty cache'),
  };
});

test.afterAll(() => {
  mirror.close();
  rmSync(scratch, { recursive: true, force: true });
});

test("the README's commands work in its order, and a second time round", async () => {
  succeed(scratch, 'git', 'clone', '--quiet', 'source', 'clone');
  const blocks = readFileSync(at('clone/README.md'), 'utf8').matchAll(/^```sh\n([^`]*)\n```/gm);
  const commands = [...blocks].flatMap(([, block]) => block.replace(/ +#.*/g, '').split('\n'));
  expect(commands).toEqual(['npm ci', 'npm start', 'npm test', expect.stringContaining('npx intellec run')]);
  const type = async (command: string, env: object = { DISPLAY: '', WAYLAND_DISPLAY: '' }) => {
    const options = { cwd: at('clone'), env: { ...USER_ENV, npm_config_prefer_offline: 'true', ...env } };
    const outcome = await outcomeOf(spawn('sh', ['-c', command], options));
    expect(outcome.status, `${command}\n${outcome.stdout}${outcome.stderr}`).toBe(0);
    return outcome;
  };

  // Only the second `npx` finds its link made already, to a file that has been built anew since.
  for (const command of [...commands, ...commands.slice(1)]) {
    // The whole of `npm test` would come to this test again.
    const { stdout } = await type(command === 'npm test' ? 'npm test -- unit test/package' : command);
    if (/start|intellec/.test(command)) expect(stdout).toContain(SIGN_ON);
    if (command.includes('--prom')) expect(stdout).toMatch(/P100,1FF,0\s+\.C100\s+\.$/);
  }
  expect(readFileSync(at('clone/hello.bin'), 'latin1')).toContain('HELLO FROM 1974');

  const { stderr } = await type('npm start', {
    ...noDownload,
    DISPLAY: ':nowhere',
    INTELLEC_HOME: at('clone home'),
  });
  expect(stderr).toMatch(/Electron could not be downloaded \(.*404.*\)\.\n.*ELECTRON_MIRROR/);
});

test("from npm's tarball it burns a PROM and opens the window", async () => {
  succeed(at('source'), 'npm', 'pack', '--pack-destination', scratch);
  install('from tarball', at(readdirSync(scratch).find((name) => name.endsWith('.tgz'))!));
  await expectToBurnAndOpen('from tarball');

  const read = (path: string) => readFileSync(at('from tarball/node_modules', path), 'utf8');
  expect(JSON.parse(read('electron/package.json')).repository).toContain('electron/electron');
  expect(read('intellec/LICENSE')).toContain("the Intellec 8 recreation's contributors");
  expect(read('intellec/out/main/LICENSES.md')).toMatch(/## zod[^#]*Permission is hereby granted/);
  for (const font of ['jost', 'courier-prime'])
    expect(read('intellec/out/renderer/LICENSES.md')).toMatch(
      new RegExp(`## @fontsource/${font}[^#]*SIL OPEN FONT LICENSE`),
    );
});

test('where there can be no window it says why, and runs on the terminal', async () => {
  mkdirSync(at('broken'));
  writeFileSync(at('broken/electron'), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
  const expectTerminal = async (env: object, cause: RegExp, user = {}) => {
    const { status, stdout, stderr } = await outcomeOf(start('from tarball', [], env, user).child, 'H2,1\n');
    expect(stderr).toMatch(new RegExp(`${cause.source}, so the Intellec runs on this terminal.\n$`));
    expect([status, stdout]).toEqual([0, expect.stringMatching(new RegExp(`^\\s*${SIGN_ON}[^]*0003 0001`))]);
  };
  await expectTerminal({ DISPLAY: '', WAYLAND_DISPLAY: '' }, /^There is no display/);
  await expectTerminal(noDownload, /ELECTRON_MIRROR.*\nElectron could not be downloaded \(.*404.*\)/);
  // As after `sudo npm install --global`. Root may write anywhere, so it runs this as nobody.
  chmodSync(at('from tarball/node_modules/electron'), 0o555);
  await expectTerminal(
    noDownload,
    /sudo ".*install\.js"\nElectron could not be downloaded \(you may not write to .*electron\)/,
    isRoot() ? { uid: 65534, gid: 65534 } : {},
  );
  chmodSync(at('from tarball/node_modules/electron'), 0o755);
  await expectTerminal({ ELECTRON_OVERRIDE_DIST_PATH: at('broken') }, /could not start \(status 127\)/);
  await expectTerminal({ ELECTRON_OVERRIDE_DIST_PATH: at('nowhere') }, /could not start \(.*ENOENT\)/);
  rmSync(at('from tarball/node_modules/electron'), { recursive: true });
  await expectTerminal({}, /^The electron package is not installed/);
});

test('the unpacked Linux build starts, and opens a port', async () => {
  // The copy's node_modules is a link, and building in the checkout would take the app from under other tests.
  const unpacked = packUnpacked(at('dist'), at('clone'), USER_ENV);
  expect(readdirSync(join(unpacked, 'resources/licenses'))).toEqual([
    'LICENSE.txt',
    'main-process.md',
    'window.md',
  ]);

  const home = at('packaged home');
  const child = startUnpacked(unpacked, home, USER_ENV);
  const outcome = outcomeOf(child);
  try {
    const page = await pageOfUnpacked(home);
    await expect(page.getByRole('region', { name: 'Teletype' }).getByRole('log')).toContainText(SIGN_ON);
    await expect(page.getByRole('alert')).toContainText("without Chromium's sandbox");
    // Under Wayland no program may click in another's window.
    if (!process.env.WAYLAND_DISPLAY) await expectToOpenAPort(page, child.pid!);
  } finally {
    child.kill('SIGTERM');
  }
  expect((await outcome).status).toBe(0);
});

test('from a git URL it burns a PROM and opens the window', async () => {
  // The first flag is npm 12's default, and the second is what the docs say to add.
  install('from git', '--allow-git=none', '--allow-git=root', `git+${pathToFileURL(at('source'))}`);
  await expectToBurnAndOpen('from git');
});

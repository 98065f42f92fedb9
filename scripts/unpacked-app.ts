// The packaged Linux app, unpacked, around whichever Electron is at hand: for its test and its benchmark.

import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import { FALLBACK_VERSION } from './fallback-runtime';
import { ROOT } from './run-tool';

export function electronFolder(): string {
  return dirname(createRequire(import.meta.url)('electron') as string);
}

/** Packs the project at `root` into a folder within `output`, and gives that. */
export function packUnpacked(output: string, root = ROOT, env = process.env): string {
  const versionFile = join(electronFolder(), 'version');
  const version = existsSync(versionFile) ? readFileSync(versionFile, 'utf8').trim() : FALLBACK_VERSION;
  const settings = { electronDist: electronFolder(), electronVersion: version, 'directories.output': output };
  const args = ['--linux', 'dir', ...Object.entries(settings).map(([name, value]) => `-c.${name}=${value}`)];
  const run = spawnSync('npm', ['run', 'package', '--', ...args], { cwd: root, env, encoding: 'utf8' });
  if (run.status !== 0) throw new Error(`npm run package failed:\n${run.stdout}${run.stderr}`);
  const unpacked = join(output, readdirSync(output).find((name) => name.endsWith('-unpacked')) ?? '');
  // The fallback runtime's stand-in for a default app.
  rmSync(join(unpacked, 'resources/app'), { recursive: true, force: true });
  return unpacked;
}

/** As an AppImage's launcher would start it, on a system that forbids the sandbox. */
export function startUnpacked(
  unpacked: string,
  home: string,
  env = process.env,
): ChildProcessWithoutNullStreams {
  return spawn(join(unpacked, 'intellec-8'), ['--remote-debugging-port=0', '--no-sandbox'], {
    env: { ...env, INTELLEC_HOME: home, APPIMAGE: join(unpacked, 'intellec.AppImage') },
  });
}

/** Playwright's own launcher needs the inspector, which a package's fuses shut off. */
export async function pageOfUnpacked(home: string): Promise<Page> {
  // It is written once the page has loaded.
  await expect.poll(() => existsSync(join(home, 'window.json')), { timeout: 20_000 }).toBe(true);
  const [port] = readFileSync(join(home, 'DevToolsActivePort'), 'utf8').split('\n');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true });
  return browser.contexts()[0].pages()[0];
}

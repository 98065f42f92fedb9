// Starts the built app with nothing saved, for the scripts that measure it and take its picture.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type ElectronApplication, expect, type Locator, type Page } from '@playwright/test';
import { electronFlags, hasDisplay } from '../src/main/host/electron-launch';
import type { Request } from '../src/preload/protocol';
import { provideElectron } from './electron-runtime';
import { ROOT, XVFB } from './run-tool';
import { provideWindowPackages } from './system-packages';

export interface OpenWindow {
  readonly app: ElectronApplication;
  readonly page: Page;
  readonly paper: Locator;
  readonly send: (request: Request) => Promise<void>;
  readonly resize: (width: number, height: number) => Promise<void>;
}

/** With no display, the script is run again under a virtual one, and this does not return. */
export async function provideWindow(): Promise<void> {
  if (!provideWindowPackages() || !(await provideElectron())) process.exit(1);
  if (hasDisplay()) return;
  const [command, ...rest] = [...XVFB, process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  process.exit(spawnSync(command, rest, { stdio: 'inherit' }).status ?? 1);
}

export async function sendFrom(page: Page, request: Request): Promise<void> {
  const reply: { ok: boolean } = await page.evaluate(
    (message) =>
      (globalThis as never as { intellec: { send(m: unknown): { ok: boolean } } }).intellec.send(message),
    request as unknown,
  );
  if (!reply.ok) throw new Error(`${request.type} was refused`);
}

/** `use` begins when the monitor's prompt is on the paper. */
export async function withWindow<Result>(
  use: (window: OpenWindow) => Promise<Result>,
  flags: readonly string[] = [],
): Promise<Result> {
  const home = mkdtempSync(join(tmpdir(), 'intellec-'));
  const app = await _electron.launch({
    args: [ROOT, ...electronFlags(), ...flags],
    env: { ...process.env, INTELLEC_HOME: home },
  });
  try {
    const page = await app.firstWindow();
    const paper = page.getByRole('log', { name: 'Paper' });
    await paper.filter({ hasText: /MONITOR\s+\./ }).waitFor({ state: 'attached' });
    const send = (request: Request): Promise<void> => sendFrom(page, request);
    const resize = async (width: number, height: number): Promise<void> => {
      await app.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(size.width, size.height),
        { width, height },
      );
      await expect.poll(() => page.evaluate('innerWidth')).toBe(width);
      // The panes take their sizes from the window that they are first laid out in.
      await page.evaluate('localStorage.clear()');
      await page.reload();
    };
    return await use({ app, page, paper, send, resize });
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}

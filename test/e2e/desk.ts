// The real window, and a user at it. Things are found as assistive software finds them.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { _electron, test as base, type ElectronApplication, expect, type Page } from '@playwright/test';
import { electronFlags } from '../../src/main/host/electron-launch';
import { launchInChromium } from './chromium/launch';

const ROOT = join(import.meta.dirname, '..', '..');

export class Desk {
  /** What the page threw or logged as an error. */
  readonly errors: string[] = [];

  private constructor(
    readonly app: ElectronApplication,
    readonly page: Page,
    /** A scratch folder, which also holds the app's saved work. */
    readonly folder: string,
  ) {
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async open(folder: string, flags: string[] = [], root = ROOT) {
    const isElectron = base.info().project.name === 'electron';
    const launch = isElectron ? (options) => _electron.launch(options) : launchInChromium;
    const app = await launch({
      args: [root, ...electronFlags(), ...flags],
      env: { ...process.env, INTELLEC_HOME: join(folder, 'home') },
    });
    const desk = new Desk(app, await app.firstWindow(), folder);
    await desk.teletype.waitFor();
    return desk;
  }

  /** Work that cannot be saved makes the app ask first. That fails the test, instead of hanging it. */
  async quit() {
    await this.app.evaluate(({ dialog }) => {
      dialog.showMessageBox = () => process.exit(1);
    });
    const child = this.app.process();
    await this.app.close();
    expect(child.exitCode, 'the work was saved on quitting').toBe(0);
  }

  async resize(width: number, height: number) {
    await this.app.evaluate(
      ({ BrowserWindow }, [w, h]) => BrowserWindow.getAllWindows()[0].setContentSize(w, h),
      [width, height],
    );
    await expect.poll(() => this.page.evaluate('innerWidth')).toBe(width);
  }

  get teletype() {
    return this.page.getByRole('region', { name: 'Teletype' });
  }

  get paper() {
    return this.teletype.getByRole('log');
  }

  switch(name: string) {
    return this.page.getByRole('switch', { name, exact: true });
  }

  button(name: string, group?: string) {
    const within = group === undefined ? this.page : this.group(group);
    return within.getByRole('button', { name, exact: true });
  }

  group(name: string) {
    return this.page.getByRole('group', { name, exact: true });
  }

  lamp(name: string) {
    return this.page.getByRole('img', { name: `${name} lamp`, exact: true });
  }

  async expectLamps(lit: Record<string, boolean>) {
    for (const [name, on] of Object.entries(lit))
      await expect(this.lamp(name)).toHaveAttribute('data-lit', String(on));
  }

  /** The ADDRESS, DATA or REGISTER lamps as a number. */
  async expectRow(row: string, value: number) {
    const lamps = this.page.getByRole('img', { name: new RegExp(`^${row} \\d+ lamp`) });
    const read = () =>
      lamps.evaluateAll((all) => all.reduce((sum, lamp) => 2 * sum + Number(lamp.dataset.lit === 'true'), 0));
    await expect.poll(read).toBe(value);
  }

  async setSwitches(value: number, count = 16) {
    for (let bit = 0; bit < count; bit++)
      await this.switch(`Switch ${bit}`).setChecked(((value >> bit) & 1) === 1);
  }

  async show(page: string) {
    await this.page.getByRole('tab', { name: page, exact: true }).click();
  }

  /** Puts it on the stage. */
  async use(machine: string) {
    await this.machine(machine).click();
  }

  machine(name: string) {
    return this.page
      .getByRole('radiogroup', { name: 'Machine in use' })
      .getByRole('radio', { name, exact: true });
  }

  /** Of the window's own menu that is open. */
  item(name: string) {
    return this.page.getByRole('menuitem', { name, exact: true });
  }

  async fromLibrary(tape: string, action: string) {
    await this.show('Tapes');
    await this.page
      .getByRole('listitem', { name: tape, exact: true })
      .getByRole('button', { name: action, exact: true })
      .click();
  }

  async paperText() {
    return ((await this.paper.textContent()) ?? '').trimEnd();
  }

  /** Types on the teletype, with `\n` for RETURN and `$` for ESC, and waits for the paper to end as given. */
  async type(keys: string, ending?: string | RegExp) {
    await this.teletype.getByRole('textbox').focus();
    for (const key of keys)
      await this.page.keyboard.press({ '\n': 'Enter', $: 'Escape', '\t': 'Tab' }[key] ?? key);
    if (ending !== undefined) await this.expectPaperToEnd(ending);
  }

  async expectPaperToEnd(ending: string | RegExp) {
    if (typeof ending === 'string')
      await expect.poll(async () => (await this.paperText()).slice(-ending.length)).toBe(ending);
    else await expect.poll(() => this.paperText()).toMatch(ending);
  }

  /**
   * A chord such as `Control+Shift+C`, as the system delivers it: to the page, and then to the menu's accelerators,
   * which Playwright's own keys never reach. Its effect comes a little after this returns.
   */
  async pressShortcut(chord: string) {
    await this.app.evaluate(({ BrowserWindow }, keys) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const key = { keyCode: keys.at(-1), modifiers: keys.slice(0, -1).map((name) => name.toLowerCase()) };
      for (const type of ['keyDown', 'keyUp']) webContents.sendInputEvent({ type, ...key });
    }, chord.split('+'));
  }

  /** Picks the application menu's item that has this id or label. */
  async chooseMenuItem(name: string) {
    await this.app.evaluate(({ BrowserWindow, Menu }, wanted) => {
      const itemsOf = (menu) => (menu?.items ?? []).flatMap((item) => [item, ...itemsOf(item.submenu)]);
      const item = itemsOf(Menu.getApplicationMenu()).find(({ id, label }) => [id, label].includes(wanted));
      if (!item?.enabled) throw new Error(`the menu has no item "${wanted}" that is enabled`);
      const [window] = BrowserWindow.getAllWindows();
      item.click({}, window, window.webContents);
    }, name);
  }

  clipboardText(): Promise<string> {
    return this.app.evaluate(({ clipboard }) => clipboard.readText());
  }

  async setClipboardText(text: string) {
    await this.app.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text);
  }

  /** The next file dialog, of either kind, picks this file in the scratch folder. */
  async willChoose(name: string) {
    const path = resolve(this.folder, name);
    await this.app.evaluate(({ dialog }, filePath) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, path);
    return path;
  }
}

export const test = base.extend<{ folder: string; desk: Desk; waitsForPrompt: boolean }>({
  waitsForPrompt: [true, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'intellec-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
  desk: async ({ folder, waitsForPrompt }, use) => {
    const desk = await Desk.open(folder);
    if (waitsForPrompt) await desk.expectPaperToEnd('\n.');
    await use(desk);
    await desk.quit();
    expect(desk.errors).toEqual([]);
  },
});

export { expect };

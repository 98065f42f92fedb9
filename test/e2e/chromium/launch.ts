// Stands in for Playwright's Electron launcher, to try the window on a current Chromium. The built main process runs
// under Node, and the real preload and page run in the browser. The sandbox and the lock-down are not tried so.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { SMALL_HEAP_FLAGS } from '../../../src/main/host/electron-launch';
import { connect } from './calls.js';

// Neither is connected to: the tests answer every request. On localhost a page counts as secure, as the app's does.
const PAGE_ORIGIN = 'http://bench.localhost';
const CLIPBOARD_ORIGIN = 'http://clipboard.localhost';

const BROWSER_FLAGS = [
  '--disable-gpu',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--autoplay-policy=no-user-gesture-required',
  `--js-flags=${SMALL_HEAP_FLAGS}`,
];

/** The preload, given the two parts of `electron` that a sandboxed one uses. */
function preloadScript() {
  const electron = `{
    contextBridge: { exposeInMainWorld: (name, api) => (window[name] = api) },
    ipcRenderer: {
      on: (channel, listener) => addEventListener(channel, ({ detail }) => listener({}, detail)),
      send: (...args) => void callMain('send', ...args),
      invoke: (...args) => callMain('invoke', ...args),
    },
  }`;
  const preload = readFileSync(join(import.meta.dirname, '../../../out/preload/index.cjs'), 'utf8');
  return `((require, exports) => {\n${preload}\n})(() => (${electron}), {});`;
}

/** What the main process asks of its window. */
class BrowserSide {
  onLoad = () => {};
  private clipboardPage?: Promise<Page>;

  constructor(
    private readonly context: BrowserContext,
    private readonly page: Page,
  ) {}

  async load(url: string, bounds) {
    await this.resize(bounds);
    await this.page.goto(PAGE_ORIGIN + new URL(url).pathname, { waitUntil: 'commit' });
    this.onLoad();
  }

  resize({ width, height }) {
    return this.page.setViewportSize({ width, height });
  }

  /** As in Electron, a message to a page that is closing or loading is lost. */
  async send(channel: string, message: unknown) {
    await this.page
      .evaluate(([type, detail]) => void dispatchEvent(new CustomEvent(type, { detail })), [channel, message])
      .catch((error) => {
        if (!/closed|destroyed/.test(error.message)) throw error;
      });
  }

  /** True if the page took the key, or the browser did for a clipboard command of its own. */
  async press(key: string, modifiers: string[]) {
    const seen = await this.page.evaluateHandle(() => {
      const events = [];
      for (const type of ['keydown', 'cut', 'copy', 'paste'])
        addEventListener(type, (event) => events.push(event), { capture: true });
      return events;
    });
    const held = modifiers.map((name) => name[0].toUpperCase() + name.slice(1));
    await this.page.keyboard.press([...held, key.replace(/^[A-Z]$/, 'Key$&')].join('+'));
    return seen.evaluate((events) =>
      events.some((event) => event.defaultPrevented || event.type !== 'keydown'),
    );
  }

  /** The DevTools protocol takes an editing command only with a key event, so it gets one that names no key. */
  async edit(command: string) {
    const session = await this.context.newCDPSession(this.page);
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [command] });
    await session.detach();
  }

  async readClipboard() {
    return (await this.clipboard()).evaluate(() => navigator.clipboard.readText());
  }

  async writeClipboard(text: string) {
    await (await this.clipboard()).evaluate((copied) => navigator.clipboard.writeText(copied), text);
  }

  /** A page of its own, so that the app's has no permission, as in Electron. */
  private clipboard() {
    return (this.clipboardPage ??= (async () => {
      await this.context.grantPermissions(['clipboard-read', 'clipboard-write'], {
        origin: CLIPBOARD_ORIGIN,
      });
      const page = await this.context.newPage();
      await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
      await page.goto(CLIPBOARD_ORIGIN);
      await this.page.bringToFront();
      return page;
    })());
  }
}

/** Gives the part of Playwright's ElectronApplication that the tests use. */
export async function launchInChromium({ env }) {
  const browser = await chromium.launch({ executablePath: env.INTELLEC_TEST_CHROMIUM, args: BROWSER_FLAGS });
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.exposeFunction('callMain', (...call) => callMain(...call));
  await page.addInitScript(preloadScript());
  await page.route(`${PAGE_ORIGIN}/**`, async (route) => {
    const { pathname } = new URL(route.request().url());
    // Only a browser asks for this.
    if (pathname === '/favicon.ico') return route.fulfill({ status: 204 });
    const response = await callMain('fetch', `intellec://bench${pathname}`);
    await route.fulfill({ ...response, body: Buffer.from(response.body) });
  });

  const child = fork(join(import.meta.dirname, 'main-process.js'), {
    env,
    execPath: env.INTELLEC_TEST_NODE,
    execArgv: [SMALL_HEAP_FLAGS],
    serialization: 'advanced',
  });
  const browserSide = new BrowserSide(context, page);
  const callMain = connect(child, browserSide);
  const closed = once(child, 'exit').then(() => browser.close());
  const failed = () => Promise.reject(new Error(`the main process has ended, with status ${child.exitCode}`));
  await Promise.race([new Promise((resolve) => (browserSide.onLoad = resolve)), closed.then(failed)]);

  return {
    firstWindow: async () => page,
    context: () => context,
    process: () => child,
    evaluate: (work, argument) =>
      Promise.race([callMain('evaluate', String(work), argument), closed.then(failed)]),
    async close() {
      void callMain('quit');
      await closed;
    },
  };
}

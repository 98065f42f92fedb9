// The page is taken to be hostile: these tests run their own scripts in it.

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Image } from '../../src/main/formats/image';
import { type Desk, expect, test } from './desk';

test.use({ waitsForPrompt: false });

const send = (desk: Desk, request: unknown) => desk.page.evaluate((it) => window.intellec.send(it), request);

/** Chromium logs each thing that it refuses, and here that is no fault. */
const expectRefusals = (desk: Desk, pattern: RegExp) =>
  expect(desk.errors.splice(0).join('\n')).toMatch(pattern);

test('the page is sandboxed and isolated, and has only the bridge', async ({ desk }) => {
  const preferences = await desk.app.evaluate(({ webContents }) =>
    webContents.getAllWebContents()[0].getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  });
  const globals = `[typeof require, typeof process, typeof Buffer, Object.keys(intellec).sort()]`;
  expect(await desk.page.evaluate(globals)).toEqual([
    'undefined',
    'undefined',
    'undefined',
    ['onFrame', 'send'],
  ]);
});

test('no script runs but its own', async ({ desk }) => {
  await desk.page.evaluate(() => {
    window.refused = [];
    document.addEventListener('securitypolicyviolation', (event) => window.refused.push(event.blockedURI));
    const code = 'window.ran = true';
    const script = (fields) => document.body.append(Object.assign(document.createElement('script'), fields));
    script({ textContent: code });
    script({ src: `data:text/javascript,${code}` });
    script({ src: URL.createObjectURL(new Blob([code], { type: 'text/javascript' })) });
    setTimeout(code);
  });
  await expect.poll(() => desk.page.evaluate('refused.sort()')).toEqual(['blob', 'data', 'eval', 'inline']);
  expect(await desk.page.evaluate('window.ran')).toBeUndefined();
  expectRefusals(desk, /Content Security Policy/);
});

test('it cannot navigate, open a window, embed a page or download', async ({ desk }) => {
  const url = desk.page.url();
  await desk.app.evaluate(({ session, webContents }) => {
    globalThis.prevented = [];
    const note = (name) => (event) => globalThis.prevented.push(`${name} ${event.defaultPrevented}`);
    session.defaultSession.on('will-download', note('download'));
    webContents.getAllWebContents()[0].on('will-frame-navigate', note('navigate'));
  });
  const prevented = () => desk.app.evaluate(() => globalThis.prevented);
  const opened = await desk.page.evaluate(() => {
    const webview = document.body.appendChild(document.createElement('webview'));
    const href = URL.createObjectURL(new Blob(['text']));
    Object.assign(document.createElement('a'), { href, download: 'file.txt' }).click();
    return [window.open(location.href), 'loadURL' in webview];
  });
  expect(opened).toEqual([null, false]);
  await expect.poll(prevented).toEqual(['download true']);
  await desk.page.evaluate(`location.href = 'other.html'`);
  await expect.poll(prevented).toEqual(['download true', 'navigate true']);
  const pages = await desk.app.evaluate(({ webContents }) =>
    webContents.getAllWebContents().map((page) => page.getURL()),
  );
  expect(pages).toEqual([url]);
});

test('permissions are denied, whether asked for or looked up', async ({ desk }) => {
  const answers = await desk.page.evaluate(async () => {
    const names = ['notifications', 'geolocation', 'camera', 'microphone', 'clipboard-read', 'midi'];
    const states = await Promise.all(
      names.map(async (name) => (await navigator.permissions.query({ name })).state),
    );
    const clipboard = await navigator.clipboard.readText().catch((error) => error.name);
    return [...new Set([...states, await Notification.requestPermission()]), clipboard];
  });
  expect(answers).toEqual(['denied', 'NotAllowedError']);
});

test('neither the page nor its session reaches a server', async ({ desk }) => {
  let contacts = 0;
  const tcp = createServer((socket) => (contacts++, socket.destroy())).listen(0, '127.0.0.1');
  const udp = createSocket('udp4', () => contacts++).bind(0, '127.0.0.1');
  await Promise.all([once(tcp, 'listening'), once(udp, 'listening')]);
  const [host, udpHost] = [tcp, udp].map((server) => `127.0.0.1:${server.address().port}`);
  try {
    const outcomes = await desk.page.evaluate(
      async ([host, udpHost]) => {
        const url = `http://${host}/`;
        document.head.append(Object.assign(document.createElement('link'), { rel: 'preconnect', href: url }));
        const urls = [`stun:${udpHost}`, `turn:${host}?transport=tcp`];
        const peer = new RTCPeerConnection({ iceServers: [{ urls, username: 'a', credential: 'b' }] });
        peer.createDataChannel('');
        await peer.setLocalDescription();
        const ending = (target, success) =>
          new Promise((resolve) => {
            target.addEventListener(success, () => resolve('reached'));
            target.addEventListener('error', () => resolve('refused'));
          });
        return Promise.all([
          fetch(url).catch(() => 'refused'),
          ending(Object.assign(new Image(), { src: url }), 'load'),
          ending(new WebSocket(`ws://${host}/`), 'open'),
        ]);
      },
      [host, udpHost],
    );
    expect(outcomes).toEqual(['refused', 'refused', 'refused']);
    // The main process is under no content security policy, so this meets the session's own filter.
    const failure = await desk.app.evaluate(
      ({ session }, url) => session.defaultSession.fetch(url).then(() => 'reached', String),
      `http://${host}/`,
    );
    expect(failure).toContain('ERR_BLOCKED_BY_CLIENT');
    // The sign-on takes some seconds, in which anything that was on its way would arrive.
    await desk.expectPaperToEnd('\n.');
    expect(contacts).toBe(0);
    expectRefusals(desk, /Content Security Policy/);
  } finally {
    tcp.close();
    udp.close();
  }
});

test('no file can be read but those of the page', async ({ desk }) => {
  const secret = join(desk.folder, 'secret.js');
  writeFileSync(secret, 'window.ran = true');
  const outside = [
    '../main/index.cjs',
    '..%2Fmain%2Findex.cjs',
    'assets/..%5C..%5Cpreload%5Cindex.cjs',
    secret,
  ];
  const urls = ['index.html', ...outside].map((path) => `intellec://bench/${path}`);
  const statuses = await desk.app.evaluate(
    ({ net }, all) => Promise.all(all.map(async (url) => (await net.fetch(url)).status)),
    urls,
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404]);
  const loaded = await desk.page.evaluate(
    (src) =>
      new Promise((resolve) => {
        const fields = { src, onload: () => resolve(true), onerror: () => resolve(false) };
        document.body.append(Object.assign(document.createElement('script'), fields));
      }),
    pathToFileURL(secret).href,
  );
  expect(loaded).toBe(false);
  expectRefusals(desk, /local resource/);
});

test('a message that is malformed or too large is refused, and a path in one counts for nothing', async ({
  desk,
}) => {
  for (const request of [null, 'startMonitor', { type: 'readFile' }, { type: 'jump', address: 0x10000 }])
    expect(await send(desk, request)).toMatchObject({ ok: false });
  const replies = await desk.page.evaluate(() => {
    const circle = { type: 'startMonitor' };
    circle.self = circle;
    const requests = [
      { type: 'paste', terminal: 'teletype', text: 'A'.repeat(17 << 20) },
      { type: 'shelveTape', name: 'long', frames: new Uint8Array(17 << 20) },
      { type: 'pressKeypad', keys: Array(100_001).fill('1') },
      circle,
    ];
    return Promise.all(requests.map(async (request) => (await window.intellec.send(request)).message));
  });
  expect(replies).toEqual(Array(4).fill(expect.stringContaining('more than the bench takes at once')));

  const named = join(desk.folder, 'named.txt');
  writeFileSync(named, 'NAMED BY THE PAGE');
  writeFileSync(await desk.willChoose('chosen.txt'), 'CHOSEN BY THE USER');
  await send(desk, { type: 'openTape', reader: 'teletype', path: named });
  await expect(desk.group('Reader')).toContainText('chosen.txt');
});

test('another page with the same bridge is not listened to', async ({ desk }) => {
  const preload = join(import.meta.dirname, '../../out/preload/index.cjs');
  const reply = await desk.app.evaluate(
    async ({ BrowserWindow }, [url, preload]) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL(url);
      const reply = await other.webContents.executeJavaScript(
        `intellec.send({ type: 'setFullSpeed', on: true })`,
      );
      other.destroy();
      return reply;
    },
    [desk.page.url(), preload],
  );
  expect(reply).toEqual({ ok: false, message: "only the Intellec's own page may ask that" });
  await expect(desk.switch('Full speed')).not.toBeChecked();
});

test('names, labels and what is printed stay text', async ({ desk }) => {
  await desk.expectPaperToEnd('\n.');
  const markup = '<IMG ID=X SRC=X>';
  await send(desk, { type: 'dropTape', reader: 'teletype', name: markup, bytes: Uint8Array.of(1) });
  await expect(desk.group('Reader')).toContainText(markup);
  await send(desk, { type: 'mountLibraryTape', reader: 'teletype', name: markup });
  await expect(desk.page.getByRole('alert')).toContainText(markup);
  await send(desk, { type: 'mountTape', reader: 'teletype', tape: null });
  await send(desk, { type: 'setTeletypeMode', mode: 'LOCAL' });
  await send(desk, { type: 'type', terminal: 'teletype', text: `\x1b[2J${markup}` });
  await desk.expectPaperToEnd(`MONITOR\n.[2J${markup}`);
  await expect(desk.page.locator('#X')).toHaveCount(0);
  await send(desk, { type: 'addChip', place: { in: 'drawer' }, label: markup });
  await desk.show('PROMs');
  await expect(desk.page.getByRole('tabpanel')).toContainText(markup);
  await expect(desk.page.locator('#X')).toHaveCount(0);
});

test('a fault in a request, in the run loop or anywhere else is shown, and the work goes on', async ({
  desk,
}) => {
  const alert = desk.page.getByRole('alert');
  await desk.expectPaperToEnd('\n.');
  await desk.type('H12', '.H12');
  await desk.app.evaluate(({ dialog }) => {
    dialog.showOpenDialog = () => Promise.reject(new TypeError('in a request'));
  });
  await desk.button('Open tape…', 'Reader').click();
  await expect(alert).toContainText('fault of its own (in a request)');

  await desk.app.evaluate(() => void setTimeout(() => JSON.parse(''), 0));
  await expect(alert).toContainText('Unexpected end of JSON input');

  await desk.app.evaluate(({ webContents }) => {
    const page = webContents.getAllWebContents()[0];
    page.send = () => {
      delete page.send;
      throw new TypeError('in the run loop');
    };
  });
  await desk.type(',1\n', '.H12,1\n0013 0011\n.');
  await expect(alert).toContainText('fault of its own (in the run loop)');
});

test('a page that crashes is loaded again with nothing lost', async ({ desk }) => {
  await desk.setSwitches(0b101, 3);
  await desk.show('PROMs');
  await desk.expectPaperToEnd('\n.');
  await desk.type('H12,1\n', '0013 0011\n.');
  await desk.app.evaluate(async ({ webContents }) => {
    const page = webContents.getAllWebContents()[0];
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => page.once('did-finish-load', resolve));
  });
  // Playwright never returns to a page that has crashed, so the main process looks for it.
  const inPage = (script: string) =>
    desk.app.evaluate(
      ({ webContents }, code) => webContents.getAllWebContents()[0].executeJavaScript(code),
      script,
    );
  const textOf = (selector: string) => inPage(`document.querySelector('${selector}')?.textContent`);
  await expect.poll(() => textOf('.notice')).toContain('The window crashed');
  expect(await textOf('[role=tab][aria-selected=true]')).toBe('PROMs');
  expect(await inPage(`document.querySelector('[aria-label="Switch 2"]').ariaChecked`)).toBe('true');
  await inPage(`intellec.send({ type: 'paste', terminal: 'teletype', text: 'H2,1\\r' })`);
  await expect.poll(() => textOf('[role=log]')).toMatch(/0013 0011\n\.H2,1\n0003 0001/);
});

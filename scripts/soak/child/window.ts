// Loaded into the real app's main process, ahead of the app. Requests go through the page's own bridge, and only the
// system's dialogs are replaced.

import { app, dialog, Menu, type WebContents } from 'electron';
import { CHANNELS, type Frame, type Reply } from '../../../src/preload/protocol';
import { Session } from './session';

let page: WebContents;

/** JavaScript that makes the same value. */
function literalOf(value: unknown): string {
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join()}])`;
  if (Array.isArray(value)) return `[${value.map(literalOf).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${literalOf(field)}`);
  return `{${fields.join()}}`;
}

const session = new Session({
  async send(request) {
    const reply = (await page.executeJavaScript(`intellec.send(${literalOf(request)})`)) as Reply;
    if (!reply.ok) throw new Error(`${request.type} was refused: ${reply.message}`);
  },
  saveBenchAs() {
    const items = Menu.getApplicationMenu()?.items.flatMap(({ submenu }) => submenu?.items ?? []);
    const item = items?.find(({ label }) => label === 'Save Bench As…');
    if (!item) throw new Error('the menu has no Save Bench As…');
    (item.click as () => void)();
  },
});

dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath: session.chosenPath });
dialog.showMessageBox = () => Promise.resolve({ response: 1, checkboxChecked: false });

app.once('browser-window-created', (_event, { webContents }) => {
  page = webContents;
  const send = page.send.bind(page);
  page.send = (channel, message: unknown) => {
    send(channel, message);
    if (channel === CHANNELS.frame) session.see(message as Frame);
  };
});

// The window closes only once the work is on disk, or the user has said that it may be lost.

import { app, type BrowserWindow } from 'electron';
import type { FileChooser } from '../host/file-chooser';

const QUESTION =
  'Your work cannot be saved in its usual place. Unless you have used File › Save Bench As…, quitting loses it.';

/** `save` gives true if all is on disk. */
export function saveBeforeClosing(
  window: BrowserWindow,
  chooser: FileChooser,
  save: () => Promise<boolean>,
): void {
  let isClosing = false;
  const close = async (): Promise<void> => {
    isClosing = true;
    if ((await save()) || (await chooser.confirm(QUESTION, 'Quit Anyway'))) window.destroy();
    isClosing = false;
  };
  window.on('close', (event) => {
    event.preventDefault();
    if (!isClosing) void close();
  });
  // Electron's own handlers for these are gone after the first atomic write, whose library borrows them.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit());
}

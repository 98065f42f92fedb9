import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { PAGE_URL } from './page';
import type { Placement } from './window-settings';

/** A page that crashes as it loads must not take a whole core. */
const RELOAD_AFTER_MS = 300;

export function createWindow({ bounds, isMaximized, zoomLevel }: Placement): BrowserWindow {
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 900,
    minHeight: 560,
    title: 'Intellec 8',
    icon: join(__dirname, '../../resources/icons/icon.png'),
    backgroundColor: '#1b1c21',
    webPreferences: {
      preload: join(__dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      disableDialogs: true,
      spellcheck: false,
      backgroundThrottling: false,
    },
  });
  if (isMaximized) window.maximize();
  window.webContents.once('did-navigate', () => window.webContents.setZoomLevel(zoomLevel));
  return window;
}

/** The bench is in this process, so a page that has crashed need only be loaded again. */
export function keepPageLoaded(window: BrowserWindow, onCrash: () => void): void {
  const load = (): void => {
    if (!window.isDestroyed()) void window.loadURL(PAGE_URL);
  };
  window.webContents.on('render-process-gone', () => {
    onCrash();
    setTimeout(load, RELOAD_AFTER_MS);
  });
  load();
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}

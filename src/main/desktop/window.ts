import { join } from 'node:path';
import { app, BrowserWindow, screen } from 'electron';

export function createWindow(): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(width, 1600),
    height: Math.min(height, 940),
    minWidth: 900,
    minHeight: 560,
    title: 'Intellec 8',
    backgroundColor: '#1b1c21',
    webPreferences: {
      preload: join(__dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      backgroundThrottling: false,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  return window;
}

export async function loadPage(window: BrowserWindow): Promise<void> {
  const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
  await (devServer ? window.loadURL(devServer) : window.loadFile(join(__dirname, '../renderer/index.html')));
}

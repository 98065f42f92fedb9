// The desktop app's main process: it builds the parts and connects them.

import { resolve } from 'node:path';
import { app } from 'electron';
import { systemDialogs } from './desktop/dialogs';
import { WindowLink } from './desktop/ipc';
import { AppMenu } from './desktop/menu';
import { createWindow, loadPage } from './desktop/window';
import { LiveBench } from './host/live-bench';
import { newBench } from './host/new-bench';

if (process.env.INTELLEC_HOME) app.setPath('userData', resolve(process.env.INTELLEC_HOME));

const live = new LiveBench(newBench());
live.perform({ type: 'startMonitor' });

app.on('window-all-closed', () => app.quit());
app.on('will-quit', () => live.stop());

void app.whenReady().then(async () => {
  const window = createWindow();
  const link = new WindowLink(window, live, systemDialogs(window));
  const menu = new AppMenu(live, (request) => link.ask(request));
  menu.update();
  void loadPage(window);
  await live.run(() => {
    link.sendFrame();
    menu.update();
  });
});

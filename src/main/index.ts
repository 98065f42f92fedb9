// The desktop app's main process: it builds the parts and connects them.

import { app } from 'electron';
import { saveBeforeClosing } from './desktop/closing';
import { systemDialogs } from './desktop/dialogs';
import { failToStart, report, reportStrayFaults, runDespiteFaults } from './desktop/faults';
import { claimHome, type Home } from './desktop/home';
import { WindowLink } from './desktop/ipc';
import { lockDown } from './desktop/lockdown';
import { AppMenu } from './desktop/menu';
import { declarePageScheme, servePage } from './desktop/page';
import { warnIfSandboxIsOff } from './desktop/sandbox-notice';
import { WindowSettings } from './desktop/window-settings';
import { bringForward, createWindow, keepPageLoaded } from './desktop/window';
import { SMALL_HEAP_FLAGS } from './host/electron-launch';
import { SYSTEM_LINKS } from './host/lines/system-links';
import { LiveBench } from './host/live-bench';
import { newBench } from './host/new-bench';
import { openBench, saveBenchAs, startNewBench } from './host/saving/portable-bench';
import { releaseSwitches } from './host/release-switches';
import { SAVE_EVERY_MS, SavedWork } from './host/saving/saved-work';
import { keepHeapSmall } from './host/v8-tuning';

async function start({ folder, whyNotWritable }: Home): Promise<void> {
  const live = new LiveBench(newBench(), SYSTEM_LINKS);
  const work = new SavedWork(live);
  const onFault = (error: unknown): void => void report(live, error);
  work.open(folder, whyNotWritable);
  warnIfSandboxIsOff(live);
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => live.stop());
  await app.whenReady();

  servePage();
  const settings = new WindowSettings(folder);
  const window = createWindow(settings.read());
  const dialogs = systemDialogs(window, settings);
  const link = new WindowLink(window, live, dialogs);
  keepPageLoaded(window, () => {
    releaseSwitches(live.control);
    live.control.notify('done', 'The window crashed and has been loaded again. The bench is as it was.');
  });
  app.on('second-instance', () => bringForward(window));
  const menu = new AppMenu(live, {
    ask: (request) => link.ask(request),
    newBench: () => void startNewBench(live, work, dialogs).catch(onFault),
    openBench: () => void openBench(live, work, dialogs).catch(onFault),
    saveBenchAs: () => void saveBenchAs(live, work, dialogs).catch(onFault),
  });
  menu.update();

  setInterval(() => settings.keep(window), SAVE_EVERY_MS);
  void work.keepSaving(onFault);
  saveBeforeClosing(window, dialogs, () => {
    settings.keep(window);
    return work.save().catch(() => false);
  });

  reportStrayFaults(live);
  await runDespiteFaults(live, () => {
    link.sendFrame();
    menu.update();
  });
}

const home = claimHome();
if (home === undefined) {
  console.error('The Intellec is already open.');
  app.quit();
} else {
  // A packaged app has no launcher to pass these. The switch reaches its page, but not this process.
  app.commandLine.appendSwitch('js-flags', SMALL_HEAP_FLAGS);
  keepHeapSmall();
  declarePageScheme();
  lockDown();
  start(home).catch(failToStart);
}

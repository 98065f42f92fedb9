import { app } from 'electron';
import type { LiveBench } from '../host/live-bench';

/** Where the system forbids the sandbox, an AppImage's launcher turns it off without a word. */
export function warnIfSandboxIsOff(live: LiveBench): void {
  if (!process.env.APPIMAGE || !app.commandLine.hasSwitch('no-sandbox')) return;
  const text =
    "This AppImage is running without Chromium's sandbox, which this system does not let it make. The tar.gz and npm packages can be given one: see Installing, in the docs.";
  // News of the saved work must not be lost under it.
  live.control.notify('error', live.control.notice ? `${live.control.notice.text} ${text}` : text);
}

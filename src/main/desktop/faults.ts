// A fault in this program is shown to the user, and the bench goes on.

import { setTimeout } from 'node:timers/promises';
import { app, dialog } from 'electron';
import { InputError } from '../formats/input-error';
import type { LiveBench } from '../host/live-bench';
import { Refusal } from '../host/refusal';

const PAUSE_AFTER_FAULT_MS = 250;

/** Tells the user of a refusal or a fault, and gives what was said. */
export function report(live: LiveBench, error: unknown): string {
  if (error instanceof InputError) {
    live.control.notify('error', error.message);
    if (error instanceof Refusal) live.control.offer(error.remedy);
    return error.message;
  }
  const cause = error instanceof Error ? error.message : String(error);
  const text = `This program met a fault of its own (${cause}). Your work is still on the bench.`;
  // One that comes again and again can still be dismissed.
  if (live.control.notice?.text !== text) {
    console.error(error);
    live.control.notify('error', text);
  }
  return text;
}

/** There is no window to tell it in, and a process without one would only keep the next launch out. */
export function failToStart(error: unknown): void {
  console.error(error);
  dialog.showErrorBox('The Intellec could not start', String(error));
  app.exit(1);
}

export function reportStrayFaults(live: LiveBench): void {
  process.on('uncaughtException', (error) => report(live, error));
  process.on('unhandledRejection', (error) => report(live, error));
}

/** Frames go out even if the machine fails at every turn, so that the user can still reset it or save. */
export async function runDespiteFaults(live: LiveBench, onFrame: () => void): Promise<void> {
  for (let hasFailed = false; ; hasFailed = true) {
    try {
      if (hasFailed) onFrame();
      return await live.run(onFrame);
    } catch (error) {
      report(live, error);
      await setTimeout(PAUSE_AFTER_FAULT_MS);
    }
  }
}

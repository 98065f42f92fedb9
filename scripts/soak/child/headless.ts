// The app's host code with no window: the same bench, requests, frames and saver.

import type { FileChooser } from '../../../src/main/host/file-chooser';
import { handleRequest, parseRequest } from '../../../src/main/host/requests/table';
import { saveBenchAs } from '../../../src/main/host/saving/portable-bench';
import { FrameMaker } from '../../../src/main/host/view/frame';
import { machineViews } from '../../../src/main/host/view/view';
import { openBench } from '../headless-bench';
import { homeIn } from '../orders';
import { orders, record } from './recorder';
import { Session } from './session';

/** Unless a request is waiting for one. Making sixty a second would be most of the soak's work. */
const FRAME_EVERY_MS = 45;

const complain = (error: unknown): void => record({ is: 'complaint', text: String(error) });
const chosen = (): Promise<string> => Promise.resolve(session.chosenPath);
const chooser: FileChooser = {
  toOpen: chosen,
  toSave: chosen,
  toFolder: chosen,
  toOpenSeveral: async () => [await chosen()],
  confirm: () => Promise.resolve(true),
};
const awaitingFrame: (() => void)[] = [];
const session: Session = new Session({
  async send(request) {
    await handleRequest(parseRequest(request, live.bench), live, chooser);
    await new Promise<void>((resolve) => awaitingFrame.push(resolve));
  },
  saveBenchAs: () => void saveBenchAs(live, work, chooser).catch(complain),
});

const { live, work } = openBench(homeIn(orders.folder));
const frames = new FrameMaker(live);
let lastFrameMs = -Infinity;
void work.keepSaving(complain);
void live.run(() => {
  if (awaitingFrame.length === 0 && performance.now() - lastFrameMs < FRAME_EVERY_MS) return;
  lastFrameMs = performance.now();
  const waiting = awaitingFrame.splice(0);
  const frame = frames.next(machineViews(live.control));
  if (frame) session.see(frame);
  for (const resolve of waiting) resolve();
});

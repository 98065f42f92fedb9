// The window's picture of the bench. The bench itself is in the main process; this only mirrors it.

import { create } from 'zustand';
import type { Bridge, Request, TerminalName, View } from '../preload/protocol';
import { anticipated } from './anticipate';
import { PaperCopy } from './teletype/paper-copy';

declare global {
  interface Window {
    readonly intellec: Bridge;
  }
}

/** Whole from the first frame on, and nothing is drawn before that. */
export const useView = create<View>(() => ({}) as View);

export const papers: Readonly<Record<TerminalName, PaperCopy>> = {
  teletype: new PaperCopy(),
  crt: new PaperCopy(),
};

/** The view as the main process last sent it, and the requests that it has yet to answer. */
let reported = {} as View;
const unanswered: Request[] = [];

function refresh(): void {
  useView.setState(unanswered.reduce(anticipated, reported));
}

/** Resolves when the first frame is in. */
export function connect(): Promise<void> {
  return new Promise((resolve) => {
    let isConnected = false;
    window.intellec.onFrame(async ({ isWhole, view, paper }) => {
      // After a reload, a frame that was meant for the page before may come first.
      isConnected ||= isWhole;
      if (!isConnected) return;
      reported = { ...reported, ...view };
      refresh();
      resolve();
      await Promise.all([papers.teletype.apply(paper.teletype), papers.crt.apply(paper.crt)]);
    });
  });
}

/** A refusal comes back as a notice in the view, so callers have nothing to wait for. */
export function send(request: Request): void {
  unanswered.push(request);
  refresh();
  void window.intellec.send(request).finally(() => {
    unanswered.splice(unanswered.indexOf(request), 1);
    refresh();
  });
}

// The window's picture of the bench. The bench itself is in the main process; this only mirrors it.

import { create } from 'zustand';
import {
  type Bridge,
  type Frame,
  MACHINE_NAMES,
  type MachineName,
  type MachineViews,
  type Remedy,
  type Request,
  type TerminalName,
  type View,
  type ViewOf,
} from '../preload/protocol';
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

let anticipate: (view: View, request: Request) => View = (view) => view;

function refresh(): void {
  useView.setState(unanswered.reduce(anticipate, reported));
}

/** A part of the view of a machine that is on the bench, or has been. */
export function useMachine<Name extends MachineName, Part>(
  machine: Name,
  select: (view: ViewOf<Name>) => Part,
): Part {
  return useView(({ machines }) => select(machines[machine] as ViewOf<Name>));
}

function withChanges(machines: MachineViews | undefined, changes: Frame['machines']): MachineViews {
  const changed = MACHINE_NAMES.filter((name) => name in changes);
  return {
    ...machines,
    ...Object.fromEntries(changed.map((name) => [name, { ...machines?.[name], ...changes[name] }])),
  };
}

/** Resolves when the first frame is in. `anticipated` gives the view as a request is going to leave it. */
export function connect(anticipated: typeof anticipate): Promise<void> {
  anticipate = anticipated;
  return new Promise((resolve) => {
    let isConnected = false;
    window.intellec.onFrame(async ({ isWhole, view, machines, paper }) => {
      // After a reload, a frame that was meant for the page before may come first.
      isConnected ||= isWhole;
      if (!isConnected) return;
      reported = { ...reported, ...view, machines: withChanges(reported.machines, machines) };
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

export function sendRemedy({ request, afterwards }: Remedy): void {
  send(request);
  if (afterwards) send(afterwards);
}

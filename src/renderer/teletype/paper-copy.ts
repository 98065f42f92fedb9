// The window's copy of a roll of paper, kept whether or not anything is showing it.

import type { PaperLine, PaperUpdate } from '../../preload/protocol';

export const LINES_KEPT = 20_000;

/** A listener that has drawing to finish returns a promise, and the main process waits for it. */
type Listener = (update: PaperUpdate) => void | Promise<void>;

export class PaperCopy {
  /** The whole roll, as if it had come in one update. */
  whole: PaperUpdate & { lines: PaperLine[] } = {
    fresh: true,
    lines: [[]],
    column: 0,
    strikes: 0,
    returns: 0,
    bells: 0,
  };
  private readonly listeners = new Set<Listener>();

  async apply(update: PaperUpdate | undefined): Promise<void> {
    if (update === undefined) return;
    const lines = update.fresh ? [] : this.whole.lines;
    lines.splice(-1, 1, ...update.lines);
    if (lines.length > 1.1 * LINES_KEPT) lines.splice(0, lines.length - LINES_KEPT);
    this.whole = { ...update, fresh: true, lines };
    await Promise.all([...this.listeners].map(async (listener) => listener(update)));
  }

  readonly subscribe = (listener: Listener): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };
}

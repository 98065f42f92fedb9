// One message to the window: all that has changed since the last.

import { isDeepStrictEqual } from 'node:util';
import type { TerminalName } from '../../emulator/commands';
import type { LiveBench } from '../live-bench';
import { PaperFeed, type PaperUpdate } from './paper-feed';
import { type View, viewOf } from './view';

export interface Frame {
  /** True for the first, which has every section of the view. */
  readonly isWhole: boolean;
  readonly view: Partial<View>;
  readonly paper: Readonly<Record<TerminalName, PaperUpdate | undefined>>;
}

/** A new one knows that its window has been shown nothing. */
export class FrameMaker {
  private shown: View | null = null;
  private readonly teletype: PaperFeed;
  private readonly crt: PaperFeed;

  constructor(private readonly live: LiveBench) {
    this.teletype = new PaperFeed(live.bench.teletype.paper);
    this.crt = new PaperFeed(live.bench.crt.paper);
  }

  /** Undefined if nothing has changed. */
  next(lamps: readonly number[]): Frame | undefined {
    const { shown } = this;
    const view = viewOf(this.live, lamps, shown);
    const changes = Object.entries(view).filter(
      ([section, value]) => shown === null || !isDeepStrictEqual(value, shown[section as keyof View]),
    );
    this.shown = view;
    const paper = { teletype: this.teletype.next(), crt: this.crt.next() };
    return changes.length > 0 || paper.teletype || paper.crt
      ? { isWhole: shown === null, view: Object.fromEntries(changes), paper }
      : undefined;
  }
}

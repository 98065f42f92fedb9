// The interface of the high-speed reader and punch. Intellec 8/MOD 80 Operator's Manual, appendix G, table G-2.
// The appendix's sample driver contradicts that table; the table is right.

import { TICKS_PER_SECOND, type Timer } from '../bench/scheduler';
import type { TapePunch, TapeTransport } from '../bench/teletype/tape';
import type { Timers } from '../bench/timers';
import { schema, type StateOf } from '../schema';

const FAST_READER_FRAMES_PER_SECOND = 200;
const FAST_PUNCH_FRAMES_PER_SECOND = 75;

export const fastTapeState = schema(({ z, flag, byte }) => z.object({ frame: byte, hasFrame: flag }));

export type FastTapeState = StateOf<typeof fastTapeState>;

export class FastTape {
  /** The frame last read, and whether the program has yet to take it. */
  frame = 0;
  hasFrame = false;
  private readonly readTimer: Timer;
  private readonly punchTimer: Timer;

  constructor(
    timers: Timers,
    private readonly reader: TapeTransport,
    private readonly punch: TapePunch,
  ) {
    this.readTimer = timers.timer('fastReader.step', () => {
      const frame = this.reader.nextFrame();
      this.hasFrame = frame !== null;
      this.frame = frame ?? 0;
    });
    this.punchTimer = timers.timer('fastPunch.cycle', () => {});
  }

  get punchIsReady(): boolean {
    return !this.punchTimer.pending;
  }

  get isMoving(): boolean {
    return this.readTimer.pending || this.punchTimer.pending;
  }

  stepReader(): void {
    this.hasFrame = false;
    if (!this.readTimer.pending) this.readTimer.start(TICKS_PER_SECOND / FAST_READER_FRAMES_PER_SECOND);
  }

  takeFrame(): number {
    this.hasFrame = false;
    return this.frame;
  }

  /** A punch in mid-stroke misses the command. */
  strike(byte: number): void {
    if (!this.punchIsReady) return;
    this.punch.punch(byte);
    this.punchTimer.start(TICKS_PER_SECOND / FAST_PUNCH_FRAMES_PER_SECOND);
  }

  save(): FastTapeState {
    return { frame: this.frame, hasFrame: this.hasFrame };
  }

  restore(state: FastTapeState): void {
    this.frame = state.frame;
    this.hasFrame = state.hasFrame;
  }
}

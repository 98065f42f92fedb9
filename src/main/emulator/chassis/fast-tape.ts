// The high-speed paper tape reader and punch. Intellec 8/MOD 80 Operator's Manual, appendix G, table G-2.
// The appendix's sample driver contradicts that table; the table is right.

import { type Scheduler, TICKS_PER_SECOND, type Timer } from '../bench/scheduler';
import { type PunchState, TapePunch, TapeTransport, type TransportState } from '../bench/teletype/tape';

const FAST_READER_FRAMES_PER_SECOND = 200;
const FAST_PUNCH_FRAMES_PER_SECOND = 75;

export interface FastTapeState {
  readonly reader: TransportState;
  readonly punch: PunchState;
  readonly frame: number;
  readonly hasFrame: boolean;
}

export class FastTape {
  readonly reader = new TapeTransport();
  readonly punch = new TapePunch();
  /** The frame last read, and whether the program has yet to take it. */
  frame = 0;
  hasFrame = false;
  private readonly readTimer: Timer;
  private readonly punchTimer: Timer;

  constructor(scheduler: Scheduler) {
    this.readTimer = scheduler.timer('fastReader.step', () => {
      const frame = this.reader.nextFrame();
      this.hasFrame = frame !== null;
      this.frame = frame ?? 0;
    });
    this.punchTimer = scheduler.timer('fastPunch.cycle', () => {});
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
    return {
      reader: this.reader.save(),
      punch: this.punch.save(),
      frame: this.frame,
      hasFrame: this.hasFrame,
    };
  }

  restore(state: FastTapeState): void {
    this.reader.restore(state.reader);
    this.punch.restore(state.punch);
    this.frame = state.frame;
    this.hasFrame = state.hasFrame;
  }
}

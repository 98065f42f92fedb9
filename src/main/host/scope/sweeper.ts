// Gives the recorder its share of real time, a sweep at a time. A sweep keeps its end until it is done, so that a
// bench at full speed cannot run away from it.

import { ticksOfMs } from '../../emulator/bench/scheduler';
import type { Recorder } from '../../emulator/scope/recorder';
import type { Stretch, Viewport } from './viewport';

const TURN_MS = 5;
/** Enough to finish a character that the picture's end cuts, at the lowest baud rate. */
const BEYOND_PICTURE_TICKS = ticksOfMs(200);

export class Sweeper {
  stretch: Stretch;
  isDone = false;
  private recordTo = 0;

  constructor(
    readonly recorder: Recorder,
    private readonly viewport: Viewport,
  ) {
    this.stretch = viewport.stretch;
    this.begin();
  }

  begin(stretch: Stretch = this.viewport.stretch): void {
    this.stretch = stretch;
    this.recordTo = Math.min(stretch.to + BEYOND_PICTURE_TICKS, this.viewport.present);
    this.isDone = false;
  }

  work(forMs: number = TURN_MS): void {
    const endMs = performance.now() + forMs;
    while (!this.isDone && performance.now() < endMs)
      this.isDone = this.recorder.advance(this.stretch.from, this.recordTo);
  }
}

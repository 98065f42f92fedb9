// Tells whether a bench needs saving again. Its clocks always move, and an idle CPU is always at another point in
// its loop. But if the saved bench, left alone for as long, would be just this one, the save still holds it all.

import { isDeepStrictEqual } from 'node:util';
import { Bench } from '../../emulator/bench/bench';
import type { BenchState } from '../../emulator/bench/bench-state';
import type { SavedBench } from './bench-file';

export interface Snapshot {
  readonly saved: SavedBench;
  /** Only an idle bench can be run on at no cost. */
  readonly isIdle: boolean;
}

export class ChangeWatcher {
  private onDisk: Snapshot | undefined;
  private copy: Bench | undefined;

  noteSaved(snapshot: Snapshot): void {
    this.onDisk = snapshot;
  }

  isSaved(present: Snapshot): boolean {
    const { onDisk } = this;
    if (onDisk === undefined) return false;
    const { bench } = present.saved.state;
    const elapsedTicks = bench.now - onDisk.saved.state.bench.now;
    if (elapsedTicks < 0 || (elapsedTicks > 0 && !onDisk.isIdle)) return false;
    const state = { ...onDisk.saved.state, bench: this.runUntouched(onDisk.saved.state.bench, elapsedTicks) };
    if (!isDeepStrictEqual({ ...onDisk.saved, state }, present.saved)) return false;
    this.onDisk = present;
    return true;
  }

  private runUntouched(state: BenchState, ticks: number): BenchState {
    const copy = (this.copy ??= new Bench());
    copy.restore(state);
    // With lamps it runs through a tap. Without, its memory would be a second one for the 8080's loop, and slow that.
    copy.runFor(ticks, { lamps: true });
    copy.catchUp();
    return copy.save();
  }
}

// Ties emulated time to the real clock.

import { setImmediate, setTimeout } from 'node:timers/promises';
import { TICKS_PER_SECOND } from '../emulator/bench/scheduler';
import { tuneForFlatOut } from './v8-tuning';

/** After a longer stall, such as a sleeping laptop, the lost time is let go instead of raced through. */
const MOST_CATCH_UP_MS = 2_000;
/** How long flat-out running may keep keys and messages waiting. */
const LONGEST_TURN_MS = 2;

export class Pacer {
  /** The real time that the emulated time allowed so far stands for. Errors in sleeping do not add up. */
  private dueMs = performance.now();
  private turnStartMs = 0;
  private alarm: AbortController | null = null;

  /** Resolves when `ticks` more may be run at 2 MHz. */
  async atRealSpeed(ticks: number): Promise<void> {
    const nowMs = performance.now();
    this.dueMs = Math.max(this.dueMs, nowMs - MOST_CATCH_UP_MS) + (1000 * ticks) / TICKS_PER_SECOND;
    await (this.dueMs > nowMs ? setTimeout(this.dueMs - nowMs) : setImmediate());
  }

  /** Waits for as long as `mostTicks` take, or until `wake`. Gives the ticks that may then be run. */
  async sleepWhileIdle(mostTicks: number): Promise<number> {
    this.alarm = new AbortController();
    const { signal } = this.alarm;
    await setTimeout((1000 * mostTicks) / TICKS_PER_SECOND, undefined, { signal }).catch(() => {});
    this.alarm = null;
    const nowMs = performance.now();
    const owedMs = Math.max(0, Math.min(nowMs - this.dueMs, MOST_CATCH_UP_MS));
    this.dueMs = nowMs;
    // Whatever woke it has only just happened, so the time slept must not follow it.
    return signal.aborted ? 0 : Math.round((owedMs * TICKS_PER_SECOND) / 1000);
  }

  wake(): void {
    this.alarm?.abort();
  }

  /** Resolves at once, but for letting other work in now and then. */
  async flatOut(): Promise<void> {
    tuneForFlatOut();
    this.dueMs = performance.now();
    if (this.dueMs - this.turnStartMs < LONGEST_TURN_MS) return;
    await setImmediate();
    this.turnStartMs = performance.now();
  }
}

// A bench that runs by the real clock, for the window.

import type { Bench } from '../emulator/bench';
import { statesOfMs } from '../emulator/scheduler';
import { Pacer } from './pacer';
import type { Notice } from './view/view';

export const FRAME_MS = 1000 / 60;
const FRAME_STATES = statesOfMs(FRAME_MS);
/** Flat out, the lamps see only a sample of the cycles. The lengths are primes, so as to beat with no loop. */
const UNSEEN_STATES = 999_983;
const SEEN_STATES = 1_009;

export class LiveBench {
  fullSpeed = false;
  notice: Notice | null = null;
  private running = true;

  constructor(readonly bench: Bench) {}

  tell(kind: Notice['kind'], text: string): void {
    this.notice = { id: (this.notice?.id ?? 0) + 1, kind, text };
  }

  /** Calls `onFrame` about sixty times a second, until `stop`. */
  async run(onFrame: () => void): Promise<void> {
    const { bench } = this;
    const pacer = new Pacer();
    for (let lastFrameMs = 0; this.running;) {
      // With nothing to do, full speed would only spin.
      if (this.fullSpeed && !bench.isIdle) {
        await pacer.flatOut();
        bench.runFor(UNSEEN_STATES);
        bench.runFor(SEEN_STATES, { lamps: true });
        if (performance.now() - lastFrameMs < FRAME_MS) continue;
      } else {
        await pacer.atRealSpeed(FRAME_STATES);
        bench.runFor(FRAME_STATES, { lamps: true });
      }
      lastFrameMs = performance.now();
      onFrame();
    }
  }

  stop(): void {
    this.running = false;
  }
}

// The Intellec's end of a terminal's line: it feeds a UART, and says when a key may safely be sent.

import type { Uart } from '../chips/uart';
import { type Scheduler, ticksOfMs } from '../bench/scheduler';
import type { Line, Pace } from '../bench/teletype/keyboard';
import type { Intellec } from '../chassis/chassis';

/** Longer than the monitor waits for tape, so that a key typed ahead of R is not taken for a frame. */
const QUIET_BEFORE_TYPED_KEY_TICKS = ticksOfMs(400);

export interface TerminalLineState {
  readonly lastUsedAt: number;
}

export class TerminalLine implements Line {
  private lastUsedAt = -QUIET_BEFORE_TYPED_KEY_TICKS;

  constructor(
    private readonly machine: Intellec,
    private readonly scheduler: Scheduler,
    private readonly uart: Uart,
    readonly statusPort: number,
  ) {}

  /** A frame has been sent, or asked for. */
  noteUse(): void {
    this.lastUsedAt = this.scheduler.now;
  }

  frameStarts(byte: number): void {
    this.noteUse();
    if (this.machine.isPowered) this.uart.frameStarts(byte);
  }

  holdOff(pace: Pace): number {
    if (pace === 'urgent') return 0;
    // A key struck at a dead machine is gone, as it would be; pasted text keeps.
    if (pace === 'typed' && this.machine.isStopped) return 0;
    const quietInTicks = this.lastUsedAt + QUIET_BEFORE_TYPED_KEY_TICKS - this.scheduler.now;
    const mayGoUnasked = pace === 'typed' && !this.uart.pins.dataAvailable;
    if (mayGoUnasked && quietInTicks <= 0) return 0;

    const forecast = this.machine.forecast(this.statusPort);
    if (forecast.kind === 'waitsForKey') return 0;
    const waitTicks = forecast.kind === 'busy' ? forecast.forTicks : Infinity;
    return mayGoUnasked ? Math.min(waitTicks, quietInTicks) : waitTicks;
  }

  save(): TerminalLineState {
    return { lastUsedAt: this.lastUsedAt };
  }

  restore({ lastUsedAt }: TerminalLineState): void {
    this.lastUsedAt = lastUsedAt;
  }
}

// A SIM4's end of the teletype's line: it takes frames from the keyboard, and says when a key may safely be sent.

import type { Forecast } from '../../running/key-wait';
import { type Scheduler, ticksOfMs } from '../../bench/scheduler';
import type { Line, Pace } from '../../bench/teletype/keyboard';
import { type KitClock, statesOfCycles, SYNC_CYCLES } from '../../running/lagging-runner';
import type { Sim4 } from './board';
import { forecastAt } from './start-bit-wait';

/** A key typed ahead is lost if it goes while the program works, so this outlasts any ordinary sum. */
const QUIET_BEFORE_TYPED_KEY_TICKS = ticksOfMs(2_000);

export interface TeletypeLineState {
  readonly lastUsedAt: number;
}

export class TeletypeLine implements Line {
  private lastUsedAt = 0;

  constructor(
    readonly board: Sim4,
    private readonly clock: KitClock,
    private readonly scheduler: Scheduler,
  ) {}

  noteUse(): void {
    this.lastUsedAt = this.scheduler.now;
  }

  frameStarts(byte: number): void {
    const { line, cpu } = this.board;
    this.clock.disturb(() => line.frameStarts(byte, cpu.cycles));
  }

  forecast(): Forecast {
    const { board, clock } = this;
    // The answer must not depend on whether anybody has looked at the board since the last tick.
    clock.catchUp();
    if (board.isInMotion) return { kind: 'busy', forTicks: statesOfCycles(SYNC_CYCLES) };
    if (clock.isTicking) return forecastAt(board, clock.cycle);
    // It only repeats itself, so any moment stands for the present, and what it does not do now it never will.
    const forecast = forecastAt(board, board.cpu.cycles);
    return forecast.kind === 'waitsForKey' ? forecast : { kind: 'stuck' };
  }

  holdOff(pace: Pace): number {
    const quietInTicks = this.lastUsedAt + QUIET_BEFORE_TYPED_KEY_TICKS - this.scheduler.now;
    if (pace === 'urgent' || (pace === 'typed' && quietInTicks <= 0)) return 0;
    const forecast = this.forecast();
    if (forecast.kind === 'waitsForKey') return 0;
    // A key struck at a program that will never listen is gone, as it would be; pasted text keeps.
    if (forecast.kind === 'stuck') return pace === 'typed' ? 0 : Infinity;
    return pace === 'typed' ? Math.min(forecast.forTicks, quietInTicks) : forecast.forTicks;
  }

  save(): TeletypeLineState {
    return { lastUsedAt: this.lastUsedAt };
  }

  restore({ lastUsedAt }: TeletypeLineState): void {
    this.lastUsedAt = lastUsedAt;
  }
}

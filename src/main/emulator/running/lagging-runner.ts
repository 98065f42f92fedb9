// Runs a machine that has no timers of its own, since all its devices go by its CPU's cycles. It lags behind the
// bench, and catches up at fixed cycles and before anything is done to it, so how time is sliced changes nothing.

import type { z } from 'zod';
import type { Clock } from '../bench/clock';
import type { Timer } from '../bench/scheduler';
import type { SchemaTools } from '../schema';
import {
  type IdleLoop,
  IdleLoopFinder,
  type IdleLoopFinderState,
  idleLoopFinderState,
  type Looping,
  type Mark,
  skipTurns,
  type Totals,
} from './idle-loop';

/** For a 4004, about half a teletype bit, and a whole fraction of a calculator's drum. What a machine sends waits for this. */
export const SYNC_CYCLES = 432;

export interface Lagging<State extends Mark> extends Looping<State> {
  readonly cpu: Totals;
  readonly isRunning: boolean;
  /** Runs to the first instruction boundary at or after `cycle`. */
  runUntil(cycle: number): void;
}

export interface LaggingRunnerState<State> {
  readonly isStarted: boolean;
  readonly repeat: IdleLoop | null;
  readonly finder: IdleLoopFinderState<State>;
}

export function laggingRunnerState<State>(
  tools: SchemaTools,
  machine: z.ZodType<State>,
): z.ZodType<LaggingRunnerState<State>> {
  const { z, flag, total } = tools;
  return z.object({
    isStarted: flag,
    repeat: z.object({ cycles: total.positive(), instructions: total }).nullable(),
    finder: idleLoopFinderState(tools, machine),
  });
}

export class LaggingRunner<State extends Mark> {
  isStarted = false;
  /** False while every turn has to be seen. The outcome is the same. */
  skipsRepeats = true;
  /** They hear each time that the machine has caught up by the timer, and pass on what it has done meanwhile. */
  readonly syncListeners: (() => void)[] = [];
  /** While the machine only repeats itself there is no timer, and catching up skips the whole turns. */
  private repeat: IdleLoop | null = null;

  private readonly finder: IdleLoopFinder<State>;
  private readonly timer: Timer;

  constructor(
    readonly clock: Clock,
    private readonly machine: Lagging<State>,
  ) {
    this.finder = new IdleLoopFinder(machine);
    this.timer = clock.timer('sync', () => this.sync(), { isDevice: false });
  }

  /** It is off, runs no program, or only repeats itself. */
  get isIdle(): boolean {
    return !this.timer.pending;
  }

  /** The cycle that the machine would have run to if it did not lag. */
  get cycle(): number {
    return this.clock.cyclesBefore(this.clock.now);
  }

  /** The bench's time at which its next instruction begins. It is in the past while the machine lags. */
  get time(): number {
    return this.clock.timeOfCycle(this.machine.cpu.cycles);
  }

  start(): void {
    this.isStarted = true;
    this.clock.setCycleTime(this.machine.cpu.cycles, this.clock.now);
    this.wake();
  }

  stop(): void {
    this.catchUp();
    this.isStarted = false;
    this.wake();
  }

  catchUp(): void {
    if (!this.isStarted || this.time >= this.clock.now) return;
    const { machine, repeat, cycle } = this;
    const { cpu } = machine;
    if (repeat !== null && this.skipsRepeats) skipTurns(cpu, cpu, repeat, cycle - cpu.cycles);
    machine.runUntil(cycle);
  }

  /** Anything that changes the machine from outside goes through here. */
  change(change: () => unknown): void {
    this.catchUp();
    change();
    this.wake();
  }

  /** Its next cycle begins only after that long. */
  holdFor(ticks: number): void {
    this.change(() => this.clock.setCycleTime(this.machine.cpu.cycles, this.clock.now + ticks));
  }

  /** Whether it repeats itself is worked out again. */
  wake(): void {
    this.repeat = null;
    this.finder.forget();
    this.bookSync();
  }

  save(): LaggingRunnerState<State> {
    return { isStarted: this.isStarted, repeat: this.repeat, finder: this.finder.save() };
  }

  restore({ isStarted, repeat, finder }: LaggingRunnerState<State>): void {
    this.isStarted = isStarted;
    this.repeat = repeat;

    this.finder.restore(finder);
  }

  private bookSync(): void {
    const { clock, timer } = this;
    if (!this.isStarted || !this.machine.isRunning || this.repeat !== null) return timer.cancel();
    const nextCycle = Math.ceil(clock.cyclesBefore(clock.now + 1) / SYNC_CYCLES) * SYNC_CYCLES;
    timer.start(clock.timeOfCycle(nextCycle) - clock.now);
  }

  private sync(): void {
    const { finder } = this;
    this.catchUp();
    for (const listener of this.syncListeners) listener();
    if (finder.isOutdated) finder.forget();
    this.repeat = finder.look();
    this.bookSync();
  }
}

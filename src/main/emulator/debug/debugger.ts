// Stops, steps and rewinds the bench for one of its processors. While it is stopped no time passes anywhere
// on the bench, so a breakpoint can never cost a program a character or a pulse.

import { COMPUTER, type MachineName, type StepKind, type TraceEntry } from '../../../preload/protocol';
import type { Bench } from '../bench/bench';
import type { RunOptions } from '../bench/scheduler';
import type { Processor } from '../cpus/processor';
import { type Goal, stepGoal } from './goals';
import { lastHit, lastWriter, type Search, trace, type Writer } from './look-back';
import { ProgramMap } from './program-map';
import { Timeline } from './timeline';
import { isTouched, type Moment, type Watch } from './watch';
import { runWatched, type Verdict, type Watcher } from './watched-run';

export interface Breakpoint extends Watch {
  /** How many times it lets the program by before it stops it, like the panel's pass count. */
  readonly passes?: number;
}

export type Stop =
  | { readonly reason: 'paused' | 'stepped' | 'startOfHistory' }
  | {
      readonly reason: 'watch';
      readonly watch: Watch;
      /** The instruction that met it. */ readonly address: number;
    }
  | { readonly reason: 'cannotRun'; readonly why: string };

export interface Plan {
  /** Watches for this run only, beside the breakpoints. */
  readonly till?: readonly Watch[];
  readonly goal?: Goal;
  /** Stop if the processor halts or is held, instead of waiting for it. */
  readonly endsAtHalt?: boolean;
  /** Heed a breakpoint on the very first instruction, as a program that is just being started must. */
  readonly isFreshStart?: boolean;
}

interface Target {
  readonly processor: Processor;
  program: ProgramMap;
  breakpoints: readonly Breakpoint[];
}

export class Debugger {
  /** Every command must go through this, or history would not have it. */
  readonly timeline: Timeline;
  /** Null while the bench runs. */
  stop: Stop | null = null;
  /** While it is set, breakpoints stop nothing. Stepping and pausing still work. */
  ignoresBreakpoints = false;
  private name: MachineName = COMPUTER;
  private readonly targets: Readonly<Record<MachineName, Target>>;
  private plan: Plan = {};
  /** The instruction about to run has been looked at, or stopped on, and must not count a second time. */
  private checkedPc: number | null = null;
  private readonly passesMade = new WeakMap<Watch, number>();

  constructor(readonly bench: Bench) {
    this.timeline = new Timeline(bench);
    const targets = bench.allMachines.map(({ name, processor }): [MachineName, Target] => [
      name,
      { processor, program: new ProgramMap(), breakpoints: [] },
    ]);
    this.targets = Object.fromEntries(targets) as Record<MachineName, Target>;
  }

  get machineName(): MachineName {
    return this.name;
  }

  /** The moment of the next instruction. The bench may have stopped a little short of it. */
  get time(): number {
    const { bench, processor } = this;
    return processor.whyStopped === null ? Math.max(bench.now, processor.time) : bench.now;
  }

  /** Each processor has a program and breakpoints of its own, and only the chosen one's are heeded. */
  get target(): Target {
    return this.targets[this.name];
  }

  targetOf(name: MachineName): Target {
    return this.targets[name];
  }

  get processor(): Processor {
    return this.target.processor;
  }

  choose(name: MachineName): void {
    if (name !== this.name) this.plan = {};
    this.name = name;
  }

  pause(): void {
    if (this.stop === null) this.halt({ reason: 'paused' });
  }

  /** The bench then moves with each `runFor`, until `stop` is set. */
  resume(plan: Plan = {}): void {
    this.checkedPc = this.stop === null || plan.isFreshStart ? null : this.processor.pc;
    this.plan = plan;
    this.stop = null;
  }

  step(kind: StepKind, by: 'instruction' | 'line'): void {
    const { processor, program } = this.target;
    this.resume({ goal: stepGoal(kind, processor, by === 'line' ? program : undefined), endsAtHalt: true });
  }

  runFor(ticks: number, options?: RunOptions): void {
    if (this.stop !== null) return;
    const { timeline, processor, plan } = this;
    const until = this.bench.now + ticks;
    const breakpoints = this.ignoresBreakpoints ? [] : this.target.breakpoints;
    const watches: readonly Breakpoint[] = [...(plan.till ?? []), ...breakpoints];
    if (this.haltIfStuck()) return;
    if (watches.length > 0 || plan.goal || plan.endsAtHalt) {
      const watcher: Watcher = (moment) => this.checkWatches(watches, moment);
      runWatched(timeline, processor, until, watcher, {
        ...options,
        ranges: plan.goal ? undefined : watches,
      });
    } else {
      this.checkedPc = null;
      timeline.runUntil(until, options);
    }
  }

  /** Goes back to just before the instruction that last met a watch; by default, a breakpoint. */
  *backTill(watches: readonly Watch[] = this.target.breakpoints, count = 1): Search<void> {
    this.pause();
    const found = watches.length === 0 ? null : yield* lastHit(this.timeline, this.name, watches, count);
    this.timeline.goTo(found?.at ?? this.timeline.earliest);
    this.halt(
      found ? { reason: 'watch', watch: found.watch, address: found.address } : { reason: 'startOfHistory' },
    );
  }

  *stepBack(by: 'instruction' | 'line', count = 1): Search<void> {
    const { processor, program } = this.target;
    const byLine = by === 'line' && program.placeOf(processor.pc) !== undefined;
    const condition = byLine ? ({ pc }: Processor): boolean => program.startsLine(pc) : undefined;
    yield* this.backTill([{ on: 'reached', low: 0, high: Infinity, condition }], count);
    if (this.stop?.reason === 'watch') this.halt({ reason: 'stepped' });
  }

  goBackTo(time: number): void {
    this.timeline.goTo(time);
    this.halt({ reason: 'stepped' });
  }

  returnToPresent(): void {
    this.timeline.returnToPresent();
    this.halt({ reason: 'paused' });
  }

  *lastWriter(address: number): Search<Writer | null> {
    this.pause();
    return yield* lastWriter(this.timeline, this.name, address);
  }

  *trace(count: number): Search<TraceEntry[]> {
    this.pause();
    return yield* trace(this.timeline, this.name, count, this.target.program.nameOf);
  }

  private halt(stop: Stop): void {
    this.stop = stop;
    this.plan = {};
  }

  private haltIfStuck(): boolean {
    const why = this.plan.endsAtHalt ? this.processor.whyStopped : null;
    if (why !== null) this.halt({ reason: 'cannotRun', why });
    return why !== null;
  }

  private checkWatches(watches: readonly Breakpoint[], moment: Moment): Verdict {
    const { processor } = this;
    if (moment === 'before' && this.checkedPc === processor.pc) return 'notable';
    this.checkedPc = moment === 'before' ? processor.pc : null;
    let verdict: Verdict = 'quiet';
    for (const watch of watches) {
      if (!isTouched(watch, processor, moment)) continue;
      verdict = 'notable';
      if (!(watch.condition?.(processor) ?? true) || this.letsPass(watch)) continue;
      this.halt({
        reason: 'watch',
        watch,
        address: moment === 'before' ? processor.pc : processor.lastAddress,
      });
      return 'stop';
    }
    if (moment === 'before') return verdict;

    const progress = this.plan.goal?.(processor);
    if (progress === 'met') this.halt({ reason: 'stepped' });
    if (progress === 'met' || this.haltIfStuck()) return 'stop';
    return progress === 'notYet' ? 'notable' : verdict;
  }

  private letsPass(breakpoint: Breakpoint): boolean {
    const made = this.passesMade.get(breakpoint) ?? 0;
    const letsBy = made < (breakpoint.passes ?? 0);
    this.passesMade.set(breakpoint, letsBy ? made + 1 : 0);
    return letsBy;
  }
}

// Finds and skips idle loops, for any CPU. A machine is in one when it comes back to a state that it was in before,
// with nothing to be seen on the way: left alone it then repeats, and whole turns can pass at once.

import type { z } from 'zod';
import type { LoopCounter } from '../cpus/cpu-card';
import type { SchemaTools } from '../schema';

/** A CPU's running totals, or what one turn of a loop adds to them. */
export interface Totals {
  cycles: number;
  instructions: number;
}

export interface IdleLoop<Cpu = unknown> extends Readonly<Totals> {
  /** Without one a turn changes nothing at all, so that only a device or the operator can end the loop. */
  readonly counter?: LoopCounter<Cpu>;
}

/** An earlier state: the totals, which no loop brings back, and a count of what an idle one must not contain. */
export interface Mark {
  readonly cpu: Readonly<Totals>;
  /** A running total of visible events: a lamp changing, a line printed. */
  readonly visibleChanges: number;
}

/** A machine, or a copy of one that is being tried out. */
export interface Looping<State extends Mark> extends Mark {
  /** Something is under way that will end at a set cycle. */
  readonly isInMotion: boolean;
  /** With no operator, its inputs repeat after this many cycles. */
  readonly inputPeriodCycles: number;
  /** In all but the totals. */
  isBackAt(state: State): boolean;
  save(): State;
}

export interface IdleLoopFinderState<State> {
  readonly mark: State | null;
  readonly looks: number;
}

export function idleLoopFinderState<State>(
  { z, total }: SchemaTools,
  mark: z.ZodType<State>,
): z.ZodType<IdleLoopFinderState<State>> {
  return z.object({ mark: mark.nullable(), looks: total });
}

export class IdleLoopFinder<State extends Mark> {
  private mark: State | null = null;
  private looks = 0;

  constructor(private readonly machine: Looping<State>) {}

  /** A loop in which anything visible happens is not idle, so after that the search may as well begin again. */
  get isOutdated(): boolean {
    return this.mark !== null && this.mark.visibleChanges !== this.machine.visibleChanges;
  }

  forget(): void {
    this.mark = null;
    this.looks = 0;
  }

  markHere(): void {
    this.mark = this.machine.save();
  }

  /** The turn from the mark to the present, if that is a whole turn of an idle loop. */
  turnSinceMark(): IdleLoop | null {
    const { mark, machine } = this;
    if (mark === null || this.isOutdated || machine.isInMotion) return null;
    const cycles = machine.cpu.cycles - mark.cpu.cycles;
    if (cycles % machine.inputPeriodCycles !== 0 || !machine.isBackAt(mark)) return null;
    return { cycles, instructions: machine.cpu.instructions - mark.cpu.instructions };
  }

  /** For a loop of any length. The mark moves on after twice as many looks each time (Brent's method). */
  look(): IdleLoop | null {
    if (this.machine.isInMotion) return null;
    const turn = this.turnSinceMark();
    if (turn !== null) return turn;
    this.looks++;
    if ((this.looks & (this.looks - 1)) === 0) this.markHere();
    return null;
  }

  save(): IdleLoopFinderState<State> {
    return { mark: this.mark, looks: this.looks };
  }

  restore({ mark, looks }: IdleLoopFinderState<State>): void {
    this.mark = mark;
    this.looks = looks;
  }
}

/** The last turns of a countdown are left to run, and the first of them brings the other registers up to date. */
export function turnsLeft<Cpu>(cpu: Cpu, { counter }: IdleLoop<Cpu>): number {
  return counter ? Math.max(0, counter.turnsToZero(cpu) - 3) : Infinity;
}

/** Moves a CPU on by the whole turns of its loop that fit into `cycles`, and says how many those are. */
export function skipTurns<Cpu>(cpu: Cpu, totals: Totals, loop: IdleLoop<Cpu>, cycles: number): number {
  const turns = Math.min(Math.max(0, Math.floor(cycles / loop.cycles)), turnsLeft(cpu, loop));
  loop.counter?.countDown(cpu, turns);
  totals.cycles += turns * loop.cycles;
  totals.instructions += turns * loop.instructions;
  return turns;
}

// Notices when a machine, of any kind, has come back to a state that it was in before: left alone, it then repeats
// for ever. That finds loops far too long to try out, such as one that follows a printer's drum.
// It keeps one earlier state, and takes a new one after twice as many looks each time (Brent's method).

import type { z } from 'zod';
import type { SchemaTools } from '../schema';

/** One turn of a loop. */
export interface Repeat {
  readonly cycles: number;
  readonly instructions: number;
}

/** Two totals, which a repeat does not bring back, and a count of what it must not contain. */
export interface Repeating {
  readonly cpu: Repeat;
  /** A running total of visible events: a lamp changing, a line printed. */
  readonly visibleChanges: number;
}

export interface Repeatable<State extends Repeating> extends Repeating {
  /** Something is under way that will end at a set cycle. */
  readonly isInMotion: boolean;
  /** With no operator, its inputs repeat after this many cycles. */
  readonly inputPeriodCycles: number;
  /** A quick test, which rules out nearly every look without saving the machine. */
  mayBeIn(state: State): boolean;
  save(): State;
}

export interface RepeatFinderState<State> {
  readonly mark: State | null;
  readonly looks: number;
}

export function repeatFinderState<State>(
  { z, total }: SchemaTools,
  mark: z.ZodType<State>,
): z.ZodType<RepeatFinderState<State>> {
  return z.object({ mark: mark.nullable(), looks: total });
}

export class RepeatFinder<State extends Repeating> {
  private mark: State | null = null;
  private looks = 0;

  constructor(private readonly machine: Repeatable<State>) {}

  /** A repeat in which anything visible happens does not count, so after that the search may as well begin again. */
  get isOutdated(): boolean {
    return this.mark !== null && this.mark.visibleChanges !== this.machine.visibleChanges;
  }

  forget(): void {
    this.mark = null;
    this.looks = 0;
  }

  look(): Repeat | null {
    const { mark, machine } = this;
    if (machine.isInMotion) return null;
    if (mark !== null && !this.isOutdated && this.isBackAt(mark)) {
      const { cycles, instructions } = machine.cpu;
      return { cycles: cycles - mark.cpu.cycles, instructions: instructions - mark.cpu.instructions };
    }
    this.looks++;
    if ((this.looks & (this.looks - 1)) === 0) this.mark = machine.save();
    return null;
  }

  save(): RepeatFinderState<State> {
    return { mark: this.mark, looks: this.looks };
  }

  restore({ mark, looks }: RepeatFinderState<State>): void {
    this.mark = mark;
    this.looks = looks;
  }

  private isBackAt(mark: State): boolean {
    const { machine } = this;
    const { cycles, instructions } = mark.cpu;
    if ((machine.cpu.cycles - cycles) % machine.inputPeriodCycles !== 0 || !machine.mayBeIn(mark))
      return false;
    const state = machine.save();
    return isSameData({ ...state, cpu: { ...state.cpu, cycles, instructions } }, mark);
  }
}

function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Uint8Array && b instanceof Uint8Array) return a.every((byte, index) => byte === b[index]);
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSameData(value, (b as Record<string, unknown>)[key]))
  );
}

// Notices when a board has come back to a state that it was in before: left alone, it then repeats for good.
// It keeps one earlier state, and takes a new one after twice as many looks each time (Brent's method).

import type { I4004State } from '../cpus/i4004/i4004';
import type { Board, BoardState } from '../mcs4/board';

export interface Repeat {
  readonly cycles: number;
  readonly instructions: number;
}

export interface RepeatFinderState {
  readonly mark: BoardState | null;
  readonly looks: number;
}

export class RepeatFinder {
  private mark: BoardState | null = null;
  private looks = 0;

  forget(): void {
    this.mark = null;
    this.looks = 0;
  }

  /** A repeat in which anything visible happens does not count, so after that the search may as well begin again. */
  isOutdated(board: Board): boolean {
    return this.mark !== null && this.mark.visibleChanges !== board.visibleChanges;
  }

  look(board: Board): Repeat | null {
    const { mark } = this;
    if (board.isInMotion) return null;
    if (mark !== null && !this.isOutdated(board) && isBackAt(board, mark)) {
      const { cycles, instructions } = board.cpu;
      return { cycles: cycles - mark.cpu.cycles, instructions: instructions - mark.cpu.instructions };
    }
    this.looks++;
    if ((this.looks & (this.looks - 1)) === 0) this.mark = board.save();
    return null;
  }

  save(): RepeatFinderState {
    return { mark: this.mark, looks: this.looks };
  }

  restore({ mark, looks }: RepeatFinderState): void {
    this.mark = mark;
    this.looks = looks;
  }
}

function isBackAt(board: Board, mark: BoardState): boolean {
  const { cycles, instructions } = mark.cpu;
  if ((board.cpu.cycles - cycles) % board.inputPeriodCycles !== 0 || !looksAlike(board.cpu, mark.cpu))
    return false;
  const state = board.save();
  return isSameData({ ...state, cpu: { ...state.cpu, cycles, instructions } }, mark);
}

/** Rules out nearly every look without saving the board. */
function looksAlike(a: I4004State, b: I4004State): boolean {
  return (
    a.stack[a.level] === b.stack[b.level] &&
    a.accumulator === b.accumulator &&
    a.registers.every((value, register) => value === b.registers[register])
  );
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

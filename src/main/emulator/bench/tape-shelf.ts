// Where tapes go when they come off the punch, so that none is lost.

import { InputError } from '../../formats/input-error';
import type { Tape } from './teletype/tape';

export interface ShelvedTape extends Tape {
  readonly id: number;
}

export interface TapeShelfState {
  readonly tapes: readonly ShelvedTape[];
  readonly nextId: number;
}

export class TapeShelf {
  private state: TapeShelfState = { tapes: [], nextId: 1 };

  get tapes(): readonly ShelvedTape[] {
    return this.state.tapes;
  }

  get(id: number): ShelvedTape {
    const tape = this.tapes.find((candidate) => candidate.id === id);
    if (tape === undefined) throw new InputError('that tape is no longer on the shelf');
    return tape;
  }

  /** These frames as `add` would number and name them. */
  nextTape(frames: Uint8Array, name?: string): ShelvedTape {
    const id = this.state.nextId;
    return { id, frames, name: name ?? `Punched tape ${id}` };
  }

  add(frames: Uint8Array, name?: string): ShelvedTape {
    const tape = this.nextTape(frames, name);
    this.state = { tapes: [...this.tapes, tape], nextId: tape.id + 1 };
    return tape;
  }

  discard(id: number): void {
    this.state = { ...this.state, tapes: this.tapes.filter((tape) => tape.id !== id) };
  }

  putBack(tape: ShelvedTape): void {
    const others = this.tapes.filter(({ id }) => id !== tape.id);
    this.state = { ...this.state, tapes: [...others, tape].sort((a, b) => a.id - b.id) };
  }

  save(): TapeShelfState {
    return this.state;
  }

  restore(state: TapeShelfState): void {
    this.state = state;
  }
}

// Where tapes go when they come off the punch, so that none is lost.

import { InputError } from '../formats/input-error';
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

  add(frames: Uint8Array, name?: string): ShelvedTape {
    const id = this.state.nextId;
    const tape = { id, frames, name: name ?? `Punched tape ${id}` };
    this.state = { tapes: [...this.tapes, tape], nextId: id + 1 };
    return tape;
  }

  discard(id: number): void {
    this.state = { ...this.state, tapes: this.tapes.filter((tape) => tape.id !== id) };
  }

  save(): TapeShelfState {
    return this.state;
  }

  restore(state: TapeShelfState): void {
    this.state = state;
  }
}

// Where tapes go when they come off the punch, so that none is lost.

import type { Tape } from '../../../preload/protocol';
import { InputError } from '../../formats/input-error';
import { schema, type StateOf } from '../schema';
import { haveOwnIds, MOST_NUMBERED } from './numbered';

export interface ShelvedTape extends Tape {
  readonly id: number;
}

export const tapeShelfState = schema(({ z, total, label, bytes }) =>
  z
    .object({
      tapes: z.array(z.object({ id: total, name: label, frames: bytes() })).max(MOST_NUMBERED),
      nextId: total,
    })
    .refine(
      ({ tapes, nextId }) => haveOwnIds(tapes, nextId),
      'two tapes have, or would get, the same number',
    ),
);

export type TapeShelfState = StateOf<typeof tapeShelfState>;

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

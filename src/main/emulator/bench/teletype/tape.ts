// Paper tape, and the two mechanisms that every reader and punch share.

import type { Tape } from '../../../../preload/protocol';
import { schema, type StateOf } from '../../schema';

export const transportState = schema(({ z, count, total, label, bytes }) =>
  z
    .object({
      tape: z.object({ name: label, frames: bytes() }).nullable(),
      /** The next frame to be read. */
      position: count,
      /** A running total over all tapes. */
      framesRead: total,
    })
    .refine(({ tape, position }) => position <= (tape?.frames.length ?? 0), 'it is past the end of its tape'),
);

export type TransportState = StateOf<typeof transportState>;

/** The sprocket and sensing pins of a reader. */
export class TapeTransport {
  private state: TransportState = { tape: null, position: 0, framesRead: 0 };

  get loaded(): Readonly<TransportState> {
    return this.state;
  }

  get hasFrame(): boolean {
    return this.state.position < (this.state.tape?.frames.length ?? 0);
  }

  mount(tape: Tape | null): void {
    this.state.tape = tape;
    this.state.position = 0;
  }

  windTo(position: number): void {
    this.state.position = Math.max(0, Math.min(position, this.state.tape?.frames.length ?? 0));
  }

  /** Null when the tape has run out. */
  nextFrame(): number | null {
    const { state } = this;
    if (state.tape === null || !this.hasFrame) return null;
    state.framesRead++;
    return state.tape.frames[state.position++];
  }

  save(): TransportState {
    return { ...this.state };
  }

  restore(state: TransportState): void {
    this.state = { ...state };
  }
}

/** Some 35 real rolls end to end. Past it the punch has run out of tape. */
export const PUNCH_ROLL_FRAMES = 4_000_000;

export const punchState = schema(({ z, count, total, bytes }) =>
  z
    .object({ frames: bytes(), position: count, framesPunched: total })
    .refine(({ frames, position }) => position <= frames.length, 'it is past the end of its tape'),
);

export type PunchState = StateOf<typeof punchState>;

/** The die block of a punch, and the tape that has come through it. */
export class TapePunch {
  /** Frames once handed out are never changed in place, so saving the punch copies nothing. */
  private buffer: Uint8Array = new Uint8Array(0);
  private length = 0;
  /** The row under the die: past the end, unless the tape has been backspaced. */
  position = 0;
  /** A running total over all tapes. */
  framesPunched = 0;

  get frames(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  get isOutOfTape(): boolean {
    return this.position >= PUNCH_ROLL_FRAMES;
  }

  /** Holes can be added to a row but never closed, which is why RUBOUT is all holes. */
  punch(byte: number): void {
    if (this.isOutOfTape) return;
    if (this.position < this.length) this.buffer = this.frames.slice();
    else if (this.length === this.buffer.length) {
      const grown = new Uint8Array(2 * this.length + 256);
      grown.set(this.buffer);
      this.buffer = grown;
    }
    this.buffer[this.position++] |= byte;
    this.length = Math.max(this.length, this.position);
    this.framesPunched++;
  }

  backspace(): void {
    this.position = Math.max(0, this.position - 1);
  }

  tearOff(): Uint8Array {
    const frames = this.frames.slice();
    this.restore({ frames: new Uint8Array(0), position: 0, framesPunched: this.framesPunched });
    return frames;
  }

  save(): PunchState {
    return { frames: this.frames, position: this.position, framesPunched: this.framesPunched };
  }

  restore({ frames, position, framesPunched }: PunchState): void {
    this.buffer = frames;
    this.length = frames.length;
    this.position = position;
    this.framesPunched = framesPunched;
  }
}

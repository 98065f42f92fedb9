// The Intel 4003, a ten-bit shift register. MCS-4 Micro Computer Set Users Manual, section VI.
// Left out: the enable pin, which no board here drives.

import { schema, type StateOf } from '../schema';

export const SHIFTER_BITS = 10;
export const ALL_STAGES = (1 << SHIFTER_BITS) - 1;

export const i4003State = schema(({ z, count, flag }) =>
  z.object({ outputs: count.max(ALL_STAGES), clock: flag }),
);

export type I4003State = StateOf<typeof i4003State>;

export class I4003 implements I4003State {
  /** Data enters at bit 0. */
  outputs = 0;
  clock = false;

  /** Feeds the next chip of a chain, which must therefore be driven before this one. */
  get serialOut(): number {
    return this.outputs >> (SHIFTER_BITS - 1);
  }

  /** It shifts as the clock goes to 1. */
  drive(clock: boolean, data: number): void {
    if (clock && !this.clock) this.outputs = ((this.outputs << 1) | data) & ALL_STAGES;
    this.clock = clock;
  }

  save(): I4003State {
    return { outputs: this.outputs, clock: this.clock };
  }

  restore({ outputs, clock }: I4003State): void {
    this.outputs = outputs;
    this.clock = clock;
  }
}

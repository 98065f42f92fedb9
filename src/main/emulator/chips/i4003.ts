// The Intel 4003, a ten-bit shift register. MCS-4 Micro Computer Set Users Manual, section VI.
// Left out: the enable pin, which no board here drives.

export const SHIFTER_BITS = 10;
export const ALL_STAGES = (1 << SHIFTER_BITS) - 1;

export interface I4003State {
  readonly outputs: number;
  readonly clock: boolean;
}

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

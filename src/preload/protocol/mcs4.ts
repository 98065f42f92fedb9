// What every 4004 board can show of its inside. MCS-4 Micro Computer Set Users Manual, section V, on the 4002.

export const CHIPS_PER_BANK = 4;
export const RAM_REGISTERS = 4;
export const MAIN_CHARACTERS = 16;
export const REGISTER_CHARACTERS = MAIN_CHARACTERS + 4;

export interface Mcs4ProcessorView {
  readonly accumulator: number;
  readonly carry: number;
  readonly registers: Uint8Array;
  /** The program counter, and then the rest of the ring in the order that returns would take it. */
  readonly stack: readonly number[];
  readonly ramCode: number;
  readonly romPort: number;
  /** The last SRC that each bank heard. */
  readonly ramAddresses: readonly number[];
}

export interface Mcs4View {
  readonly processor: Mcs4ProcessorView;
  /** The characters of each 4002, bank after bank. */
  readonly ram: readonly Uint8Array[];
}

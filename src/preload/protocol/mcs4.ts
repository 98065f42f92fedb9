// What the 4004 boards have in common. MCS-4 Micro Computer Set Users Manual, section V, on the 4002.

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

/** The target of any board on which a PROM stands in for a 4001. */
export const PROM_AS_4001 = {
  name: 'sim4',
  title: 'SIM4-01 or SIM4-02',
  boards: 'a SIM4-01 or SIM4-02',
  polarity: 'negative',
  cpus: ['4004'],
  takesOnly1702As: true,
  twoByteStartCaution: "a SIM4's reset can spoil a two-byte instruction at address 0; begin with a NOP",
  smallerBoard: {
    sockets: 4,
    caution: 'a SIM4-01 has sockets for pages 0 to 3 only, so this set needs a SIM4-02',
  },
} as const;

/** Where a serial line is wired. TEST has neither port nor bit, so both are 0. */
export interface SerialPin {
  readonly chip: 'test' | 'rom' | 'ram';
  /** A RAM port goes by its chip, bank after bank. */
  readonly port: number;
  readonly bit: number;
  readonly isInverted: boolean;
}

/** As the command line takes it: `test`, `ram0.0` or `/rom12.3`. */
export function nameOfPin({ chip, port, bit, isInverted }: SerialPin): string {
  return `${isInverted ? '/' : ''}${chip}${chip === 'test' ? '' : `${port}.${bit}`}`;
}

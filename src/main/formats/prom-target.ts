// Which pin level a board takes for a 1. A chip holds physical levels, and this is the only place that inverts them.
// MCS-4 Micro Computer Set Users Manual, on the SIM4 boards and the 4008/4009; MCS-40 User's Manual, on the 4289.

export const PROM_TARGETS = ['intellec8', 'sim4', '4289', '4289-inverted'] as const;

export type PromTarget = (typeof PROM_TARGETS)[number];

/** In positive logic a 1 is a high pin, BNPF's P. In negative logic it is a low pin, N. */
export type Polarity = 'positive' | 'negative';

interface Wiring {
  readonly boards: string;
  readonly polarity: Polarity;
}

const WIRING: Readonly<Record<PromTarget, Wiring>> = {
  intellec8: { boards: "the Intellec 8's PROM card", polarity: 'positive' },
  sim4: { boards: 'a SIM4-01 or SIM4-02', polarity: 'negative' },
  '4289': { boards: 'a 4289 or 4008/4009 board with its PROMs wired direct', polarity: 'positive' },
  '4289-inverted': { boards: 'a 4289 board with inverters after its PROMs', polarity: 'negative' },
};

const PLAIN_WORDS: Readonly<Record<Polarity, string>> = {
  positive: 'a 1 is a high pin (P), so the chip holds the bytes as they are',
  negative: 'a 1 is a low pin (N), so the chip holds the complement of each byte',
};

function polarityOf(target: PromTarget): Polarity {
  return WIRING[target].polarity;
}

/** To follow "for". */
export function boardsOf(target: PromTarget): string {
  return WIRING[target].boards;
}

/** A clause, with no capital and no full stop. */
export function polarityInWords(target: PromTarget): string {
  return PLAIN_WORDS[polarityOf(target)];
}

/** What must be in a chip for the target to read these bytes. */
export function cellsFor(target: PromTarget, trueBytes: Uint8Array): Uint8Array {
  return polarityOf(target) === 'negative' ? complementOf(trueBytes) : Uint8Array.from(trueBytes);
}

/** What the target reads from a chip with these cells. Inverting undoes itself. */
export function trueBytesOf(target: PromTarget, cells: Uint8Array): Uint8Array {
  return cellsFor(target, cells);
}

/** Only for a user who asks for the complement itself. All else names a target. */
export function complementOf(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(bytes, (byte) => byte ^ 0xff);
}

// Which pin level a board takes for a 1. A chip holds physical levels, and this is the only place that inverts them.
// MCS-4 Micro Computer Set Users Manual, on the SIM4 boards and the 4008/4009; MCS-40 User's Manual, on the 4289.

import { type BurnTarget, type Polarity, type PromTarget, TARGET_FACTS } from '../../preload/protocol';

/** For BNPF that is read without saying what it was made for. */
export const NAME_THE_BOARD =
  'add --from sim4 if N is a 1 in the program, or --from 4289 or intellec8 if P is';

/** For a 4004 program that is written as BNPF with no target. */
export const BNPF_CAUTION = 'P is a 1; a SIM4 needs the opposite, which intellec prom build writes';

const PLAIN_WORDS: Readonly<Record<Polarity, string>> = {
  positive: 'a 1 is a high pin (P), so the chip holds the bytes as they are',
  negative: 'a 1 is a low pin (N), so the chip holds the complement of each byte',
};

function polarityOf(target: PromTarget): Polarity {
  return TARGET_FACTS[target].polarity as Polarity;
}

/** To follow "for". */
export function boardsOf(target: BurnTarget): string {
  return TARGET_FACTS[target].boards;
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

/** Only for the complement itself, as when a user asks for it. All else names a target. */
export function complementOf(bytes: Uint8Array): Uint8Array {
  return Uint8Array.from(bytes, (byte) => byte ^ 0xff);
}

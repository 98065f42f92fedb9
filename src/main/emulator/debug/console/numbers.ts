// Numbers as the console reads and shows them. Multi-ICE Operating Instructions, table 3-1.

import { InputError } from '../../../formats/input-error';

export type Radix = 'Y' | 'Q' | 'T' | 'H';

export const TRUE = 0xffff;
export const RADIXES: readonly Radix[] = ['Y', 'Q', 'T', 'H'];

const BASES = { Y: 2, Q: 8, O: 8, T: 10, K: 10, H: 16 } as const;
const BASE_NAMES = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hexadecimal' } as const;
const NUMBER = /^([\dA-F]+)([YQOTKH])?$/;

/** A condition looks at bit 0 alone. */
export const isTrue = (value: number): boolean => (value & 1) === 1;

/** Undefined if it is no number. It may be too large for a word. */
export function numberIn(word: string, radix: Radix): number | undefined {
  const [, digits, suffix = radix] = NUMBER.exec(word) ?? [];
  if (digits === undefined) return undefined;
  const base = BASES[suffix as keyof typeof BASES];
  if ([...digits].some((digit) => parseInt(digit, 16) >= base)) return undefined;
  return parseInt(digits, base) * (suffix === 'K' ? 1024 : 1);
}

export function readNumber(word: string, radix: Radix): number {
  const value = numberIn(word, radix);
  if (value === undefined) {
    const suffix = (NUMBER.exec(word)?.[2] ?? radix) as keyof typeof BASES;
    throw new InputError(`${word} is not a number in ${BASE_NAMES[BASES[suffix]]}`);
  }
  if (value > 0xffff) throw new InputError(`${word} is too large for 16 bits`);
  return value;
}

/** With zeros in front to make up `bits`, except in decimal. */
export function showNumber(value: number, radix: Radix, bits = 1): string {
  const base = BASES[radix];
  const width = radix === 'T' ? 1 : Math.ceil(bits / Math.log2(base));
  return value.toString(base).toUpperCase().padStart(width, '0') + radix;
}

export const showAddress = (address: number): string => showNumber(address, 'H', 16);

/** A small negative number, and so TRUE, fits anything. */
export function fitted(value: number, bits: number, holder: string): number {
  const beyond = value >> bits;
  if (beyond !== 0 && beyond !== 0xffff >> bits)
    throw new InputError(`${showNumber(value, 'H')} is too large for ${holder}`);
  return value & (2 ** bits - 1);
}

// The ways to write a number: Intel's suffixes (MCS-8 Assembly Language Programming Manual, section 3.1.4),
// and the prefixes of Motorola and C.

import { invalid } from './statement';
import type { Span, Token } from './statement';

const RADIX_BY_SUFFIX: ReadonlyMap<string, number> = new Map(
  Object.entries({ H: 16, D: 10, O: 8, Q: 8, B: 2 }),
);
const RADIX_NAMES: Partial<Record<number, string>> = {
  2: 'binary',
  8: 'octal',
  10: 'decimal',
  16: 'hexadecimal',
};
const PREFIXED = /^(?:(?:\$|0X)([\dA-F]+)|(?:%|0B)([01]+))$/;

/** The number with these digits, or an invalid token that says why there is none. */
export function numberToken(word: Span, digits: string, radix: number, bits: number): Token {
  const { text, start, end } = word;
  let value = digits === '' ? NaN : 0;
  for (let index = 0; index < digits.length; index++) value = value * radix + parseInt(digits[index], radix);
  if (Number.isNaN(value))
    return invalid(word, `${text} is not a valid ${RADIX_NAMES[radix] ?? `base ${radix}`} number`);
  if (value >= 2 ** bits) return invalid(word, `${text} does not fit in ${bits} bits`);
  return { kind: 'number', text, start, end, value };
}

export function suffixedNumber(word: Span, bits: number): Token {
  const radix = RADIX_BY_SUFFIX.get(word.text[word.text.length - 1]);
  return numberToken(word, radix ? word.text.slice(0, -1) : word.text, radix ?? 10, bits);
}

/** `$7F`, `0x7F`, `%101` or `0b101`. */
export function prefixedNumber(word: Span, bits: number): Token | undefined {
  const [, hexadecimal, binary] = PREFIXED.exec(word.text) ?? [];
  if (hexadecimal) return numberToken(word, hexadecimal, 16, bits);
  return binary ? numberToken(word, binary, 2, bits) : undefined;
}

export const beginsWithDigit = ({ text }: Span): boolean =>
  text.charCodeAt(0) >= 0x30 && text.charCodeAt(0) <= 0x39;

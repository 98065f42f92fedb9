// What the calculator should print, by exact arithmetic on fractions.

import type { CalculatorSwitches } from '../../../src/preload/protocol/machines/busicom';

export interface Fraction {
  top: bigint;
  /** Positive, or 0 where there is no answer. */
  bottom: bigint;
}

export const FLOAT: CalculatorSwitches = { decimals: 0, rounding: 'float' };
export const NO_ANSWER = { top: 1n, bottom: 0n };
const TOO_LONG = 10n ** 14n;

export function fraction(text: string): Fraction {
  const [whole, decimals = ''] = text.split('.');
  return { top: BigInt(whole + decimals), bottom: 10n ** BigInt(decimals.length) };
}

export const negated = ({ top, bottom }: Fraction) => ({ top: -top, bottom });
export const product = (a: Fraction, b: Fraction) => ({ top: a.top * b.top, bottom: a.bottom * b.bottom });
export const sum = (a: Fraction, b: Fraction) => ({
  top: a.top * b.bottom + b.top * a.bottom,
  bottom: a.bottom * b.bottom,
});

export function quotient(a: Fraction, b: Fraction): Fraction {
  const sign = b.top < 0n ? -1n : 1n;
  return { top: sign * a.top * b.bottom, bottom: sign * a.bottom * b.top };
}

/** To 40 places, with a 1 after them if it goes on. */
export function root({ top, bottom }: Fraction): Fraction {
  if (top < 0n) return NO_ANSWER;
  const square = (top * 10n ** 80n) / bottom;
  let guess = 10n ** 48n;
  while (guess * guess > square) guess = (guess + square / guess) / 2n;
  return { top: guess * 10n + (guess * guess === square ? 0n : 1n), bottom: 10n ** 41n };
}

/** Null for an overflow. */
export function fitted({ top, bottom }: Fraction, { decimals, rounding }: CalculatorSwitches) {
  if (bottom === 0n) return null;
  for (let places = rounding === 'float' ? 13 : decimals; places >= 0; places--) {
    const scaled = (top < 0n ? -top : top) * 10n ** BigInt(places);
    const rest = scaled % bottom;
    const isRaised = rounding === 'round' && 2n * rest >= bottom;
    const digits = scaled / bottom + (isRaised ? 1n : 0n);
    if (digits >= TOO_LONG) continue;
    const padded = String(digits).padStart(places + 1, '0');
    const full = places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
    const text = rounding === 'float' && rest === 0n && places > 0 ? full.replace(/\.?0*$/, '') : full;
    const isNegative = top < 0n && digits > 0n;
    return { text, isRaised, isNegative, value: fraction(isNegative ? `-${text}` : text) };
  }
  return null;
}

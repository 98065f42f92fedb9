// Ranges of addresses, which the manual calls partitions: one address, A TO B, or A LENGTH N.

import { InputError } from '../../../formats/input-error';
import { type Expression, parseAddress } from './expression-syntax';
import { showAddress } from './numbers';
import type { Scanner } from './scanner';
import type { Session } from './session';
import { type Space, within } from './spaces';

export interface RangeSyntax {
  readonly start: Expression;
  readonly end?: { readonly by: 'TO' | 'LENGTH'; readonly value: Expression };
}

/** Both are included. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export function parseRange(scanner: Scanner): RangeSyntax {
  const start = parseAddress(scanner);
  const by = scanner.accept('TO', 'LENGTH');
  return by === undefined ? { start } : { start, end: { by, value: parseAddress(scanner) } };
}

/** A length counts the space's values, so for WORD it is in words. */
export function rangeOf({ start, end }: RangeSyntax, space: Space, session: Session): Range {
  const low = within(space, session.value(start));
  if (end === undefined) return { low, high: low };
  const value = session.datum(end.value);
  if (end.by === 'LENGTH' && value === 0) throw new InputError('a LENGTH must be 1 or more');
  const high = end.by === 'TO' ? value : low + (value - 1) * space.stride;
  if (high < low)
    throw new InputError(`the range runs backwards, from ${showAddress(low)} to ${showAddress(high)}`);
  return { low, high: within(space, high) };
}

export function addressesIn({ low, high }: Range, stride: number): number[] {
  return Array.from({ length: Math.floor((high - low) / stride) + 1 }, (_, index) => low + index * stride);
}

// The operators of the MCS-8 Assembly Language Programming Manual, section 3.1.5, with HIGH, LOW and relations.
//
// Values have 16 bits and a sign. The manual allows `DB -3` yet forbids `MVI H,NOT 0`, which 16 bits alone
// cannot tell apart: so + - and * keep the sign, and the other operators work on the 16 bits.

import type { Token } from './statement';

const PRECEDENCE = { or: 1, and: 2, not: 3, relation: 4, sum: 5, product: 6, byte: 7 } as const;

export interface BinaryOperator {
  readonly precedence: number;
  readonly divides?: boolean;
  readonly apply: (left: number, right: number) => number;
}

export interface PrefixOperator {
  readonly precedence: number;
  readonly apply: (value: number) => number;
}

type Apply = BinaryOperator['apply'];

const signed = (precedence: number, apply: Apply): BinaryOperator => ({
  precedence,
  apply: (left, right) => (apply(left, right) % 0x10000) | 0,
});
const unsigned = (precedence: number, apply: Apply): BinaryOperator => ({
  precedence,
  apply: (left, right) => apply(left & 0xffff, right & 0xffff) & 0xffff,
});
/** True is all ones, and fits a byte as well as a word. */
const relation = (holds: (difference: number) => boolean): BinaryOperator => ({
  precedence: PRECEDENCE.relation,
  apply: (left, right) => (holds((left & 0xffff) - (right & 0xffff)) ? -1 : 0),
});

const RELATIONS: readonly [word: string, marks: string, BinaryOperator][] = [
  ['EQ', '=', relation((difference) => difference === 0)],
  ['NE', '<>', relation((difference) => difference !== 0)],
  ['LT', '<', relation((difference) => difference < 0)],
  ['LE', '<=', relation((difference) => difference <= 0)],
  ['GT', '>', relation((difference) => difference > 0)],
  ['GE', '>=', relation((difference) => difference >= 0)],
];

export const BINARY_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map([
  ['*', signed(PRECEDENCE.product, (left, right) => left * right)],
  ['/', { ...unsigned(PRECEDENCE.product, (left, right) => left / right), divides: true }],
  ['MOD', { ...unsigned(PRECEDENCE.product, (left, right) => left % right), divides: true }],
  ['SHL', unsigned(PRECEDENCE.product, (left, right) => (right > 15 ? 0 : left << right))],
  ['SHR', unsigned(PRECEDENCE.product, (left, right) => (right > 15 ? 0 : left >> right))],
  ['+', signed(PRECEDENCE.sum, (left, right) => left + right)],
  ['-', signed(PRECEDENCE.sum, (left, right) => left - right)],
  ...RELATIONS.flatMap(([word, marks, operator]) => [[word, operator] as const, [marks, operator] as const]),
  ['AND', unsigned(PRECEDENCE.and, (left, right) => left & right)],
  ['OR', unsigned(PRECEDENCE.or, (left, right) => left | right)],
  ['XOR', unsigned(PRECEDENCE.or, (left, right) => left ^ right)],
]);

export const PREFIX_OPERATORS: ReadonlyMap<string, PrefixOperator> = new Map<string, PrefixOperator>([
  ['HIGH', { precedence: PRECEDENCE.byte, apply: (value) => (value >> 8) & 0xff }],
  ['LOW', { precedence: PRECEDENCE.byte, apply: (value) => value & 0xff }],
  ['+', { precedence: PRECEDENCE.sum, apply: (value) => value }],
  ['-', { precedence: PRECEDENCE.sum, apply: (value) => 0 - value }],
  ['NOT', { precedence: PRECEDENCE.not, apply: (value) => ~value & 0xffff }],
]);

/** Whether the token can only begin a value, and so cannot carry on from one before it. */
export function beginsValue(token: Token | undefined): boolean {
  if (token?.kind === 'mark') return token.text === '(' || token.text === '$';
  return token !== undefined && !(token.kind === 'name' && BINARY_OPERATORS.has(token.text));
}

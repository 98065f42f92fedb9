// The grammar of expressions. Multi-ICE Operating Instructions, table 3-3.

import { InputError } from '../../../formats/input-error';
import { MOST_PARENTHESES } from './limits';
import type { Scanner } from './scanner';
import { SPACE_NAMES } from './spaces';

export const RELATIONS = ['=', '<>', '<', '>', '<=', '>='] as const;

/** From the loosest to the tightest. */
const LEVELS = [
  { binary: ['OR', 'XOR'] },
  { binary: ['AND'] },
  { unary: ['NOT'] },
  { binary: RELATIONS },
  { unary: SPACE_NAMES },
  { binary: ['MASK'] },
  { binary: ['+', '-'] },
  { binary: ['*', '/', 'MOD'] },
  { unary: ['+', '-'] },
] as const;

export const BINARY_OPERATORS = LEVELS.flatMap((level) => ('binary' in level ? level.binary : []));
const UNARY_OPERATORS = LEVELS.flatMap((level) => ('unary' in level ? level.unary : []));
export type BinaryOperator = (typeof BINARY_OPERATORS)[number];
export type UnaryOperator = (typeof UNARY_OPERATORS)[number];

/** The loosest operators that may stand outside parentheses. The others belong to the command around it. */
const LOOSEST = { anything: 0, conjunction: 1, address: 4 } as const;

/** Words stay as they were written, since SUFFIX and the processor may change before a line is run. */
export type Expression =
  | { readonly kind: 'word' | 'symbol' | 'line' | 'string'; readonly text: string }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    };

export function parseExpression(scanner: Scanner, context: keyof typeof LOOSEST = 'anything'): Expression {
  return parseLevel(scanner, LOOSEST[context], 0);
}

export const parseAddress = (scanner: Scanner): Expression => parseExpression(scanner, 'address');

function parseLevel(scanner: Scanner, index: number, depth: number): Expression {
  const level = LEVELS.at(index);
  if (level === undefined) return parseOperand(scanner, depth);
  const tighter = (): Expression => parseLevel(scanner, index + 1, depth);
  if ('unary' in level) {
    const operator = scanner.accept<UnaryOperator>(...level.unary);
    return operator === undefined ? tighter() : { kind: 'unary', operator, operand: tighter() };
  }
  for (let left = tighter(); ;) {
    const operator = scanner.accept<BinaryOperator>(...level.binary);
    if (operator === undefined) return left;
    left = { kind: 'binary', operator, left, right: tighter() };
  }
}

function parseOperand(scanner: Scanner, depth: number): Expression {
  if (scanner.accept('(')) {
    if (depth === MOST_PARENTHESES)
      throw new InputError(`parentheses nest more than ${MOST_PARENTHESES} deep`);
    const inner = parseLevel(scanner, 0, depth + 1);
    scanner.expect(')');
    return inner;
  }
  const loose = scanner.sees(UNARY_OPERATORS);
  if (loose !== undefined)
    throw new InputError(`after another operator, ${loose} and its operand need parentheses around them`);
  const { kind, text } = scanner.next;
  if (kind === 'mark' || kind === 'end') return scanner.missing('a value');
  scanner.take();
  return { kind, text };
}

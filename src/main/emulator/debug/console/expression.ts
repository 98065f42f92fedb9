// The values of expressions, for the console and for the workbench's fields. All are unsigned 16-bit words.
// Multi-ICE Operating Instructions, chapter 3.

import { InputError } from '../../../formats/input-error';
import type { Processor } from '../../cpus/processor';
import { type BinaryOperator, type Expression, parseExpression } from './expression-syntax';
import { findSymbol, lineAddress, registerNamed, type Scope, symbolValue } from './names';
import { isTrue, numberIn, readNumber, TRUE } from './numbers';
import { Scanner, spells } from './scanner';
import { spaceOf, within } from './spaces';

export type { Scope };

/** It is handed the processor, which may be that of a bench that replays the past. */
type Formula = (processor: Processor) => number;

/** Throws an InputError that gives the cause. */
export function evaluate(text: string, scope: Scope): number {
  return valueOf(parseWhole(text), scope);
}

/** For a `Watch`. Symbols keep the values that they have now. Throws an InputError that gives the cause. */
export function compileCondition(text: string, scope: Scope): (processor: Processor) => boolean {
  return conditionOf(parseWhole(text), scope);
}

export function valueOf(expression: Expression, scope: Scope): number {
  return compile(expression, scope)(scope.processor);
}

/** A condition that cannot be worked out, as when it divides by zero, is met: the program stops at the trouble. */
export function conditionOf(expression: Expression, scope: Scope): (processor: Processor) => boolean {
  const formula = compile(expression, scope);
  return (processor) => {
    try {
      return isTrue(formula(processor));
    } catch (error) {
      if (error instanceof InputError) return true;
      throw error;
    }
  };
}

/** The manual writes F for the number, so only RF is the flag byte. */
export function readsAsRegister(word: string, { processor, radix = 'H' }: Scope): boolean {
  return !/^\d/.test(word) && (word !== 'F' || radix !== 'H') && registerNamed(word, processor) !== undefined;
}

function parseWhole(text: string): Expression {
  const scanner = new Scanner(text);
  const expression = parseExpression(scanner);
  scanner.expectEnd();
  return expression;
}

const constant =
  (value: number): Formula =>
  () =>
    value;
const truth = (holds: boolean): number => (holds ? TRUE : 0);

function divisor(value: number): number {
  if (value === 0) throw new InputError('division by zero');
  return value;
}

const OPERATIONS: Readonly<Record<BinaryOperator, (left: number, right: number) => number>> = {
  '*': (left, right) => left * right,
  '/': (left, right) => Math.floor(left / divisor(right)),
  MOD: (left, right) => left % divisor(right),
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  MASK: (left, right) => left & right,
  '=': (left, right) => truth(left === right),
  '<>': (left, right) => truth(left !== right),
  '<': (left, right) => truth(left < right),
  '>': (left, right) => truth(left > right),
  '<=': (left, right) => truth(left <= right),
  '>=': (left, right) => truth(left >= right),
  AND: (left, right) => left & right,
  OR: (left, right) => left | right,
  XOR: (left, right) => left ^ right,
};

function compile(expression: Expression, scope: Scope): Formula {
  switch (expression.kind) {
    case 'word':
      return compileWord(expression.text, scope);
    case 'symbol':
      return constant(symbolValue(expression.text.slice(1), scope));
    case 'line':
      return constant(lineAddress(expression.text, scope));
    case 'string': {
      const codes = asciiCodes(expression.text);
      if (codes.length !== 1) throw new InputError(`'${expression.text}' is not a single character`);
      return constant(codes[0]);
    }
    case 'binary': {
      const [left, right] = [compile(expression.left, scope), compile(expression.right, scope)];
      const operation = OPERATIONS[expression.operator];
      return (processor) => operation(left(processor), right(processor)) & 0xffff;
    }
    case 'unary': {
      const { operator } = expression;
      const operand = compile(expression.operand, scope);
      if (operator === '+') return operand;
      if (operator === '-') return (processor) => -operand(processor) & 0xffff;
      if (operator === 'NOT') return (processor) => operand(processor) ^ 0xffff;
      const space = spaceOf(operator, scope.processor);
      return (processor) => space.peek(processor, within(space, operand(processor)));
    }
  }
}

/** A symbol may go without its dot where nothing else could be meant. */
function compileWord(word: string, scope: Scope): Formula {
  const { radix = 'H' } = scope;
  if (readsAsRegister(word, scope)) return (processor) => registerNamed(word, processor)?.value ?? 0;
  const symbol = findSymbol(word, scope);
  if (/^\d/.test(word) || numberIn(word, radix) !== undefined) {
    if (symbol !== undefined)
      throw new InputError(`${word} may be the symbol .${word} or the number 0${word}`);
    return constant(readNumber(word, radix));
  }
  if (word === 'TRUE' || word === 'FALSE') return constant(truth(word === 'TRUE'));
  if (symbol !== undefined && word !== 'HALTED') return constant(symbol & 0xffff);
  if (spells(word, 'HALTED')) return ({ whyStopped }) => truth(whyStopped !== null);
  const cause = `${word} is not a number, a symbol or a register of the ${scope.processor.family}`;
  const hasSymbols = scope.program.symbols.size > 0;
  throw new InputError(hasSymbols ? cause : `${cause}; a source's labels are known once it is loaded`);
}

export function asciiCodes(text: string): number[] {
  return [...text].map((character) => {
    if (character > '\x7f') throw new InputError(`${character} is not an ASCII character`);
    return character.charCodeAt(0);
  });
}

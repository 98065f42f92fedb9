import type { Cpu, Instruction } from './cpus/cpu';
import { SourceError } from './diagnostics';
import { LIMITS } from './limits';
import { BINARY_OPERATORS, PREFIX_OPERATORS, beginsValue } from './operators';
import type { PrefixOperator } from './operators';
import { isMark } from './statement';
import type { Operand, Token } from './statement';

/** Undefined where it rests on a name that has no value, perhaps only not yet. */
export type Value = number | undefined;

export interface Environment {
  readonly cpu: Cpu;
  /** The value of `$`. */
  here(): number;
  isDefined(name: string): boolean;
  valueOf(name: Token): Value;
  /** A value is wrong, though the form is right. */
  reject(message: string, offset: number): void;
}

/** Evaluates as it parses, by precedence climbing. Throws a SourceError if the form is wrong. */
export function evaluate(operand: Operand, environment: Environment): Value {
  return new Evaluation(operand, environment).whole();
}

/** The character codes of a string. */
export function asciiOf(token: Token): number[] {
  const codes: number[] = [];
  for (const character of token.text) {
    if (character > '\x7f')
      throw new SourceError(`${character} in this string is not an ASCII character`, token.start);
    codes.push(character.charCodeAt(0));
  }
  return codes;
}

class Evaluation {
  private readonly tokens: readonly Token[];
  private next = 0;
  private depth = 0;

  constructor(
    private readonly operand: Operand,
    private readonly environment: Environment,
  ) {
    this.tokens = operand.tokens;
  }

  whole(): Value {
    const value = this.tighterThan(0);
    if (this.next < this.tokens.length) throw this.leftOver(this.tokens[this.next]);
    return value;
  }

  private tighterThan(precedence: number): Value {
    let left = this.term(precedence);
    for (let token; (token = this.tokens.at(this.next)) && token.kind !== 'string';) {
      const following = this.tokens.at(this.next + 1);
      const pair = following?.kind === 'mark' ? BINARY_OPERATORS.get(token.text + following.text) : undefined;
      const operator = pair ?? BINARY_OPERATORS.get(token.text);
      if (!operator || operator.precedence <= precedence) break;
      this.next += pair ? 2 : 1;
      let right = this.tighterThan(operator.precedence);
      if (operator.divides && right === 0) {
        this.environment.reject('division by zero', token.start);
        right = undefined;
      }
      left = left === undefined || right === undefined ? undefined : operator.apply(left, right);
    }
    return left;
  }

  private term(precedence: number): Value {
    const token = this.tokens.at(this.next++);
    if (!token) throw new SourceError('a value is missing', this.tokens.at(-1)?.end ?? this.operand.start);
    if (token.kind === 'number') return token.value;
    if (token.kind === 'string') return this.characters(token);
    if (token.kind === 'invalid') throw new SourceError(token.problem, token.start);

    const prefix = this.prefixOperator(token);
    if (prefix) {
      const value = this.nested(token, () => this.tighterThan(Math.max(prefix.precedence, precedence)));
      return value === undefined ? undefined : prefix.apply(value);
    }
    if (token.kind === 'name') return this.environment.valueOf(token);
    if (token.text === '$') return this.environment.here();
    if (token.text === '(') return this.nested(token, () => this.bracketed(token));
    throw new SourceError(`a value is missing before ${token.text}`, token.start);
  }

  /** HIGH and LOW are also popular names: `LOW+1` adds to the symbol if there is one. */
  private prefixOperator(token: Token): PrefixOperator | undefined {
    const operator = PREFIX_OPERATORS.get(token.text);
    if (!operator || token.kind === 'mark') return operator;
    const following = this.tokens.at(this.next);
    return beginsValue(following) ||
      (following && !this.environment.isDefined(token.text) && this.mayBeginValue())
      ? operator
      : undefined;
  }

  /** A sign, or an operator's word that the program uses as a name. */
  private mayBeginValue(): boolean {
    const token = this.tokens[this.next];
    return isMark(token, '-') || isMark(token, '+') || this.environment.isDefined(token.text);
  }

  private nested(token: Token, inner: () => Value): Value {
    if (++this.depth > LIMITS.expressionDepth) {
      throw new SourceError(
        `this expression is nested more than ${LIMITS.expressionDepth} deep`,
        token.start,
      );
    }
    const value = inner();
    this.depth--;
    return value;
  }

  private bracketed(open: Token): Value {
    const instruction = this.instructionAhead();
    const value = instruction ? this.opcode(instruction) : this.tighterThan(0);
    const close = this.tokens.at(this.next++);
    if (!close) throw new SourceError('this ( is never closed', open.start);
    if (!isMark(close, ')')) throw this.leftOver(close);
    return value;
  }

  private instructionAhead(): Instruction | undefined {
    const [word, following] = [this.tokens.at(this.next), this.tokens.at(this.next + 1)];
    if (word?.kind !== 'name') return undefined;
    const alone = isMark(following, ')') && !this.environment.isDefined(word.text);
    return alone || beginsValue(following) ? this.environment.cpu.instructions.get(word.text) : undefined;
  }

  /** An instruction in brackets stands for its first byte, so its data or address may be left out. */
  private opcode(instruction: Instruction): Value {
    const word = this.tokens[this.next++];
    const values = instruction.operands.map((kind, index) => {
      if (isMark(this.tokens[this.next], ')')) {
        if (kind.size === 0) throw new SourceError(`${word.text} lacks an operand`, word.start);
        return 0;
      }
      if (index > 0 && !isMark(this.tokens[this.next++], ',')) {
        throw new SourceError(`${word.text} needs a comma between its operands`, word.start);
      }
      const value = this.tighterThan(0);
      const problem = value === undefined ? undefined : kind.problem(value, this.environment.here());
      if (problem) this.environment.reject(problem, word.start);
      return value;
    });
    if (!values.every((value) => value !== undefined)) return undefined;
    const problem = instruction.problem?.(values);
    if (problem) this.environment.reject(problem, word.start);
    return instruction.encode(values)[0];
  }

  private characters(token: Token): number {
    const codes = asciiOf(token);
    if (codes.length === 0 || codes.length > 2) {
      throw new SourceError('a string used as a number must have one or two characters', token.start);
    }
    return codes.reduce((value, code) => (value << 8) | code);
  }

  private leftOver(token: Token): SourceError {
    if (token.kind === 'invalid') return new SourceError(token.problem, token.start);
    if (isMark(token, ')')) return new SourceError('this ) closes nothing', token.start);
    if (!beginsValue(token)) return new SourceError(`${token.text} is out of place`, token.start);
    const shown = token.kind === 'string' ? 'this string' : token.text;
    return new SourceError(`an operator, a comma or a ; is missing before ${shown}`, token.start);
  }
}

import type { Cpu, Instruction } from './cpus/cpu';
import { SourceError } from './diagnostics';
import { LIMITS } from './limits';
import { beginsValue } from './operators';
import type { BinaryOperator, Operators, PrefixOperator } from './operators';
import { isMark } from './statement';
import type { Operand, Token } from './statement';
import { isReal } from './value';
import type { KnownValue, Value } from './value';

export interface ExpressionRules extends Operators {
  /** Where the first of two characters goes in a word. With `strings`, high, and a string is a value of its own. */
  readonly characters: 'first is high' | 'first is low' | 'strings' | 'one only';
  /**
   * Where a mnemonic that no label has taken stands for its opcode. It always does in brackets, or as a whole
   * byte. `unmistakable` leaves out the places where a missing label is likelier, as in `CALL SUB`.
   */
  readonly mnemonics: 'bracketed' | 'unmistakable' | 'anywhere' | 'nowhere';
  /** A word that is true if nothing follows it, and swallows whatever does. */
  readonly emptinessTest?: string;
}

/** A function is given its arguments unevaluated, since some ask about a name and not its value. */
export type ExpressionFunction = (
  operands: readonly Operand[],
  environment: Environment,
  name: Token,
) => Value;

export interface Environment {
  readonly cpu: Cpu;
  readonly rules: ExpressionRules;
  /** Shared with the expressions that functions evaluate, since they nest in the same stack. */
  readonly nesting: { depth: number };
  /** The value of `$`. */
  here(): number;
  isDefined(name: string): boolean;
  valueOf(name: Token): Value;
  functionNamed(name: string): ExpressionFunction | undefined;
  codesOf(text: string, offset: number): number[];
  /** A value is wrong, though the form is right. */
  reject(message: string, offset: number): void;
  /** Another dialect may give this expression another value. */
  noteDispute(): void;
  noteEmptinessTest(word: Token): void;
}

/** Evaluates as it parses, by precedence climbing. Throws a SourceError if the form is wrong. */
export function evaluate(operand: Operand, environment: Environment): Value {
  const { tokens } = operand;
  // Most operands are one number or one name.
  if (tokens.length === 1) {
    const token = tokens[0];
    if (token.kind === 'number') return token.value;
    if (token.kind === 'name' && token.text !== environment.rules.emptinessTest)
      return environment.valueOf(token);
  }
  return new Evaluation(operand, environment).whole();
}

/** A string becomes the codes of its characters, side by side. */
export function integerOf(value: Value, environment: Environment, offset: number): number | undefined {
  if (typeof value !== 'object') return value;
  if (isReal(value)) {
    environment.reject('an integer is expected here, not a floating-point number', offset);
    return undefined;
  }
  const codes = environment.codesOf(value.text, offset);
  if (codes.length >= 1 && codes.length <= 4) return codes.reduce((sum, code) => sum * 0x100 + code);
  environment.reject('a string used as a number must have one to four characters', offset);
  return undefined;
}

class Evaluation {
  private readonly tokens: readonly Token[];
  private readonly rules: ExpressionRules;
  private next = 0;
  /** In a part whose value cannot matter, so its names need none. */
  private skipping = false;

  constructor(
    private readonly operand: Operand,
    private readonly environment: Environment,
  ) {
    this.tokens = operand.tokens;
    this.rules = environment.rules;
  }

  whole(): Value {
    const value = this.tighterThan(0);
    if (this.next < this.tokens.length) throw this.leftOver(this.tokens[this.next]);
    return value;
  }

  private tighterThan(precedence: number): Value {
    const { binary } = this.rules;
    let left = this.term(precedence);
    while (this.next < this.tokens.length && this.tokens[this.next].kind !== 'string') {
      const token = this.tokens[this.next];
      const following = this.tokens.at(this.next + 1);
      const pair = following?.kind === 'mark' ? binary.get(token.text + following.text) : undefined;
      const operator = pair ?? binary.get(token.text);
      if (!operator || operator.precedence <= precedence) break;
      this.next += pair ? 2 : 1;
      const settled = typeof left === 'number' ? operator.shortCut?.(left) : undefined;
      const wasSkipping = this.skipping;
      this.skipping ||= settled !== undefined;
      const right = this.tighterThan(operator.precedence);
      this.skipping = wasSkipping;
      left = settled ?? this.combined(left, operator, right, token.start);
    }
    return left;
  }

  private combined(left: Value, operator: BinaryOperator, right: Value, offset: number): Value {
    if (operator.divides && (isReal(right) ? right.real : right) === 0)
      return this.rejected('division by zero', offset);
    if (left === undefined || right === undefined) return undefined;
    if (typeof left === 'number' && typeof right === 'number') {
      if (operator.isDisputed?.(left, right)) this.environment.noteDispute();
      return this.checked(operator.apply(left, right), offset);
    }
    const result = operator.applyToOthers?.(left, right);
    if (result !== undefined) return this.checked(result, offset);
    const [first, second] = [left, right].map((value) => integerOf(value, this.environment, offset));
    return this.combined(first, operator, second, offset);
  }

  private checked(value: KnownValue, offset: number): Value {
    const isInRange =
      typeof value === 'number'
        ? Number.isSafeInteger(value)
        : isReal(value)
          ? Number.isFinite(value.real)
          : value.text.length <= LIMITS.lineLength;
    return isInRange ? value : this.rejected('the result is out of range', offset);
  }

  private rejected(message: string, offset: number): undefined {
    if (!this.skipping) this.environment.reject(message, offset);
    return undefined;
  }

  private term(precedence: number): Value {
    const token = this.tokens.at(this.next++);
    if (!token) throw new SourceError('a value is missing', this.tokens.at(-1)?.end ?? this.operand.start);
    if (token.kind === 'number') return token.value;
    if (token.kind === 'real') return { real: token.value };
    if (token.kind === 'string') return this.characters(token);
    if (token.kind === 'invalid') throw new SourceError(token.problem, token.start);

    const prefix = this.prefixOperator(token);
    if (prefix) return this.prefixed(prefix, token, precedence);
    if (token.kind === 'name') return this.named(token);
    if (token.text === '$') return this.environment.here();
    if (token.text === '(') return this.nested(token, () => this.bracketed(token));
    throw new SourceError(`a value is missing before ${token.text}`, token.start);
  }

  private named(name: Token): Value {
    const { environment } = this;
    if (name.text === this.rules.emptinessTest && !environment.isDefined(name.text)) {
      environment.noteEmptinessTest(name);
      const isEmpty = this.next === this.tokens.length;
      this.next = this.tokens.length;
      return isEmpty ? -1 : 0;
    }
    const called = isMark(this.tokens[this.next], '(') ? environment.functionNamed(name.text) : undefined;
    if (!called) return this.skipping ? undefined : environment.valueOf(name);
    const operands = this.functionArguments();
    const value = this.skipping ? undefined : this.nested(name, () => called(operands, environment, name));
    return value === undefined ? undefined : this.checked(value, name.start);
  }

  private functionArguments(): Operand[] {
    const open = this.tokens[this.next++];
    const operands: Operand[] = [];
    for (let first = this.next, depth = 0; this.next < this.tokens.length; this.next++) {
      const token = this.tokens[this.next];
      if (depth === 0 && (isMark(token, ',') || isMark(token, ')'))) {
        operands.push({ start: this.tokens[first].start, tokens: this.tokens.slice(first, this.next) });
        first = this.next + 1;
      }
      if (isMark(token, '(')) depth++;
      if (isMark(token, ')') && depth-- === 0) {
        this.next++;
        return operands;
      }
    }
    throw new SourceError('this ( is never closed', open.start);
  }

  /** HIGH and LOW are also popular names: `LOW+1` adds to the symbol if there is one. */
  private prefixOperator(token: Token): PrefixOperator | undefined {
    const operator = this.rules.prefix.get(token.text);
    if (!operator) return undefined;
    const following = this.tokens.at(this.next);
    if (token.kind === 'mark') {
      const pair =
        following?.kind === 'mark' ? this.rules.prefix.get(token.text + following.text) : undefined;
      if (pair) this.next++;
      return pair ?? operator;
    }
    return beginsValue(following, this.rules) ||
      (following && !this.environment.isDefined(token.text) && this.mayBeginValue())
      ? operator
      : undefined;
  }

  /** A sign, or an operator's word that the program uses as a name. */
  private mayBeginValue(): boolean {
    const token = this.tokens[this.next];
    return isMark(token, '-') || isMark(token, '+') || this.environment.isDefined(token.text);
  }

  private prefixed(operator: PrefixOperator, token: Token, precedence: number): Value {
    const value = this.nested(token, () => this.tighterThan(Math.max(operator.precedence, precedence)));
    if (operator.isDisputed) this.environment.noteDispute();
    if (operator.takesReal && isReal(value)) return { real: operator.apply(value.real) };
    const integer = integerOf(value, this.environment, token.start);
    return integer === undefined ? undefined : operator.apply(integer);
  }

  private nested(token: Token, inner: () => Value): Value {
    const { nesting } = this.environment;
    if (nesting.depth === LIMITS.expressionDepth)
      throw new SourceError(
        `this expression is nested more than ${LIMITS.expressionDepth} deep`,
        token.start,
      );
    nesting.depth++;
    try {
      return inner();
    } finally {
      nesting.depth--;
    }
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
    if (word?.kind !== 'name' || this.rules.mnemonics === 'nowhere') return undefined;
    const alone = isMark(following, ')') && !this.environment.isDefined(word.text);
    return alone || beginsValue(following, this.rules)
      ? this.environment.cpu.instructions.get(word.text)
      : undefined;
  }

  /** An instruction in brackets stands for its first byte, so its data or address may be left out. */
  private opcode(instruction: Instruction): Value {
    const word = this.tokens[this.next++];
    const mayLackFields = this.rules.mnemonics !== 'bracketed' && isMark(this.tokens[this.next], ')');
    const values = instruction.operands.map((kind, index) => {
      if (isMark(this.tokens[this.next], ')')) {
        if (kind.size === 0 && !mayLackFields)
          throw new SourceError(`${word.text} lacks an operand`, word.start);
        return 0;
      }
      if (index > 0 && !isMark(this.tokens[this.next++], ',')) {
        throw new SourceError(`${word.text} needs a comma between its operands`, word.start);
      }
      const value = integerOf(this.tighterThan(0), this.environment, word.start);
      const problem = value === undefined ? undefined : kind.problem(value, this.environment.here());
      if (problem) this.environment.reject(problem, word.start);
      return value;
    });
    if (!values.every((value) => value !== undefined)) return undefined;
    const problem = instruction.problem?.(values);
    if (problem) this.environment.reject(problem, word.start);
    return instruction.encode(values)[0];
  }

  private characters(token: Token & { readonly quote?: string }): KnownValue {
    const order = this.rules.characters;
    if (token.text.length === 2) this.environment.noteDispute();
    if (order === 'strings') return { text: token.text, isCharacterConstant: token.quote !== '"' };
    const codes = this.environment.codesOf(token.text, token.start);
    if (codes.length === 1) return codes[0];
    if (codes.length !== 2 || order === 'one only') {
      const allowed = order === 'one only' ? 'one character' : 'one or two characters';
      throw new SourceError(`a string used as a number must have ${allowed}`, token.start);
    }
    return order === 'first is high' ? (codes[0] << 8) | codes[1] : (codes[1] << 8) | codes[0];
  }

  private leftOver(token: Token): SourceError {
    if (token.kind === 'invalid') return new SourceError(token.problem, token.start);
    if (isMark(token, ')')) return new SourceError('this ) closes nothing', token.start);
    if (!beginsValue(token, this.rules)) return new SourceError(`${token.text} is out of place`, token.start);
    const shown = token.kind === 'string' ? 'this string' : token.text;
    return new SourceError(`an operator, a comma or a ; is missing before ${shown}`, token.start);
  }
}

// Finds the places where another well-known assembler makes other bytes of the same text. Each is found by
// asking the dialects' descriptions, so a new dialect brings its own warnings.

import { hexNumber } from '../formats/hex-digits';
import type { AssemblyError } from './assembly';
import type { OperandKind } from './cpus/cpu';
import type { Dialect, PassContext, Question } from './dialect';
import { LIMITS } from './limits';
import { stringIn } from './operands';
import { textOf } from './statement';
import type { Operand, Statement } from './statement';

export interface Disagreement extends Pick<Question, 'ifUsed' | 'isEvenChance' | 'isPeculiar'> {
  readonly warning: AssemblyError;
  /** The names of the dialects that disagree. */
  readonly rivals: readonly string[];
}

const ESCAPE = /\\(?:[abenrt\\'"]|\d{1,3}|x[\da-f]{1,2})/i;
/** Assemblers that have C's operators are split on their precedence, and on `^`. */
const C_OPERATOR = /[&|^~%]|<<|>>/;

const TOKENS_OF_TWO_OPERATIONS = 5;

function withoutPrecedence(dialect: Dialect): Dialect {
  const { expressions } = dialect;
  const binary = new Map(
    [...expressions.binary].map(([name, operator]) => [name, { ...operator, precedence: 1 }]),
  );
  return { ...dialect, expressions: { ...expressions, binary } };
}

export class Disagreements {
  /** By warning, since a repeat block asks the same in every round. */
  private readonly found = new Map<string, Disagreement>();

  private mayBeLeftToRight = false;

  constructor(
    private readonly pass: PassContext,
    private readonly rivals: readonly Dialect[],
  ) {}

  /** Once the pass is over. */
  all(): Disagreement[] {
    return [...this.found.values()].filter(
      ({ ifUsed }) => ifUsed === undefined || this.pass.symbols.isUsed(ifUsed),
    );
  }

  compare(question: Question): void {
    if (!this.isLooking) return;
    const here = question.outcome(this.pass.dialect);
    const others = this.rivals
      .map((rival) => ({ name: rival.name, outcome: question.outcome(rival) }))
      .filter(({ outcome }) => outcome !== undefined && outcome !== here);
    if (here === undefined || others.length === 0) return;
    const { subject, offset, ifUsed, isEvenChance, isPeculiar } = question;
    const elsewhere = others.map(({ name, outcome }) => `${outcome} with --dialect ${name}`).join(' and ');
    const warning = { ...this.pass.place(offset), message: `${subject} is ${here} here, but ${elsewhere}` };
    this.found.set(JSON.stringify(warning), {
      warning,
      rivals: others.map(({ name }) => name),
      ifUsed,
      isEvenChance,
      isPeculiar,
    });
  }

  compareOperand(operand: Operand, kind: OperandKind | undefined): void {
    if (!this.isLooking) return;
    const subject = textOf(operand.tokens, this.pass.line.text) || 'a value in this line';
    const outcome = (dialect: Dialect): string | undefined => {
      const value = this.pass.values.integerUnder(dialect, operand, kind);
      if (value === undefined) return undefined;
      // -1 and 0FFFFH are one word, and in a byte so is 0FFH.
      const isSmallNegative = kind?.size === 1 && (value < 0 || value >> 8 === 0xff);
      return hexNumber(isSmallNegative ? value & 0xff : value < 0 ? value & 0xffff : value);
    };
    const isCondition = kind?.names !== undefined;
    const isEvenChance = isCondition || C_OPERATOR.test(subject);
    this.compare({ subject, offset: operand.start, outcome, isEvenChance, isPeculiar: isCondition });
  }

  compareCondition(operand: Operand, value: number, isDisputed: boolean): void {
    if (!this.isLooking) return;
    const written = textOf(operand.tokens, this.pass.line.text);
    // Where `NOT 1` or `X AND 4` means nothing, a dialect has no opinion on its truth.
    const needsEvaluating = (dialect: Dialect): boolean =>
      isDisputed || dialect.isTrue(value) !== this.pass.dialect.isTrue(value);
    const outcome = (dialect: Dialect): string | undefined => {
      const isOwn = dialect === this.pass.dialect || !needsEvaluating(dialect);
      const result = isOwn ? value : this.pass.values.integerUnder(dialect, operand);
      return result === undefined ? undefined : String(dialect.isTrue(result));
    };
    const subject = `the condition ${written} (${hexNumber(value & 0xffff)})`;
    this.compare({ subject, offset: operand.start, outcome, isEvenChance: C_OPERATOR.test(written) });
  }

  compareLine(statements: readonly Statement[]): void {
    const { dialect, line } = this.pass;
    if (!this.isLooking) return;
    const { leftToRightDirective: sign } = dialect.recognition;
    if (sign) for (const statement of statements) this.compareWithLeftToRight(statement, sign);
    if (!dialect.hasStringEscapes && line.text.includes('\\'))
      for (const statement of statements) this.compareEscapes(statement);
    if (!dialect.commentEndsAtBang && line.text.includes('!')) this.compareComment();
  }

  private get isLooking(): boolean {
    return this.rivals.length > 0 && this.found.size < LIMITS.warnings;
  }

  /** No dialect here reads so, but a source with dotted directives may be for one that does. */
  private compareWithLeftToRight({ operation, operands }: Statement, sign: RegExp): void {
    const { dialect, line, values } = this.pass;
    this.mayBeLeftToRight ||= operation !== undefined && sign.test(line.text.slice(operation.start));
    if (!this.mayBeLeftToRight) return;
    for (const operand of operands.filter(({ tokens }) => tokens.length >= TOKENS_OF_TWO_OPERATIONS)) {
      const [here, there] = [dialect, withoutPrecedence(dialect)].map((rules) =>
        values.integerUnder(rules, operand),
      );
      if (here === undefined || there === undefined || ((here ^ there) & 0xffff) === 0) continue;
      const outcomes = `${hexNumber(here & 0xffff)} here, but ${hexNumber(there & 0xffff)} in TASM`;
      const subject = textOf(operand.tokens, line.text);
      this.pass.warn(
        `${subject} is ${outcomes}, which works from left to right; brackets settle it`,
        operand.start,
      );
    }
  }

  private compareEscapes({ operation, field }: Statement): void {
    // The name of a file may have backslashes too.
    if (operation && /^(INC|TITLE|SUBTTL)/.test(operation.text)) return;
    for (const { kind, text, start } of field) {
      const escape = kind === 'string' ? ESCAPE.exec(text)?.[0] : undefined;
      if (escape === undefined) continue;
      return this.compare({
        subject: escape,
        offset: start,
        outcome: ({ hasStringEscapes }) =>
          hasStringEscapes ? 'one character' : `${escape.length} characters`,
      });
    }
  }

  private compareComment(): void {
    const { text } = this.pass.line;
    const comment = /^\*|^(?:[^;'"]|'[^']*'|"[^"]*")*;/.exec(text)?.[0].length;
    if (comment === undefined) return;
    for (const { 1: rest, index } of text.slice(comment).matchAll(/!([^!;]*)/g)) {
      if (!this.makesBytes(this.pass.parse(` ${rest}`).at(0))) continue;
      return this.compare({
        subject: `! ${rest.trim()}`,
        offset: comment + index,
        outcome: ({ commentEndsAtBang }) => (commentEndsAtBang ? 'a statement' : 'part of the comment'),
      });
    }
  }

  /** `! RET` does, and `! Call me` does not. */
  private makesBytes(statement: Statement | undefined): boolean {
    if (!statement?.operation) return false;
    const { cpu, macros, symbols, values } = this.pass;
    const { operation, operands } = statement;
    const fits =
      ['DB', 'DW', 'DS'].includes(operation.text) ||
      macros.has(symbols.key(operation.text)) ||
      cpu.instructions.get(operation.text)?.operands.length === operands.length;
    return fits && operands.every((operand) => stringIn(operand) ?? values.ifAny(operand) !== undefined);
  }
}

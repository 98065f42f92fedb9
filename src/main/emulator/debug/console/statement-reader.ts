// Gathers lines into statements. A block is read, and checked, to its END before any of it runs.
// Multi-ICE Operating Instructions, chapter 4.

import { InputError } from '../../../formats/input-error';
import { parseCommand } from './commands';
import { ConsoleError, located } from './errors';
import { type Expression, parseExpression } from './expression-syntax';
import { DEEPEST_NESTING, LONGEST_BLOCK } from './limits';
import { parseArguments, parseMacroName } from './macros';
import { checkLength, Scanner } from './scanner';
import type { CommandBody, Line } from './session';
import { parseFileName } from './setting-commands';

export interface Branch {
  readonly line: Line;
  /** ELSE has none. */
  readonly condition?: Expression;
  readonly body: Statement[];
}

type Block =
  | { readonly kind: 'REPEAT'; readonly body: Statement[] }
  | { readonly kind: 'COUNT'; readonly count: Expression; readonly body: Statement[] }
  | { readonly kind: 'IF'; readonly branches: Branch[] }
  | { readonly kind: 'DEFINE MACRO'; readonly name: string; readonly lines: Line[] };

type Simple =
  | { readonly kind: 'command'; readonly action: CommandBody }
  | { readonly kind: 'WHILE' | 'UNTIL'; readonly condition: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly values: readonly string[] }
  | { readonly kind: 'INCLUDE'; readonly path: string }
  | { readonly kind: 'EXIT' };

export type Statement = (Block | Simple) & { readonly line: Line };

const END_OF_MACRO = /^\s*EM\s*(;|$)/i;
/** What follows END is only a reminder to the reader. */
const ENDS = ['ENDREPEAT', 'ENDCOUNT', 'ENDIF'];

export function checkBlockLength(length: number): void {
  if (length > LONGEST_BLOCK)
    throw new InputError(`the block or macro is longer than ${LONGEST_BLOCK} characters`);
}

export class StatementReader {
  private open: (Block & { readonly line: Line })[] = [];
  private blockLength = 0;

  get depth(): number {
    return this.open.length;
  }

  /** Gives the statement that the line completes, if any. A line that is refused leaves the open blocks open. */
  read(line: Line): Statement | undefined {
    try {
      this.blockLength = (this.depth === 0 ? 0 : this.blockLength) + line.text.length + 1;
      if (this.depth > 0) checkBlockLength(this.blockLength);
      const statement = this.statementOf(line);
      const block = this.open.at(-1);
      if (statement === undefined || block === undefined || block.kind === 'DEFINE MACRO') return statement;
      (block.kind === 'IF' ? block.branches[block.branches.length - 1] : block).body.push(statement);
      return undefined;
    } catch (error) {
      throw located(error, line);
    }
  }

  /** There are no more lines. */
  finish(): void {
    const block = this.open.at(-1);
    if (block !== undefined)
      throw new ConsoleError(
        block.line,
        `this ${block.kind} has no ${block.kind === 'DEFINE MACRO' ? 'EM' : 'END'}`,
      );
  }

  private statementOf(line: Line): Statement | undefined {
    const block = this.open.at(-1);
    if (block?.kind === 'DEFINE MACRO') {
      if (END_OF_MACRO.test(line.text)) return this.open.pop();
      checkLength(line.text);
      block.lines.push(line);
      return undefined;
    }
    const scanner = new Scanner(line.text);
    const whole = <Parsed>(parsed: Parsed): Parsed & { readonly line: Line } => {
      scanner.expectEnd();
      return { ...parsed, line };
    };
    if (scanner.isAtEnd) return undefined;
    if (scanner.accept('EM')) throw new InputError('this EM has no DEFINE MACRO');
    if (scanner.accept(...ENDS)) {
      scanner.expectEnd();
      if (block === undefined) throw new InputError('this END has no REPEAT, COUNT or IF');
      return this.open.pop();
    }

    const clause = scanner.accept('ORIF', 'ELSE');
    if (clause !== undefined) {
      if (block?.kind !== 'IF') throw new InputError(`this ${clause} has no IF`);
      if (block.branches.at(-1)?.condition === undefined)
        throw new InputError(`this ${clause} comes after ELSE`);
      block.branches.push(whole({ condition: clause === 'ORIF' ? parseTest(scanner) : undefined, body: [] }));
      return undefined;
    }

    const opened = this.parseOpening(scanner, line);
    if (opened === undefined) return whole(this.parseSimple(scanner));
    if (this.depth === DEEPEST_NESTING) throw new InputError(`blocks nest more than ${DEEPEST_NESTING} deep`);
    this.open.push(whole(opened));
    return undefined;
  }

  private parseOpening(scanner: Scanner, line: Line): Block | undefined {
    if (scanner.accept('REPEAT')) return { kind: 'REPEAT', body: [] };
    if (scanner.accept('COUNT')) return { kind: 'COUNT', count: parseExpression(scanner), body: [] };
    if (scanner.accept('IF'))
      return { kind: 'IF', branches: [{ line, condition: parseTest(scanner), body: [] }] };
    if (!scanner.sees(['DEFINE']) || !scanner.sees(['MACRO'], scanner.afterNext)) return undefined;
    if (this.depth > 0) throw new InputError('a macro cannot be defined inside a block');
    scanner.position = scanner.afterNext.end;
    return { kind: 'DEFINE MACRO', name: parseMacroName(scanner), lines: [] };
  }

  private parseSimple(scanner: Scanner): Simple {
    if (scanner.accept(':'))
      return { kind: 'call', name: parseMacroName(scanner), values: parseArguments(scanner) };
    if (scanner.accept('INCLUDE')) return { kind: 'INCLUDE', path: parseFileName(scanner) };
    if (scanner.accept('EXIT')) return { kind: 'EXIT' };
    const kind = scanner.accept('WHILE', 'UNTIL');
    if (kind === undefined) return { kind: 'command', action: parseCommand(scanner) };
    if (this.open.every((block) => block.kind === 'IF'))
      throw new InputError(`this ${kind} has no REPEAT or COUNT`);
    return { kind, condition: parseExpression(scanner) };
  }
}

function parseTest(scanner: Scanner): Expression {
  const condition = parseExpression(scanner);
  scanner.accept('THEN');
  return condition;
}

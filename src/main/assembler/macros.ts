// Macros (MCS-8 Assembly Language Programming Manual, chapter 4) and the repeat blocks of later assemblers.

import type { SourceLine } from './block';
import { operandRange } from './cpus/cpu';
import { FatalError, SourceError } from './diagnostics';
import type { Directive } from './directives';
import { readArguments, withoutAngleBrackets } from './macro-arguments';
import { expectOperands, nameIn, nameOf } from './operands';
import type { Operation } from './operands';
import type { Pass } from './pass';
import { splitAtCommas, textOf } from './statement';
import type { Token } from './statement';
import type { Scope } from './symbols';
import { fillLine, makeTemplate, textArgument } from './template';
import type { Argument, BodyLine, Template } from './template';

export interface Macro {
  readonly template: Template;
  /** LOCAL marks a macro written for a later assembler, where a quoted argument is a string. */
  readonly usesLocal: boolean;
}

const OPENS_BODY = new Set(['MACRO', 'REPT', 'IRP', 'IRPC']);
const COUNT = operandRange(2, 0, 0xffff, 'a count (0 to 65535)');

export function callMacro(macro: Macro, { operation, field }: Operation, pass: Pass): void {
  const values = readArguments(field, macro.usesLocal, pass);
  const { scope, call, files } = pass.block.context;
  const context = {
    scope: pass.symbols.open('macro', scope),
    call: { macro: operation.text, place: call?.place ?? pass.place(operation.start) },
    files,
  };
  pass.read(expand(macro.template, values, pass), context, operation.start);
}

function expand(template: Template, values: readonly Argument[], pass: Pass): SourceLine[] {
  // Each line is paid for as it is made, and again as it is read: EXITM may leave it unread.
  pass.budget.spend(template.length === 0 ? 1 : 0, 0);
  return template.map((line) => {
    const filled = fillLine(line, values);
    pass.budget.spend(0, filled.text.length + line.pieces.length);
    return filled;
  });
}

/** Takes the lines up to the matching ENDM out of the block. */
function readBody({ operation }: Operation, pass: Pass): BodyLine[] {
  const body: BodyLine[] = [];
  let depth = 1;
  for (let source; (source = pass.passOver());) {
    const statements = pass.parse(source.text);
    for (const { operation: word } of statements) {
      if (word?.kind !== 'name') continue;
      if (OPENS_BODY.has(word.text)) depth++;
      if (word.text !== 'ENDM' || --depth > 0) continue;
      // A label in front of ENDM marks the end of the expansion.
      const text = source.text.slice(0, word.start);
      if (text.trim() !== '') body.push({ source: { ...source, text }, statements: pass.parse(text) });
      return body;
    }
    body.push({ source, statements });
  }
  throw new FatalError(`${operation.text} has no ENDM`, operation.start);
}

function repeat(template: Template, rounds: Iterable<Argument[]>, statement: Operation, pass: Pass): void {
  const { context } = pass.block;
  for (const values of rounds) {
    const scope = pass.symbols.open('repeat', context.scope);
    const finished = pass.read(
      expand(template, values, pass),
      { ...context, scope },
      statement.operation.start,
    );
    if (!finished) break;
  }
}

function* times(count: number): Generator<Argument[]> {
  for (let round = 0; round < count; round++) yield [];
}

/** IRP and IRPC: a parameter, then what it is to stand for in turn. */
function repeatOverList(items: (list: readonly Token[], pass: Pass) => Argument[]): Directive {
  return (statement, pass) => {
    const body = readBody(statement, pass);
    const operands = splitAtCommas(statement.field, '<', '>');
    const [parameter, list] = expectOperands({ ...statement, operands }, 2);
    const rounds = items(withoutAngleBrackets(list), pass).map((item) => [item]);
    repeat(makeTemplate(body, [nameIn(parameter)]), rounds, statement, pass);
  };
}

function expansionScope({ operation }: Operation, pass: Pass): Scope {
  const { scope } = pass.block.context;
  if (scope.kind === 'program')
    throw new SourceError(`${operation.text} is outside any macro`, operation.start);
  return scope;
}

export const MACRO_DIRECTIVES: Readonly<Record<string, Directive>> = {
  MACRO(statement, pass) {
    const body = readBody(statement, pass);
    const { token } = nameOf(statement);
    const key = pass.symbols.key(token.text);
    // Redefinition is a technique inside a macro, and a slip anywhere else.
    if (pass.macros.has(key) && !pass.block.context.call) {
      throw new SourceError(`the macro ${token.text} is already defined`, token.start);
    }
    const usesLocal = body.some(({ statements }) => statements[0]?.operation?.text === 'LOCAL');
    pass.macros.set(key, { template: makeTemplate(body, statement.operands.map(nameIn)), usesLocal });
  },

  REPT(statement, pass) {
    const body = readBody(statement, pass);
    const count = pass.values.of(expectOperands(statement, 1)[0], COUNT) ?? 0;
    repeat(makeTemplate(body, []), times(count), statement, pass);
  },

  IRP: repeatOverList((list, pass) => readArguments(list, true, pass)),

  IRPC: repeatOverList((list, pass) => {
    const quoted = list.length === 1 && list[0].kind === 'string';
    return Array.from(quoted ? list[0].text : textOf(list, pass.line.text), textArgument);
  }),

  ENDM({ operation }) {
    throw new SourceError('ENDM without MACRO or REPT', operation.start);
  },

  EXITM(statement, pass) {
    expansionScope(statement, pass);
    expectOperands(statement, 0);
    pass.block.left = true;
  },

  LOCAL(statement, pass) {
    const locals = (expansionScope(statement, pass).locals ??= new Set());
    for (const operand of statement.operands) locals.add(pass.symbols.key(nameIn(operand)));
  },
};

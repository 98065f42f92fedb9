// What macros and repeat blocks have in common in every dialect: reading a body, and assembling it.

import type { SymbolKind } from './assembly';
import type { SourceLine, Substitution } from './block';
import { operandRange } from './cpus/cpu';
import { FatalError, SourceError } from './diagnostics';
import type { Directive, PassContext } from './dialect';
import { expectOperands } from './operands';
import type { Operation } from './operands';
import type { Statement } from './statement';
import type { Scope } from './symbols';

/** A line of a body, and what the front end makes of it before substitution. */
export interface BodyLine {
  readonly source: SourceLine;
  readonly statements: readonly Statement[];
}

/** One call of a macro, or one round of a repeat block. */
export interface Expansion {
  readonly lines: readonly SourceLine[];
  readonly privateKinds: readonly SymbolKind[];
  readonly substitution?: Substitution;
}

export const REPEAT_COUNT = operandRange(2, 0, 0xffff, 'a count (0 to 65535)');

/** Takes the lines up to the matching ENDM out of the block. */
function* bodyOf({ operation }: Operation, pass: PassContext, ending = 'ENDM'): Generator<BodyLine> {
  let depth = 1;
  for (let source; (source = pass.passOver());) {
    const statements = pass.parse(source.text, true);
    for (const { operation: word } of statements) {
      if (word?.kind !== 'name') continue;
      const role = pass.frontEnd.directives.get(word.text)?.body;
      if (role === 'opens') depth++;
      if (role !== 'closes' || --depth > 0) continue;
      // A label in front of ENDM marks the end of the expansion.
      const text = source.text.slice(0, word.start);
      if (text.trim() !== '') yield { source: { ...source, text }, statements: pass.parse(text, true) };
      if (word !== statements.at(-1)?.operation)
        pass.warn(`what follows the ${ending} in line ${source.line} is not assembled`, operation.start);
      return;
    }
    yield { source, statements };
  }
  throw new FatalError(`${operation.text} has no ${ending}`, operation.start);
}

export const readBody = (statement: Operation, pass: PassContext): BodyLine[] => [...bodyOf(statement, pass)];

export const readBodyLines = (statement: Operation, pass: PassContext, ending?: string): SourceLine[] =>
  Array.from(bodyOf(statement, pass, ending), ({ source }) => source);

export function expandMacro(expansion: Expansion, { operation }: Operation, pass: PassContext): void {
  const { scope, call, files } = pass.block.context;
  const context = {
    scope: pass.symbols.open('macro', scope, expansion.privateKinds),
    substitution: expansion.substitution,
    call: { macro: operation.text, place: call?.place ?? pass.place(operation.start) },
    files,
  };
  pass.budget.spend(expansion.lines.length === 0 ? 1 : 0, 0);
  pass.read(expansion.lines, context, operation.start);
}

export function repeat(rounds: Iterable<Expansion>, { operation }: Operation, pass: PassContext): void {
  const { context } = pass.block;
  for (const { lines, privateKinds, substitution } of rounds) {
    const scope = pass.symbols.open('repeat', context.scope, privateKinds);
    pass.budget.spend(lines.length === 0 ? 1 : 0, 0);
    if (!pass.read(lines, { ...context, scope, substitution }, operation.start)) break;
  }
}

/** Each round is made only when its turn comes, since EXITM may end the block. */
export function* roundsOver<Item>(
  items: Iterable<Item>,
  round: (item: Item) => Expansion,
): Generator<Expansion> {
  for (const item of items) yield round(item);
}

export function* times(count: number, round: () => Expansion): Generator<Expansion> {
  for (let done = 0; done < count; done++) yield round();
}

/** REPT, where the lines are taken as they stand and no name is private. */
export function plainRepeat(substitution?: (pass: PassContext) => Substitution): Directive {
  return {
    body: 'opens',
    run(statement, pass) {
      const lines = readBodyLines(statement, pass);
      const count = pass.values.of(expectOperands(statement, 1)[0], REPEAT_COUNT) ?? 0;
      repeat(
        times(count, () => ({ lines, privateKinds: [], substitution: substitution?.(pass) })),
        statement,
        pass,
      );
    },
  };
}

export function expansionScope({ operation }: Operation, pass: PassContext): Scope {
  const { scope } = pass.block.context;
  if (scope.kind === 'program')
    throw new SourceError(`${operation.text} is outside any macro`, operation.start);
  return scope;
}

export const ENDM: Directive = {
  body: 'closes',
  run({ operation }) {
    throw new SourceError('ENDM without MACRO or REPT', operation.start);
  },
};

export const EXITM: Directive = {
  run(statement, pass) {
    expansionScope(statement, pass);
    expectOperands(statement, 0);
    pass.block.left = true;
  },
};

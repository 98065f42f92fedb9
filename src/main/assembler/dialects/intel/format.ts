// Intel's statement format (MCS-8 Assembly Language Programming Manual, section 3.1), with the liberties
// that later 8080 assemblers allowed. No word is reserved: its place in the line decides what it is.

import { beginsValue } from '../../operators';
import { isMark, splitAtCommas, standingFor } from '../../statement';
import type { IsOperation, Label, Statement, Token } from '../../statement';
import { INTEL_OPERATORS } from './operators';

/** What the dialects that share this format do each in their own way. */
export interface Format {
  /** Other spellings of directives. */
  readonly synonyms: ReadonlyMap<string, string>;
  /** Directives that older languages lacked, and that their programs therefore used as labels. */
  readonly commonLabels: ReadonlySet<string>;
  /** Directives that are labels in column 1 only if an operation follows. */
  readonly rareLabels?: ReadonlySet<string>;
  /** The directive that `NAME = value` means. */
  readonly equalsSign?: string;
  /** A label needs neither a colon nor column 1. */
  readonly labelsAnywhere?: boolean;
}

const NAMING_DIRECTIVES = new Set(['EQU', 'SET', 'DEFL', 'MACRO']);

export const INTEL_FORMAT: Format = {
  synonyms: new Map(Object.entries({ DEFL: 'SET', DEFB: 'DB', DEFM: 'DB', DEFW: 'DW', DEFS: 'DS' })),
  commonLabels: new Set(['ERROR', 'NAME', 'TITLE', 'LOCAL', 'INCLUDE', 'ALIGN']),
};

const isBang = (token: Token): boolean => token.kind === 'mark' && token.text === '!';

/** `!` separates statements on one line, wherever it is not an operator. */
export function parseStatements(
  tokens: readonly Token[],
  format: Format,
  isOperation: IsOperation,
  isOperator?: (index: number) => boolean,
): Statement[] {
  if (tokens.length === 0) return [];
  if (!tokens.some(isBang)) return [parseStatement(tokens, format, isOperation)];
  const statements: Statement[] = [];
  for (let first = 0, next = 0; next <= tokens.length; next++) {
    if (next < tokens.length && (!isBang(tokens[next]) || isOperator?.(next))) continue;
    if (next > first) statements.push(parseStatement(tokens.slice(first, next), format, isOperation));
    first = next + 1;
    if (statements.at(-1)?.operation?.text === 'TITLE') break;
  }
  return statements;
}

export function parseStatement(
  tokens: readonly Token[],
  format: Format,
  isOperation: IsOperation,
): Statement {
  const labels: Label[] = [];
  let next = 0;
  while (isMark(tokens.at(next + 1), ':')) {
    const global = isMark(tokens.at(next + 2), ':');
    labels.push({ token: tokens[next], global });
    next += global ? 3 : 2;
  }
  const isAssigned = format.equalsSign !== undefined && tokens[0].kind === 'name' && isMark(tokens[1], '=');
  if (next === 0 && (isAssigned || beginsWithBareLabel(tokens, format, isOperation)))
    labels.push({ token: tokens[next++], global: false, isBare: true });

  const word = tokens.at(next);
  const meaning =
    word?.kind === 'name' ? format.synonyms.get(word.text) : isMark(word, '=') && format.equalsSign;
  const field = tokens.slice(next + 1);
  return {
    labels,
    operation: word && meaning ? standingFor(word, meaning) : word,
    field,
    operands: splitAtCommas(field),
  };
}

function beginsWithBareLabel(tokens: readonly Token[], format: Format, isOperation: IsOperation): boolean {
  const first = tokens[0];
  const second = tokens.at(1);
  const third = tokens.at(2);
  if (first.kind !== 'name') return false;
  const atMargin = first.start === 0;
  const operationFollows =
    second?.kind === 'name' && (isOperation(second.text) || format.synonyms.has(second.text));

  if (!isOperation(first.text) && !format.synonyms.has(first.text)) {
    if (!second) return atMargin || format.labelsAnywhere === true;
    // In `MVO H,M` and `LOC 12H` the first word is the mistake, not a label.
    return operationFollows || (atMargin && second.kind === 'name' && !isMark(third, ','));
  }
  if (atMargin && format.commonLabels.has(first.text)) return operationFollows || !second;
  if (!operationFollows) return false;
  if (atMargin && format.rareLabels?.has(first.text)) return true;
  // `OUT MOV A,B` and `OUT EQU -1` have a label; `JMP SET+3` has none.
  const signedValueFollows =
    third !== undefined && third.start > second.end && NAMING_DIRECTIVES.has(second.text);
  return beginsValue(third, INTEL_OPERATORS) || (atMargin && (signedValueFollows || second.text === 'MACRO'));
}

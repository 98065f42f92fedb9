// Intel's statement format (MCS-8 Assembly Language Programming Manual, section 3.1), with the liberties
// that later 8080 assemblers allowed. No word is reserved: its place in the line decides what it is.

import { beginsValue } from '../operators';
import { isMark, splitAtCommas } from '../statement';
import type { Dialect, Label, Statement, Token } from '../statement';
import { tokenize } from './intel-tokens';

type IsOperation = (name: string) => boolean;

const SYNONYMS = new Map([
  ['DEFL', 'SET'],
  ['DEFB', 'DB'],
  ['DEFM', 'DB'],
  ['DEFW', 'DW'],
  ['DEFS', 'DS'],
]);
const NAMING_DIRECTIVES = new Set(['EQU', 'SET', 'DEFL', 'MACRO']);
/** Directives that the 1974 language lacked, and that its programs therefore used as labels. */
const COMMON_LABELS = new Set(['ERROR', 'NAME', 'TITLE', 'LOCAL', 'INCLUDE', 'ALIGN']);
/** A `*` comment, or a listing control of the ISIS-II assembler such as `$EJECT`. */
const IGNORED_LINE =
  /^(\*|\$\s*(NO)?(EJECT|TITLE|PAGE|PAGING|LIST|GEN|COND|DEBUG|XREF|SYMBOLS|MACROFILE|PRINT))/i;
const INCLUDE_CONTROL = /^\$(?=\s*INCLUDE\b)/i;

/** The statement format, over any way of cutting a line into tokens. */
export const intelFormat = (tokensOf: (line: string) => Token[]): Dialect => ({
  parseLine(text, isOperation) {
    if (IGNORED_LINE.test(text)) return [];
    const tokens = tokensOf(text.startsWith('$') ? text.replace(INCLUDE_CONTROL, ' ') : text);
    const known: IsOperation = (name) => isOperation(name) || SYNONYMS.has(name);
    if (!text.includes('!')) return tokens.length > 0 ? [parseStatement(tokens, known)] : [];

    const statements: Statement[] = [];
    // `!` separates statements on one line.
    for (let first = 0, next = 0; next <= tokens.length; next++) {
      if (next < tokens.length && !isMark(tokens[next], '!')) continue;
      if (next > first) statements.push(parseStatement(tokens.slice(first, next), known));
      first = next + 1;
      if (statements.at(-1)?.operation?.text === 'TITLE') break;
    }
    return statements;
  },
});

export const intel = intelFormat(tokenize);

function parseStatement(tokens: readonly Token[], isOperation: IsOperation): Statement {
  const labels: Label[] = [];
  let next = 0;
  while (isMark(tokens[next + 1], ':')) {
    const global = isMark(tokens[next + 2], ':');
    labels.push({ token: tokens[next], global });
    next += global ? 3 : 2;
  }
  if (next === 0 && beginsWithBareLabel(tokens, isOperation))
    labels.push({ token: tokens[next++], global: false });

  const word = tokens.at(next);
  const synonym = word?.kind === 'name' ? SYNONYMS.get(word.text) : undefined;
  const field = tokens.slice(next + 1);
  return {
    labels,
    operation: word && synonym ? { ...word, text: synonym } : word,
    field,
    operands: splitAtCommas(field),
  };
}

function beginsWithBareLabel(tokens: readonly Token[], isOperation: IsOperation): boolean {
  const first = tokens[0];
  const second = tokens.at(1);
  const third = tokens.at(2);
  if (first.kind !== 'name') return false;
  const atMargin = first.start === 0;
  const operationFollows = second?.kind === 'name' && isOperation(second.text);

  if (!isOperation(first.text)) {
    // In `MVO H,M` and `LOC 12H` the first word is the mistake, not a label.
    return operationFollows || (atMargin && (!second || (second.kind === 'name' && !isMark(third, ','))));
  }
  if (atMargin && COMMON_LABELS.has(first.text)) return operationFollows || !second;
  if (!operationFollows) return false;
  // `OUT MOV A,B` and `OUT EQU -1` have a label; `JMP SET+3` has none.
  const signedValueFollows =
    third !== undefined && third.start > second.end && NAMING_DIRECTIVES.has(second.text);
  return beginsValue(third) || (atMargin && (signedValueFollows || second.text === 'MACRO'));
}

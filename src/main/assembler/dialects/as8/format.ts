// The lines of as8: `[label[:]] operation [operands] [;comment]`, where whatever begins in column 1 is a label.

import { WIDE_BITS } from '../../wide-arithmetic';
import { beginsWithDigit, numberToken } from '../../numbers';
import { invalid, isMark, plainToken, splitAtCommas, standingFor } from '../../statement';
import type { Operand, Span, Statement, Token } from '../../statement';
import { tokenize, unclosedString } from '../../tokens';
import type { Lexicon } from '../../tokens';

const RADIX_BY_SUFFIX: Partial<Record<string, number>> = { H: 16, O: 8, B: 2 };
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/y;
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0', '\\': '\\' };

export const lexiconOf = (isOctal: boolean): Lexicon => ({
  word: /[\w.?@$]+/y,
  markedWord: /\\[HL]B\\/iy,
  marks: '+-*/#(),:',
  readWord(word) {
    if (beginsWithDigit(word)) return number(word, isOctal);
    return plainToken(word, word.text.startsWith('\\') ? 'mark' : 'name');
  },
  readString,
});

function number(word: Span, isOctal: boolean): Token {
  const { text } = word;
  if (text.startsWith('0X')) return numberToken(word, text.slice(2), 16, WIDE_BITS);
  const radix = RADIX_BY_SUFFIX[text[text.length - 1]];
  if (radix) return numberToken(word, text.slice(0, -1), radix, WIDE_BITS);
  return numberToken(word, text, isOctal && text.length === 3 ? 8 : 10, WIDE_BITS);
}

/** A string that is not closed ends with its line, as one in SCELBAL does. Its token has no `quote`. */
function readString(line: string, start: number): Token {
  STRING.lastIndex = start;
  const closed = STRING.exec(line)?.[0];
  if (closed === undefined && line[start] === "'") return unclosedString(line, start);
  const span = closed
    ? { text: closed.slice(1, -1), start, end: start + closed.length, quote: line[start] }
    : { text: line.slice(start + 1), start, end: line.length };
  const unknown = span.text.match(/\\./g)?.find((escape) => ESCAPES[escape[1]] === undefined);
  if (unknown) return invalid(span, `${unknown} is not an escape; a backslash is written \\\\`);
  return { ...span, kind: 'string', text: span.text.replace(/\\./g, (escape) => ESCAPES[escape[1]] ?? '') };
}

export function parseLine(text: string, lexicon: Lexicon): Statement[] {
  const tokens = withoutSlashComment(tokenize(text, lexicon));
  if (tokens.length === 0) return [];
  const hasEnding = isMark(tokens[1], ':') || (tokens[0].start === 0 && isMark(tokens[1], ','));
  const isLabelled = hasEnding || tokens[0].start === 0;
  const labels = isLabelled ? [{ token: tokens[0], global: false, isBare: !hasEnding }] : [];
  const [word, ...field] = tokens.slice(labels.length + Number(hasEnding));
  // Each half of the pair is a directive of its own, so that the end of a context can be found like that of a macro.
  if (tokens.includes(word) && word.text === '.CONTEXT' && field.length === 1)
    return [{ labels, operation: standingFor(word, `.CONTEXT ${field[0].text}`), field: [], operands: [] }];
  return [{ labels, operation: word, field, operands: splitAtCommas(field).flatMap(splitAtBlanks) }];
}

const isWord = (token: Token | undefined): boolean => token !== undefined && token.kind !== 'mark';

/** `/` begins a comment in one version of as8 and divides in another. Here it divides wherever it can. */
function withoutSlashComment(tokens: Token[]): Token[] {
  const operation = tokens.findIndex(
    (token, at) => token.start > 0 && isWord(token) && !isMark(tokens[at + 1], ':'),
  );
  const slash = tokens.findIndex((token, at) => {
    if (!isMark(token, '/')) return false;
    if (operation < 0 || at <= operation + 1) return true;
    const isProse = tokens.some((each, later) => later > at && isWord(each) && isWord(tokens[later + 1]));
    return token.start > tokens[at - 1].end && (isProse || at === tokens.length - 1);
  });
  return slash < 0 ? tokens : tokens.slice(0, slash);
}

/** `DATA 1 2 3` */
function splitAtBlanks({ start, tokens }: Operand): Operand[] {
  const operands = [{ start, tokens: [] as Token[] }];
  tokens.forEach((token, at) => {
    const followsValue = at > 0 && (isWord(tokens[at - 1]) || isMark(tokens[at - 1], ')'));
    const beginsValue = isWord(token) || token.text.startsWith('\\');
    if (followsValue && beginsValue && token.start > tokens[at - 1].end)
      operands.push({ start: token.start, tokens: [] });
    operands[operands.length - 1].tokens.push(token);
  });
  return operands;
}

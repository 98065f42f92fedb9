// Cuts a line into names, numbers, strings and marks, by a dialect's lexical rules.

import { illegalCharacter, invalid } from './statement';
import type { Span, Token } from './statement';

export interface Lexicon {
  /** A name or a number. Sticky. */
  readonly word: RegExp;
  /** Each is a token by itself; an operator such as `<=` is two. */
  readonly marks: string;
  /** The token for a word, which comes in upper case. */
  readWord(word: Span): Token;
  readString(line: string, start: number): Token;
  /** Words that begin with a mark, such as `$7F`. Sticky, and tried first. */
  readonly markedWord?: RegExp;
  /** What begins a comment, besides `;`. */
  readonly comment?: string;
}

const BLANK = /\s/;
const [TAB, SPACE, SEMICOLON, TILDE] = [0x09, 0x20, 0x3b, 0x7e];

/** The tokens of a line, up to its comment. */
export function tokenize(line: string, lexicon: Lexicon, from = 0): Token[] {
  const tokens: Token[] = [];
  let start = from;
  while (start < line.length) {
    const code = line.charCodeAt(start);
    if (code === SEMICOLON) break;
    if (code === SPACE || code === TAB || ((code < SPACE || code > TILDE) && BLANK.test(line[start]))) {
      start++;
      continue;
    }
    if (lexicon.comment && line.startsWith(lexicon.comment, start)) break;
    const token = readToken(line, start, lexicon);
    tokens.push(token);
    start = token.end;
  }
  return tokens;
}

function readToken(line: string, start: number, lexicon: Lexicon): Token {
  const character = line[start];
  if (character === "'" || character === '"') return lexicon.readString(line, start);
  const marked = lexicon.markedWord && wordAt(line, start, lexicon.markedWord);
  if (marked) return lexicon.readWord(marked);
  if (lexicon.marks.includes(character)) return { kind: 'mark', text: character, start, end: start + 1 };
  const word = wordAt(line, start, lexicon.word);
  return word ? lexicon.readWord(word) : illegalCharacter(line, start);
}

function wordAt(line: string, start: number, pattern: RegExp): Span | undefined {
  pattern.lastIndex = start;
  if (!pattern.test(line)) return undefined;
  return { text: line.slice(start, pattern.lastIndex).toUpperCase(), start, end: pattern.lastIndex };
}

/** A string in which a quote is written twice. */
export function readPlainString(line: string, start: number): Token {
  const quote = line[start];
  let close = line.indexOf(quote, start + 1);
  while (close >= 0 && line[close + 1] === quote) close = line.indexOf(quote, close + 2);
  if (close < 0) return unclosedString(line, start);
  const text = line.slice(start + 1, close).replaceAll(quote + quote, quote);
  return { kind: 'string', text, start, end: close + 1 };
}

export function unclosedString(line: string, start: number): Token {
  return invalid({ text: line[start], start, end: line.length }, 'this string has no closing quote');
}

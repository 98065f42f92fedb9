// Names, numbers and strings as in the MCS-8 Assembly Language Programming Manual, sections 3.1.3 to 3.1.6.

import { illegalCharacter } from '../statement';
import type { Token } from '../statement';

// `&` joins a macro's parameter to its neighbours, so it belongs to the word. It is gone after expansion.
const WORD = /[\w@?.&][\w@?.&$]*/y;
const BLANK = /\s/;
const MARKS = '$+-*/(),:<>=%!';

const DECIMAL = { radix: 10, name: 'decimal', digits: /^\d+$/ };
const OCTAL = { radix: 8, name: 'octal', digits: /^[0-7]+$/ };
const RADIXES = new Map([
  ['H', { radix: 16, name: 'hexadecimal', digits: /^[\dA-F]+$/ }],
  ['D', DECIMAL],
  ['O', OCTAL],
  ['Q', OCTAL],
  ['B', { radix: 2, name: 'binary', digits: /^[01]+$/ }],
]);

/** The tokens of a line, up to its comment. */
export function tokenize(line: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  while (start < line.length && line[start] !== ';') {
    const character = line[start];
    if (
      character === ' ' ||
      character === '\t' ||
      ((character < ' ' || character > '~') && BLANK.test(character))
    ) {
      start++;
      continue;
    }
    const token = readToken(line, start);
    tokens.push(token);
    start = token.end;
  }
  return tokens;
}

function readToken(line: string, start: number): Token {
  const character = line[start];
  if (character === "'" || character === '"') return readString(line, start);
  if (MARKS.includes(character)) return { kind: 'mark', text: character, start, end: start + 1 };

  WORD.lastIndex = start;
  if (!WORD.test(line)) return illegalCharacter(line, start);
  const end = WORD.lastIndex;
  let text = line.slice(start, end).toUpperCase();
  // CP/M sources put `$` inside long names and numbers, only to ease reading.
  if (text.includes('$')) text = text.replace(/\$(?=\w)/g, '');
  return character >= '0' && character <= '9'
    ? readNumber(text, start, end)
    : { kind: 'name', text, start, end };
}

function readNumber(text: string, start: number, end: number): Token {
  const suffixed = RADIXES.get(text[text.length - 1]);
  const base = suffixed ?? DECIMAL;
  const digits = suffixed ? text.slice(0, -1) : text;
  if (!base.digits.test(digits)) {
    return { kind: 'invalid', text, start, end, problem: `${text} is not a valid ${base.name} number` };
  }
  const value = parseInt(digits, base.radix);
  if (value > 0xffff)
    return { kind: 'invalid', text, start, end, problem: `${text} does not fit in 16 bits` };
  return { kind: 'number', text, start, end, value };
}

function readString(line: string, start: number): Token {
  const quote = line[start];
  let close = line.indexOf(quote, start + 1);
  while (close >= 0 && line[close + 1] === quote) close = line.indexOf(quote, close + 2);
  if (close < 0) {
    return {
      kind: 'invalid',
      text: quote,
      start,
      end: line.length,
      problem: 'this string has no closing quote',
    };
  }
  const text = line.slice(start + 1, close).replaceAll(quote + quote, quote);
  return { kind: 'string', text, start, end: close + 1 };
}

// Words and strings (the manual of AS: "Symbol Conventions", "Integer Constants" and "String Constants").

import { SourceError } from '../../diagnostics';
import type { Directive } from '../../dialect';
import { numberToken } from '../../numbers';
import { expectOperands } from '../../operands';
import type { Operation } from '../../operands';
import { invalid, plainToken, textOf } from '../../statement';
import type { Span, Token } from '../../statement';
import { unclosedString } from '../../tokens';
import type { Lexicon } from '../../tokens';
import { WIDE_BITS } from '../../wide-arithmetic';

/** By the names that INTSYNTAX knows, in the order in which they are tried. The group is the digits. */
const NOTATIONS: readonly (readonly [name: string, pattern: RegExp, radix: number, letter?: string])[] = [
  ['$HEX', /^\$(\w+)$/, 16],
  ['%BIN', /^%(\w+)$/, 2],
  ['@OCT', /^@(\w+)$/, 8],
  ["X'HEX'", /^X'(\w+)'$/, 16],
  ["H'HEX'", /^H'(\w+)'$/, 16],
  ["O'OCT'", /^O'(\w+)'$/, 8],
  ["B'BIN'", /^B'(\w+)'$/, 2],
  ['0XHEX', /^0X(\w+)$/, 16, 'X'],
  ['HEXH', /^(\d\w*)H$/, 16, 'H'],
  ['BINB', /^([01]+)B$/, 2, 'B'],
  ['OCTO', /^(\d+)O$/, 8, 'O'],
  ['OCTQ', /^(\d+)Q$/, 8, 'Q'],
  ['0BBIN', /^0B([01]+)$/, 2, 'B'],
  ['0OCT', /^0(\d+)$/, 8],
  ['0HEX', /^0([\dA-F]+)$/, 16],
];
/** These change the value of a number that is good without them, so they need asking for. The rest are always taken. */
const OFF_AT_FIRST = ['0OCT', '0HEX'];
const REAL = /^\d+(\.\d*(E[-+]?\d+)?|E[-+]?\d+)$/;

const ESCAPES: Partial<Record<string, string>> = {
  ...{ A: '\x07', B: '\b', E: '\x1b', N: '\n', R: '\r', T: '\t' },
  ...{ '\\': '\\', "'": "'", H: "'", '"': '"', I: '"' },
};
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/y;
const ESCAPE = /\\(?:x([\da-f]{1,2})|(0[0-7]{0,3})|(\d{1,3})|(.))/gi;

export type OnLatin1 = (character: string, offset: number) => void;

/** How numbers are written, which the source may change as it goes. */
export class Notation {
  private radix = 10;
  private isRelaxed = false;
  private readonly off = new Set(OFF_AT_FIRST);

  readonly lexicon: Lexicon = {
    // A name may end with a section in square brackets.
    word: /[xhob]'\w+'|\d+(?:\.\d*)?e[-+]\d+\b|[\w.]+(?:\[\w*\])?/iy,
    markedWord: /\$\$[\w.]+|\$[\da-f]+\b|[%@]\d+\b/iy,
    marks: '$+-*/(),:<>=!&|^~#?{}[]',
    readWord: (word) => (/^(\d|[$%@]\w|.')/.test(word.text) ? this.number(word) : plainToken(word, 'name')),
    readString: (line, start) => readString(line, start, this.onLatin1),
  };

  readonly directives: Record<string, Directive> = {
    RADIX: { run: (statement) => void (this.radix = radixIn(statement)) },
    RELAXED: { run: (statement) => void (this.isRelaxed = isOn(statement)) },
    INTSYNTAX: {
      run: (statement, pass) => {
        for (const { tokens, start } of expectOperands(statement, 1, Infinity)) {
          const [, sign, name] = /^([-+])(.*)$/.exec(textOf(tokens, pass.line.text).toUpperCase()) ?? [];
          if (!NOTATIONS.some(([known]) => known === name))
            throw new SourceError('a notation is expected here, such as +0xhex or -0oct', start);
          if (sign === '+') this.off.delete(name);
          else this.off.add(name);
        }
      },
    },
  };

  constructor(private readonly onLatin1?: OnLatin1) {}

  private number(word: Span): Token {
    const { text } = word;
    for (const [name, pattern, radix, letter = ''] of NOTATIONS) {
      const isOff = this.off.has(name) && !(this.isRelaxed && name === '0OCT');
      // A letter that is a digit in this radix marks nothing: after RADIX 16, 10B is 267.
      const digits = isOff || parseInt(letter, 36) < this.radix ? undefined : pattern.exec(text)?.[1];
      if (digits !== undefined) return numberToken(word, digits, radix, WIDE_BITS);
    }
    if (this.radix <= 10 && REAL.test(text) && Number.isFinite(Number(text)))
      return { ...word, kind: 'real', value: Number(text) };
    const isDecimal = this.radix === 10 && text.endsWith('D');
    return numberToken(word, isDecimal ? text.slice(0, -1) : text, this.radix, WIDE_BITS);
  }
}

/** The argument of RADIX is always decimal. */
export function radixIn(statement: Operation): number {
  const [{ tokens, start }] = expectOperands(statement, 1);
  const radix = tokens.length === 1 && /^\d+$/.test(tokens[0].text) ? Number(tokens[0].text) : 0;
  if (radix < 2 || radix > 36) throw new SourceError('a radix is a decimal number from 2 to 36', start);
  return radix;
}

export function isOn(statement: Operation): boolean {
  const [{ tokens, start }] = expectOperands(statement, 1);
  const word = tokens.length === 1 ? tokens[0].text : '';
  if (word !== 'ON' && word !== 'OFF') throw new SourceError('ON or OFF is expected here', start);
  return word === 'ON';
}

function readString(line: string, start: number, onLatin1?: OnLatin1): Token {
  STRING.lastIndex = start;
  const written = STRING.exec(line)?.[0];
  if (written === undefined) return unclosedString(line, start);
  const span = { text: written.slice(1, -1), start, end: start + written.length };
  // Its bytes would depend on how the file was saved.
  const foreign = /[^\0-\x7f]/u.exec(span.text)?.[0];
  if (foreign && onLatin1 && !/[^\0-\xff]/u.test(span.text)) onLatin1(foreign, start);
  else if (foreign) return invalid(span, `${foreign} in this string is not an ASCII character`);

  let unknown: string | undefined;
  const text = span.text.replace(
    ESCAPE,
    (escape, hex?: string, octal?: string, decimal?: string, letter?: string) => {
      const code = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : Number(decimal);
      const character = letter
        ? ESCAPES[letter.toUpperCase()]
        : code <= 0xff
          ? String.fromCharCode(code)
          : undefined;
      if (character === undefined) unknown ??= escape;
      return character ?? '';
    },
  );
  if (unknown) return invalid(span, `${unknown} is not an escape; a backslash is written \\\\`);
  return { ...span, kind: 'string', text, quote: line[start] };
}

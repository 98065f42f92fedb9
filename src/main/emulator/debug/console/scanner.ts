// Reads one line of the command language a token at a time. Multi-ICE Operating Instructions, chapter 1.

import { InputError } from '../../../formats/input-error';
import { LONGEST_LINE } from './limits';

export interface Token {
  /** A `word` is a keyword, a name or a number: which of them depends on where it stands. */
  readonly kind: 'word' | 'symbol' | 'line' | 'string' | 'mark' | 'end';
  /** In upper case, but for a string, which is as it was written between its quotes. */
  readonly text: string;
  readonly end: number;
}

const SHORTEST_KEYWORD = 3;
const QUOTED = /'(?:[^']|'')*'/y;
const FORMS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['end', /(?=;)|$/y],
  ['word', /[\w?@$]+/y],
  ['line', /(?:\.\.[^\s#;']+)?#\d+T?\b/iy],
  ['symbol', /\.[A-Z_?@$][\w?@$]*/iy],
  ['string', QUOTED],
  ['mark', /<>|<=|>=|[-+*/=<>(),:]/y],
];

/** A keyword may be cut short at three letters, or be put in the plural. */
export function spells(word: string, keyword: string): boolean {
  if (word === keyword) return true;
  return word.length >= SHORTEST_KEYWORD && (keyword.startsWith(word) || word === `${keyword}S`);
}

export function unquoted(text: string): string {
  return text.slice(1, -1).replaceAll("''", "'");
}

export function checkLength(line: string): void {
  if (line.length > LONGEST_LINE) throw new InputError(`the line is longer than ${LONGEST_LINE} characters`);
}

export class Scanner {
  position = 0;

  constructor(private readonly line: string) {
    checkLength(line);
  }

  get next(): Token {
    return this.tokenAt(this.position);
  }

  get afterNext(): Token {
    return this.tokenAt(this.next.end);
  }

  get isAtEnd(): boolean {
    return this.next.kind === 'end';
  }

  take(): Token {
    const token = this.next;
    this.position = token.end;
    return token;
  }

  /** Which of these keywords and marks comes next, if any. */
  sees<Word extends string>(words: readonly Word[], { kind, text } = this.next): Word | undefined {
    return kind === 'word' || kind === 'mark' ? words.find((word) => spells(text, word)) : undefined;
  }

  accept<Word extends string>(...words: readonly Word[]): Word | undefined {
    const word = this.sees(words);
    if (word !== undefined) this.take();
    return word;
  }

  expect<Word extends string>(...words: readonly Word[]): Word {
    const shown = words.map((word) => (/\w/.test(word) ? word : `"${word}"`));
    return this.accept(...words) ?? this.missing(shown.join(', ').replace(/, (?=\S+$)/, ' or '));
  }

  expectToken(kind: Token['kind'], what: string): string {
    return this.next.kind === kind ? this.take().text : this.missing(what);
  }

  expectEnd(): void {
    this.expectToken('end', 'the end of the line');
  }

  missing(what: string): never {
    if (this.isAtEnd) throw new InputError(`${what} is missing at the end of the line`);
    throw new InputError(
      `expected ${what}, but found "${this.line.slice(this.position, this.next.end).trim()}"`,
    );
  }

  list<Item>(item: () => Item, separator = ','): Item[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** What has been read since `start`, as it was written. */
  textSince(start: number): string {
    return this.line.slice(start, this.position).trim();
  }

  /** Text that is not made of tokens, such as a file's name. `form` must be sticky. */
  takeText(form: RegExp): string | undefined {
    const start = this.afterBlanks(this.position);
    const text = this.matchAt(form, start);
    if (text !== undefined) this.position = start + text.length;
    return text;
  }

  takeQuoted(): string | undefined {
    return this.line[this.afterBlanks(this.position)] === "'" ? this.take().text : undefined;
  }

  private tokenAt(position: number): Token {
    const start = this.afterBlanks(position);
    for (const [kind, form] of FORMS) {
      const text = this.matchAt(form, start);
      if (text === undefined) continue;
      return {
        kind,
        text: kind === 'string' ? unquoted(text) : text.toUpperCase(),
        end: start + text.length,
      };
    }
    throw new InputError(whyNoToken(String.fromCodePoint(this.line.codePointAt(start) ?? 0)));
  }

  private afterBlanks(position: number): number {
    return position + (this.matchAt(/\s*/y, position)?.length ?? 0);
  }

  private matchAt(form: RegExp, position: number): string | undefined {
    form.lastIndex = position;
    return form.exec(this.line)?.[0];
  }
}

function whyNoToken(character: string): string {
  if (character === "'") return 'a string has no closing quote';
  if ('"‘’“”'.includes(character))
    return `a string goes between plain single quotes ('), and not ${character}`;
  if (character === '.') return 'a dot must begin the name of a symbol, as in .START';
  if (character === '#') return '# must begin the number of a source line, as in #12';
  if (character === '%') return '%0 to %9 mean something only in a macro';
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `the character ${/[!-~]/.test(character) ? character : `U+${code}`} means nothing here`;
}

// The form in which every dialect's front end hands a line to the rest of the assembler.

import { hexWord } from '../formats/hex-digits';

export interface Span {
  /** Offsets into the line. */
  readonly start: number;
  readonly end: number;
  /** A name in upper case, a string without its quotes, or a mark or number as written. */
  readonly text: string;
}

export type Token =
  | (Span & { readonly kind: 'name' | 'mark' })
  | (Span & { readonly kind: 'string'; readonly quote?: string })
  | (Span & { readonly kind: 'number' | 'real'; readonly value: number })
  // An error only if it is ever evaluated: titles and skipped lines may hold anything.
  | (Span & { readonly kind: 'invalid'; readonly problem: string });

export interface Label {
  readonly token: Token;
  /** Visible everywhere, even if a macro defines it. */
  readonly global: boolean;
  /** Written without a colon, so it may be a misspelled operation. */
  readonly isBare?: boolean;
}

export interface Operand {
  /** Where it is, or where it is missing. */
  readonly start: number;
  readonly tokens: readonly Token[];
  /** The bits of the value that count, where a dialect drops the others in silence. */
  readonly mask?: number;
}

export interface Statement {
  readonly labels: readonly Label[];
  /** An instruction, a macro, or one of the dialect's directives. */
  readonly operation?: Token;
  /** The operand field whole, and cut into operands. */
  readonly field: readonly Token[];
  readonly operands: readonly Operand[];
  /** The operation is not to be looked for among the macros. */
  readonly isBuiltIn?: boolean;
}

export type IsOperation = (name: string) => boolean;

/** A name put in the place of what was written, such as the directive that a dialect's mark means. */
export function standingFor({ start, end }: Span, name: string): Token {
  return { kind: 'name', text: name, start, end };
}

/** Spreading the span into a token would take many times as long. */
export function plainToken({ text, start, end }: Span, kind: 'name' | 'mark'): Token {
  return { kind, text, start, end };
}

export function invalid({ text, start, end }: Span, problem: string): Token {
  return { kind: 'invalid', text, start, end, problem };
}

export function illegalCharacter(line: string, start: number): Token {
  const character = line[start];
  const text = character > ' ' && character <= '~' ? character : `U+${hexWord(character.charCodeAt(0))}`;
  return invalid({ text, start, end: start + 1 }, `illegal character ${text}`);
}

export function isMark(token: Token | undefined, mark: string): boolean {
  return token?.kind === 'mark' && token.text === mark;
}

const isComma = (token: Token): boolean => token.kind === 'mark' && token.text === ',';

/** The name that an operand consists of, if it is nothing more. */
export function loneName({ tokens }: Operand): string | undefined {
  return tokens.length === 1 && tokens[0].kind === 'name' ? tokens[0].text : undefined;
}

export function bracketed(operand: Operand): Operand {
  const mark = (text: string): Token => ({ kind: 'mark', text, start: operand.start, end: operand.start });
  return { ...operand, tokens: [mark('('), ...operand.tokens, mark(')')] };
}

/** Cuts a field at its commas, except those between `open` and `close`. */
export function splitAtCommas(field: readonly Token[], open = '(', close = ')'): Operand[] {
  if (field.length === 0) return [];
  if (!field.some(isComma)) return [{ start: field[0].start, tokens: field }];
  const operands: Operand[] = [];
  let first = 0;
  let depth = 0;
  for (let next = 0; next <= field.length; next++) {
    const mark = next < field.length && field[next].kind === 'mark' ? field[next].text : '';
    if (next === field.length || (mark === ',' && depth === 0)) {
      const start = first < field.length ? field[first].start : field[first - 1].end;
      operands.push({ start, tokens: field.slice(first, next) });
      first = next + 1;
    }
    // An angle bracket opens only at the start of an operand; later on it is a relation.
    else if (mark === '(' || (mark === open && (depth > 0 || next === first))) depth++;
    else if (depth > 0 && (mark === ')' || mark === close)) depth--;
  }
  return operands;
}

/** The stretch of the line that the tokens cover, as written. */
export function textOf(tokens: readonly Token[], line: string): string {
  return tokens.length === 0 ? '' : line.slice(tokens[0].start, tokens[tokens.length - 1].end);
}

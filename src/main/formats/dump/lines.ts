// The lines of a text dump, each with the numbers that it begins with.

import type { FileMessages } from '../input-error';
import { LineReader } from '../line-reader';
import { isNumber } from './numbers';

export interface Token {
  readonly text: string;
  /** Where it ends in its line. */
  readonly end: number;
}

export interface DumpLine {
  readonly number: number;
  readonly text: string;
  readonly numbers: readonly Token[];
  /** A colon follows the first number, as it does an address. */
  readonly hasColon: boolean;
  /** Before `text`. In a spreadsheet's file each stands for an empty cell. */
  readonly leadingTabs: number;
}

export const EMPTY_CELL = 'a cell in this line is empty: fill it in, or remove it if no byte belongs there';
/** A page and a byte within it, as the 8008's and the Heath H8's users wrote addresses: 060.000. */
export const SPLIT_OCTAL = /^([0-3][0-7]{2})[./-]([0-3][0-7]{2})/;
/** Alone or before a byte, -- is a cell that could not be read, and no comment. */
const COMMENT = /^(?:;|#|\/\/|\/\*|--(?![\s,]*$|[\s,]+(?:--|[\da-f]{2,3})(?:[\s,]|$)))/i;
/** Blanks, commas, a spreadsheet's quotes, and the dash that some monitors print after the eighth byte. */
const NEXT_WORD = /(?:[\s,"]|(?<=\w)-(?=\w)|(?<=\s)-(?=\s))*([\w$%&\\]+)(?=$|[\s,":;#/|-])/y;
// eslint-disable-next-line no-control-regex -- PROM programmers send their text between STX and ETX
const FRAMING = /[\x02\x03]/g;
const NOT_BLANK = /\S/g;
const AFTER_ADDRESS = /"?\s*:/y;
const MONITOR_PROMPT = /^\.[A-Z][\dA-F, ]*$/;

/** Blank lines and comments are left out. */
export function linesOf(text: string): DumpLine[] {
  const reader = new LineReader(text);
  const lines: DumpLine[] = [];
  for (let whole; (whole = reader.next(NOT_BLANK)) !== undefined;) {
    const line = withCommas(whole.replace(FRAMING, '').trim());
    if (line !== '' && !COMMENT.test(line)) lines.push(lineOf(reader.number, line, whole.search(/[^\t]/)));
  }
  return lines;
}

export function lineOf(number: number, text: string, leadingTabs = 0): DumpLine {
  const split = SPLIT_OCTAL.exec(text)?.[0];
  const numbers: Token[] = split ? [{ text: split, end: split.length }] : [];
  let hasColon = false;
  for (let at = split?.length ?? 0; ;) {
    if (numbers.length === 1) {
      AFTER_ADDRESS.lastIndex = at;
      hasColon = AFTER_ADDRESS.test(text);
      if (hasColon) at = AFTER_ADDRESS.lastIndex;
    }
    NEXT_WORD.lastIndex = at;
    const word = NEXT_WORD.exec(text)?.[1];
    if (word === undefined || !isNumber(word)) return { number, text, numbers, hasColon, leadingTabs };
    at = NEXT_WORD.lastIndex;
    numbers.push({ text: word, end: at });
  }
}

/** What follows the line's first `count` numbers. */
export function textAfter({ text, numbers }: DumpLine, count = numbers.length): string {
  return text.slice(numbers[count - 1]?.end ?? 0);
}

/** Nothing but separators, and perhaps a comment. */
export function isLineEnd(rest: string): boolean {
  const text = rest.replace(/^[\s,":]+/, '');
  return text === '' || COMMENT.test(text);
}

export function isAllNumbers(line: DumpLine): boolean {
  return line.numbers.length > 0 && isLineEnd(textAfter(line));
}

/** A title is passed over, but never a line of bytes with one of them damaged. */
export function isMostlyNumbers({ text }: DumpLine): boolean {
  if (MONITOR_PROMPT.test(text)) return false;
  const words = text.split(/[\s,":]+|(?<=\S);(?=\S)/).filter((word) => word !== '');
  const numbers = words.filter(isNumber).length;
  return numbers >= 2 && 2 * numbers > words.length;
}

/** Nothing but a spreadsheet's commas and quotes. */
export function isEmptyRow(text: string): boolean {
  return !/[^\s,"]/.test(text);
}

/** For a line that should hold nothing more after its numbers. */
export function strayWordError(line: DumpLine, messages: FileMessages): Error {
  if (line.text.endsWith(',') && isEmptyRow(textAfter(line))) return messages.error(EMPTY_CELL, line.number);
  const [word] = /[^\s,":]+/.exec(textAfter(line)) ?? [line.text];
  return messages.error(`${JSON.stringify(word.slice(0, 24))} is not a number`, line.number);
}

/** Spreadsheets also put semicolons or bars between numbers, where they must not pass for a comment. */
function withCommas(line: string): string {
  const separator = /^[^\s;|]+ ?([;|])/.exec(line)?.[1];
  if (separator === undefined) return line;
  const [, ...fields] = line.split(separator).map((field) => field.replace(/[\s"]/g, ''));
  if (fields.every((field) => field === '')) return line.replaceAll(separator, ',');
  const isList = fields.length > 1 || (isNumber(fields[0]) && !line.includes(` ${separator}`));
  return isList && fields.some(isNumber) ? line.replaceAll(separator, ',') : line;
}

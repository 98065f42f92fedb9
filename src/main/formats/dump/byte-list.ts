// Bytes with no address before each line: a list with commas or blanks, an array in C, or xxd's plain digits.
// A list may still say where it belongs, by the @3100 of Verilog and TI-TXT or the $A3100 of ASCII-Hex.

import { sumOf } from '../../../preload/protocol';
import { bytesOfDigits, hexWord } from '../hex-digits';
import type { Image } from '../image';
import type { FileMessages } from '../input-error';
import { RecordLoader } from '../record-loader';
import { checkCells, checkTabbedCells, warnOfEmptyCells } from './empty-cells';
import { warnOfHeadings } from './headings';
import { type DumpLine, isAllNumbers, isMostlyNumbers, lineOf, strayWordError } from './lines';
import {
  bytesOfRow,
  chooseNotation,
  notationsFitting,
  type NumberRow,
  SHORTEST_RUN_OF_BYTES,
} from './numbers';

export const ADDRESS_MARK = /^(?:@([\dA-F]{1,8})|\$A([\dA-F]{4,8})[,.])(?=\s|$)/i;
const SUM_MARK = /^\$S([\dA-F]{4})[,.]$/i;
/** Ends a file of TI-TXT. */
const END_MARK = /^q$/i;

interface ListRow extends NumberRow {
  readonly address?: number;
}

/** `text` is that of the lines. An array in C has none to give, since its layout means nothing. */
export function readByteList(
  lines: readonly DumpLine[],
  messages: FileMessages,
  text?: string,
): { image: Image; addressed: boolean } {
  const rows = rowsOf(lines, messages);
  if (rows.every(({ numbers }) => numbers.length === 0)) throw messages.error('the file holds no data');
  if (rows.every(({ numbers }) => numbers.length === 2 && /^db$/i.test(numbers[0])))
    throw notInList(rows[0].numbers[0], rows[0].line, messages);
  const addressed = rows.some(({ address }) => address !== undefined);
  const table = lines.filter(isAllNumbers);
  const isPlain = isPlainDigits(rows);
  const mayBeSheet = text !== undefined && !addressed && !isPlain;
  if (mayBeSheet) {
    checkTabbedCells(table, messages);
    warnOfHeadings(table, messages);
  }
  const bytesOf = isPlain ? plainDigits(rows, messages) : numbers(rows, addressed, messages);
  const memory = new RecordLoader(messages, 'line');
  let [next, sum] = [0, 0];
  for (const row of rows) {
    const bytes = bytesOf(row);
    next = row.address ?? next;
    memory.load(row.line, next, bytes);
    next += bytes.length;
    sum = (sum + sumOf(bytes)) & 0xffff;
  }
  for (const { number, text } of lines) {
    const stated = SUM_MARK.exec(text)?.[1].toUpperCase();
    if (stated !== undefined && stated !== hexWord(sum))
      throw messages.error(`the checksum is ${stated}, but the bytes call for ${hexWord(sum)}`, number);
  }
  if (mayBeSheet) warnOfEmptyCells(text, table, messages);
  return { image: memory.finish(), addressed };
}

/** Words may stand before and after the list. Within it they would be a damaged byte, which would shift the rest. */
function rowsOf(lines: readonly DumpLine[], messages: FileMessages): ListRow[] {
  const rows: ListRow[] = [];
  let wordsAfterList: DumpLine | undefined;
  for (const whole of lines.flatMap(splitAtAddressMarks)) {
    const [mark = '', at, dollarA] = ADDRESS_MARK.exec(whole.text) ?? [];
    const line = mark ? lineOf(whole.number, whole.text.slice(mark.length)) : whole;
    if (line.text === '*') {
      const cause = 'with no addresses, nothing says how many lines this * stands for: dump it with -v';
      throw messages.error(cause, line.number);
    }
    if (isAllNumbers(line) || (mark && line.text === '')) {
      if (wordsAfterList) throw strayWordError(wordsAfterList, messages);
      checkCells(line, messages);
      checkSeparators(line, messages);
      const address = mark ? parseInt(at ?? dollarA, 16) : undefined;
      rows.push({ line: line.number, numbers: line.numbers.map(({ text }) => text), address });
    } else if (!isWords(line)) throw strayWordError(line, messages);
    else if (rows.length > 0) wordsAfterList ??= line;
  }
  return rows.filter(({ numbers, address }) => numbers.length > 0 || address !== undefined);
}

/** ASCII-Hex goes on in the same line after a gap. */
function splitAtAddressMarks(line: DumpLine): DumpLine[] {
  const parts = line.text.split(/(?<!\s)\s+(?=\$A[\dA-F]{4,8}[,.](?:\s|$))/i);
  return parts.length === 1 ? [line] : parts.map((part) => lineOf(line.number, part));
}

function isWords(line: DumpLine): boolean {
  const { text } = line;
  if (SUM_MARK.test(text) || END_MARK.test(text) || !/\w/.test(text)) return true;
  return (
    !isMostlyNumbers(line) && /[g-z].*[g-z]|[a-z]{3}/i.test(text.slice(0, 256)) && !/[\da-f]{10}/i.test(text)
  );
}

function checkSeparators({ number, text, numbers, hasColon }: DumpLine, messages: FileMessages): void {
  const gaps = numbers
    .slice(1)
    .map((token, index) => text.slice(numbers[index].end, token.end - token.text.length));
  if (hasColon) throw messages.error('this line begins with an address, and the others do not', number);
  if (gaps.some((gap) => gap.includes(',')) && !gaps[0].includes(','))
    throw notInList(numbers[0].text, number, messages);
  if (gaps[0]?.includes(',') && !gaps.every((gap) => gap.includes(',')))
    throw messages.error('a comma is missing between two numbers', number);
}

/** DB is a directive as well as a byte. */
function notInList(word: string, line: number, messages: FileMessages): Error {
  return messages.error(`"${word}" is not part of the list after it; if this is source, name it .asm`, line);
}

function isPlainDigits(rows: readonly ListRow[]): boolean {
  if (!rows.every(({ numbers }) => numbers.length === 1 && /^[\da-f]+$/i.test(numbers[0]))) return false;
  const [digits] = rows[0].numbers;
  return digits.length >= SHORTEST_RUN_OF_BYTES || (rows.length === 1 && digits.length === 6);
}

function plainDigits(rows: readonly ListRow[], messages: FileMessages): (row: ListRow) => number[] {
  const { length: width } = rows[0].numbers[0];
  rows.forEach(({ line, numbers: [{ length }] }, index) => {
    if (length % 2 !== 0) throw messages.error(`this line has ${length} digits, and a byte takes two`, line);
    if (length > width || (length < width && index < rows.length - 1))
      throw messages.error(`this line has ${length} digits, but the first has ${width}`, line);
  });
  const digits = rows.map(({ numbers }) => numbers[0]).join('');
  if (!/[^01]/.test(digits) && digits.includes('1'))
    messages.warn('the digits could be bits or hexadecimal; they were read as hexadecimal', rows[0].line);
  return ({ numbers }) => bytesOfDigits(numbers[0]);
}

function numbers(
  rows: readonly ListRow[],
  addressed: boolean,
  messages: FileMessages,
): (row: ListRow) => number[] {
  const fitting = notationsFitting(rows, messages);
  // The formats that have address marks are hexadecimal.
  const known = addressed ? fitting.find(({ radix }) => radix === 16) : undefined;
  const notation = known ?? chooseNotation(fitting, rows, false, messages);
  if (notation.bytes > 1) {
    const doubt = `these are ${8 * notation.bytes}-bit words, and nothing shows the order of their bytes`;
    throw messages.error(`${doubt}: write them as single bytes`, rows[0].line);
  }
  return (row) => bytesOfRow(row.numbers, notation) ?? [];
}

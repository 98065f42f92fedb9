// A dump whose lines begin with an address, as xxd, od, hexdump, srec_cat and a monitor's D print it.

import type { Image } from '../image';
import type { FileMessages } from '../input-error';
import { type AddressedRow, placeRows } from './addresses';
import { checkCells, checkTabbedCells } from './empty-cells';
import {
  type DumpLine,
  EMPTY_CELL,
  isAllNumbers,
  isEmptyRow,
  isLineEnd,
  isMostlyNumbers,
  strayWordError,
  textAfter,
} from './lines';
import {
  bytesOfRow,
  chooseNotation,
  commonest,
  type Notation,
  notationsFitting,
  type NumberRow,
  SHORTEST_RUN_OF_BYTES,
} from './numbers';
import { columnsOf, showsBytes } from './text-column';

interface Row extends NumberRow, Omit<AddressedRow, 'bytes'> {
  readonly source: DumpLine;
  readonly column?: string;
}

interface Reading {
  readonly notation: Notation;
  /** The low byte of each word, which is printed last, has the lower address. */
  readonly lowFirst: boolean;
}

/** srec_cat keeps each byte in its place in the line, and leaves blanks where there is none. */
const LINE_WITH_HOLES = /^[\dA-F]{4,8}:((?: [\dA-F]{2}| {3}){1,256}) {2}#/i;
const LONGEST_WORD_BYTES = 8;

export function readAddressedDump(lines: readonly DumpLine[], messages: FileMessages): Image {
  const rows = rowsOf(lines, messages);
  const dataRows = rows.filter(({ numbers }) => numbers.length > 0);
  checkTabbedCells(
    dataRows.map(({ source, numbers }) => ({
      ...source,
      numbers: source.numbers.slice(0, 1 + numbers.length),
    })),
    messages,
  );
  const reading = readingOf(dataRows, dataRows.length < rows.length, messages);
  const placed = rows.map((row) => ({ ...row, bytes: cellsOf(row, reading) }));
  // od fills out its last word with zeros, which its column leaves out.
  const edited = placed.find(
    ({ column, bytes }, index) =>
      column !== undefined &&
      !showsBytes(column, bytes) &&
      (reading.notation.bytes === 1 || placed.at(index + 1)?.bytes.length !== 0),
  );
  const image = placeRows(placed, reading.notation, messages);
  if (edited)
    messages.warn(
      'the characters in this line disagree with its numbers; the numbers were taken',
      edited.line,
    );
  return image;
}

function rowsOf(lines: readonly DumpLine[], messages: FileMessages): Row[] {
  const dataLines = lines.filter(({ numbers }) => numbers.length > 1);
  const columns = new Map(columnsOf(dataLines).map((column, index) => [dataLines[index], column]));
  const addressWidth = commonest(dataLines.map(({ numbers }) => numbers[0].text.length));
  const isPadded = dataLines.some(({ numbers }) => /^0\d/.test(numbers[0].text));
  const isSheet = dataLines.some(({ text, numbers }) => /[,\t]/.test(text.slice(0, numbers[1].end)));
  const rows: Row[] = [];
  let follows: Row['follows'] = 'words';

  for (const source of lines) {
    const { number: line, text } = source;
    const afterData = (rows.at(-1)?.numbers.length ?? 0) > 0;
    if (isEmptyRow(text)) continue;
    if (text === '*') {
      if (!afterData || follows === 'words')
        throw messages.error('this * follows no line that it could repeat', line);
      follows = '*';
    } else if (source.numbers.length > 1 || (isAllNumbers(source) && afterData)) {
      const column = columns.get(source);
      if (!column && !isLineEnd(textAfter(source))) throw strayWordError(source, messages);
      checkCells(source, messages, column?.after);
      const [address, ...numbers] = source.numbers.slice(0, column?.after).map((token) => token.text);
      if (isPadded && address.length !== addressWidth)
        throw messages.error(`"${address.slice(0, 24)}" is not an address like the others`, line);
      rows.push({ line, address, numbers, follows, source, column: column?.text });
      follows = numbers.length > 0 ? 'row' : 'words';
    } else if (isSheet && isAllNumbers(source) && rows.length === 0) {
      throw messages.error(EMPTY_CELL, line);
    } else if (follows === '*' || isMostlyNumbers(source) || beginsLikeAddress(text, addressWidth)) {
      throw strayWordError(source, messages);
    } else if (source.numbers[0]?.text.length >= (follows === 'row' ? 1 : SHORTEST_RUN_OF_BYTES)) {
      throw messages.error('this line begins with a number, but is no line of the dump', line);
    } else follows = 'words';
  }
  if (follows === '*')
    throw messages.error('no address follows this *, so the file may be cut short', lines.at(-1)?.number);
  // od and hexdump end with an address alone, and a second dump may begin there.
  const bare = rows.find(
    ({ numbers, address }, index) =>
      numbers.length === 0 && (isSheet || address !== (rows.at(index + 1)?.address ?? address)),
  );
  if (bare) messages.warn('this address has no bytes, so the dump leaves it out', bare.line);
  return rows;
}

/** As long as the addresses, with at most one character that is no digit. */
function beginsLikeAddress(text: string, width: number): boolean {
  const [word] = text.split(/[\s:,]/, 1);
  const strays = word.replace(/[\da-f]/gi, '').length;
  return word.length === width && /\d/.test(word) && !word.startsWith('.') && strays <= 1;
}

function readingOf(rows: readonly Row[], hasFinalAddress: boolean, messages: FileMessages): Reading {
  const readings = notationsFitting(rows, messages).flatMap((notation) =>
    (notation.bytes > 1 ? [false, true] : [false]).map((lowFirst) => ({ notation, lowFirst })),
  );
  const scores = readings.map(
    (reading) =>
      rows.filter((row) => row.column !== undefined && showsBytes(row.column, cellsOf(row, reading))).length,
  );
  const best = readings.filter((_, index) => scores[index] === Math.max(...scores));
  const notation = chooseNotation(
    [...new Set(best.map((reading) => reading.notation))],
    rows,
    true,
    messages,
  );
  const [first, second] = best.filter((reading) => reading.notation === notation);
  const row = second && rows.find((row) => String(cellsOf(row, first)) !== String(cellsOf(row, second)));
  if (!row || notation.bytes > LONGEST_WORD_BYTES) return first;

  const doubt = `these are ${8 * notation.bytes}-bit words, and nothing shows the order of their bytes`;
  const advice = 'dump single bytes, as hexdump -C does';
  if (hasFinalAddress) {
    const taken = 'the low byte was put first, as od and hexdump mean it on a PC';
    messages.warn(`${doubt}; ${taken}. To be sure, ${advice}`, row.line);
    return second;
  }
  // Words of 32 bits are as likely to come from xxd -e, which turns them round.
  if (!row.source.hasColon || notation.bytes > 2) throw messages.error(`${doubt}: ${advice}`, row.line);
  messages.warn(`${doubt}; they were taken as written, as xxd means them. To be sure, ${advice}`, row.line);
  return first;
}

function cellsOf({ numbers, source }: Row, { notation, lowFirst }: Reading): (number | undefined)[] {
  const bytes = bytesOfRow(numbers, notation, lowFirst) ?? [];
  const places = LINE_WITH_HOLES.exec(source.text)?.[1].match(/.../g);
  // A comment may follow blanks too, but srec_cat's lines have room for a multiple of eight bytes.
  if (!places || places.length % 8 !== 0) return bytes;
  let taken = 0;
  return places.map((place) => (place.trim() === '' ? undefined : bytes[taken++]));
}

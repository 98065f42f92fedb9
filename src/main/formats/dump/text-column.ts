// The column of characters that most dumps print beside their bytes. It may itself look like numbers, so it is
// known by agreeing with the bytes before it. It is also the only evidence of the order of the bytes in a word.

import { type DumpLine, isLineEnd, textAfter } from './lines';
import { bytesOfRow, notationsOfWidth } from './numbers';

export interface Column {
  /** How many of the line's numbers come before it, with the address. */
  readonly after: number;
  readonly text: string;
}

/** As hexdump -C, od and srec_cat mark theirs. */
const FRAMED = /^\s+(?:\|(.*)\||>(.*)<|#(.*))$/;
/** A blank, a code page's own blank, and what the reading of text drops as a rubout. */
const MAY_BE_BLANK = [0x20, 0xa0, 0xff];
/** xxd's widest line. */
const LONGEST_COLUMN = 256;

/** The column of each line, where it has one. */
export function columnsOf(lines: readonly DumpLine[]): (Column | undefined)[] {
  const agreeing = lines.map(agreeingColumn);
  const hasColumns = agreeing.some((column, index) => column && !isLineEnd(textAfter(lines[index])));
  return lines.map((line, index) => {
    const column = agreeing[index];
    if (hasColumns) return column ?? editedColumn(line);
    // All that follows the bytes could be numbers or a comment, so only xxd's two blanks make it a column.
    const rest = column ? textAfter(line, column.after) : '';
    return line.hasColon && /^\s\s/.test(rest) ? column : framedColumn(line);
  });
}

/** Blanks are not compared, since editors trim them. */
export function showsBytes(column: string, bytes: readonly (number | undefined)[]): boolean {
  const characters = [...column.replace(/\s/g, '')];
  // The time below grows with the square of the length.
  if (characters.length > 8 * LONGEST_COLUMN) return false;
  // How many of the characters the bytes so far can account for.
  let counts = [0];
  for (const byte of bytes) {
    if (byte === undefined) continue;
    const shown = counts.filter((count) => count < characters.length && shows(characters[count], byte));
    counts = [
      ...new Set([...(MAY_BE_BLANK.includes(byte) ? counts : []), ...shown.map((count) => count + 1)]),
    ];
  }
  return counts.includes(characters.length);
}

/** A byte that is no ASCII character is shown as a dot, in a code page, or without its eighth bit. */
function shows(character: string, byte: number): boolean {
  const isAscii = byte >= 0x20 && byte < 0x7f;
  return character === String.fromCharCode(byte & 0x7f) || (!isAscii && /^(?:\.|[^!-~])/.test(character));
}

function agreeingColumn(line: DumpLine): Column | undefined {
  const notations = notationsOfWidth(line.numbers[1].text.length);
  for (const { after, rest } of placesForColumn(line)) {
    const numbers = line.numbers.slice(1, after).map(({ text }) => text);
    const readings = notations.flatMap((notation) =>
      (notation.bytes > 1 ? [false, true] : [false]).map((lowFirst) =>
        bytesOfRow(numbers, notation, lowFirst),
      ),
    );
    const text = [unframed(rest) ?? rest, rest].find((column) =>
      readings.some((bytes) => bytes && showsBytes(column, bytes)),
    );
    if (text !== undefined) return { after, text };
  }
  return undefined;
}

/** Someone who patches a dump changes the numbers and leaves the characters. */
function editedColumn(line: DumpLine): Column | undefined {
  const bytesEach = notationsOfWidth(line.numbers[1].text.length).at(-1)?.bytes ?? 1;
  const place = placesForColumn(line).find(
    ({ after, rest }) => /^\s\s/.test(rest) && rest.trim().length <= (after - 1) * bytesEach,
  );
  return place ? { after: place.after, text: place.rest } : framedColumn(line);
}

function framedColumn(line: DumpLine): Column | undefined {
  const rest = textAfter(line);
  const text = unframed(rest);
  return text === undefined || isLineEnd(rest) ? undefined : { after: line.numbers.length, text };
}

function unframed(rest: string): string | undefined {
  const [, bars, angles, hash] = FRAMED.exec(rest) ?? [];
  return bars ?? angles ?? hash;
}

/** After any number but the address, if a blank follows it and what is left is short enough. */
function placesForColumn(line: DumpLine): { after: number; rest: string }[] {
  const mostBytesEach = Math.max(1, line.numbers[1].text.length / 2);
  return line.numbers.slice(1, LONGEST_COLUMN + 1).flatMap((_, index) => {
    const rest = textAfter(line, index + 2);
    const isShort = (unframed(rest) ?? rest).trim().length <= (index + 1) * mostBytesEach;
    return /^\s/.test(rest) && isShort ? { after: index + 2, rest } : [];
  });
}

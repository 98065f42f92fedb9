// Bytes written out as numbers, by a dump program, a monitor or a person. There is no standard and no checksum,
// so the reader works out the layout from the whole file, and says so wherever the file allows two readings.

import { sumOf } from '../../../preload/protocol';
import type { Image } from '../image';
import { FileMessages, type Warn } from '../input-error';
import { decodeText } from '../text';
import { readAddressedDump } from './addressed-dump';
import { ADDRESS_RADIXES } from './addresses';
import { ADDRESS_MARK, readByteList } from './byte-list';
import { checkFirstCells, checkNoErrorCell } from './empty-cells';
import { isRuler } from './headings';
import { type DumpLine, isAllNumbers, lineOf, linesOf, SPLIT_OCTAL } from './lines';
import { markedNumber } from './numbers';

export interface TextDump {
  readonly image: Image;
  /** A list with no addresses lies at 0 only by convention. */
  readonly addressed: boolean;
}

/** Twice what 64K takes as xxd -b prints it, which is the longest of the layouts. */
const LONGEST_TEXT = 2 ** 21;
const MOST_NUMBERS = 2 ** 18;
const TOO_LONG = 'the file is too long to be a dump of 64K or less';
/** Enough lines to tell a dump from other text. */
const SAMPLE_CHARACTERS = 2 ** 16;
const C_ARRAY = /\][ \t\w]{0,40}=\s{0,40}\{/g;
// eslint-disable-next-line no-control-regex -- xxd can print in a terminal's colours
const COLOUR_CODE = /\x1b\[[\d;]{0,32}m/g;

/** Not as ASCII, since the column of characters may be in a code page, whose eighth bit is no parity. */
export function dumpText(bytes: Uint8Array): string {
  return withoutColours(decodeText(bytes));
}

export function withoutColours(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

export function readTextDump(fileName: string, bytes: Uint8Array, warn?: Warn): TextDump {
  const messages = new FileMessages(fileName, warn);
  const text = dumpText(bytes);
  if (text.length > LONGEST_TEXT) throw messages.error(TOO_LONG);
  checkNoErrorCell(text, messages);
  checkFirstCells(text, messages);
  const { lines, layout } = layoutOf(text, messages);
  if (!lines.some(({ numbers, text }) => numbers.length > 0 || ADDRESS_MARK.test(text)))
    throw messages.error('this is not a dump: it has no line of numbers');
  if (layout === 'array') return readByteList(lines, messages);
  if (layout === 'list') return readByteList(lines, messages, text);
  if (layout === 'counting')
    messages.warn(
      'the first column counts the bytes, so it was read as addresses and not as data',
      lines[0].number,
    );
  return { image: readAddressedDump(lines, messages), addressed: true };
}

/** Mostly lines of numbers, or one that can be nothing else. */
export function looksLikeTextDump(text: string): boolean {
  const lines = linesOf(withoutDecoration(text.slice(0, SAMPLE_CHARACTERS)));
  const rows = lines.filter(
    (line) => isAllNumbers(line) || beginsWithAddress(line) || ADDRESS_MARK.test(line.text),
  );
  const isLong = ({ numbers }: DumpLine): boolean => numbers.length >= 4;
  return 2 * rows.length > lines.length || lines.some(isLong) || rows.some(beginsWithAddress);
}

/** Whether its lines plainly begin with addresses, which no table of text does by chance. */
export function looksLikeAddressedDump(text: string): boolean {
  const lines = linesOf(text.slice(0, SAMPLE_CHARACTERS));
  return 2 * lines.filter(isPlainlyAddressed).length >= Math.max(1, lines.length - 2);
}

/** Such a line is a dump's, whatever its column of characters may spell. */
export function isAddressedLine(text: string): boolean {
  return isPlainlyAddressed(lineOf(0, text.trim().slice(0, 256)));
}

function isPlainlyAddressed(line: DumpLine): boolean {
  return line.numbers.length > 2 && beginsWithAddress(line);
}

function layoutOf(
  text: string,
  messages: FileMessages,
): { lines: DumpLine[]; layout: 'addressed' | 'counting' | 'list' | 'array' } {
  const whole = linesOf(text);
  if (sumOf(whole.map(({ numbers }) => numbers.length)) > MOST_NUMBERS) throw messages.error(TOO_LONG);
  const firstRow = whole.findIndex(({ numbers }) => numbers.length > 1);
  const lines = whole.filter((line, index) => index > firstRow || !isRuler(line));
  const rows = lines.filter(({ numbers }) => numbers.length > 1);
  if (2 * rows.filter(beginsWithAddress).length > rows.length) return { lines, layout: 'addressed' };
  if (countsBytes(rows)) return { lines, layout: 'counting' };
  // Split octal is also written with a blank between the page and the byte.
  const joined = lines.map(({ number, text }) =>
    lineOf(number, text.replace(/^([0-7]{3})\s+(?=[0-7]{3}\b)/, '$1.')),
  );
  if (countsBytes(joined.filter(({ numbers }) => numbers.length > 1)))
    return { lines: joined, layout: 'counting' };

  const [array, ...others] = text.matchAll(C_ARRAY);
  if (others.length > 0) throw messages.error('it has several arrays: keep only the one that is meant');
  if (array && !text.includes('}', array.index))
    throw messages.error("the array's closing brace is missing, so the file may be cut short");
  if (array && /(?:^|\n)[^\S\n]*#\s*[a-z]/.test(text.slice(array.index, text.indexOf('}', array.index))))
    throw messages.error('the array has lines for the C preprocessor, which are not obeyed: take them out');
  return { lines: linesOf(withoutDecoration(text)), layout: array ? 'array' : 'list' };
}

function beginsWithAddress({ numbers, hasColon }: DumpLine): boolean {
  if (numbers.length < 2) return false;
  const [first, second] = numbers.slice(0, 2).map(({ text }) => markedNumber(text)?.digits ?? text);
  return hasColon || SPLIT_OCTAL.test(first) || (first.length >= 4 && first.length !== second.length);
}

/** An address no wider than a byte is known only by going up, in most lines, by the length of the line. */
function countsBytes(rows: readonly DumpLine[]): boolean {
  return ADDRESS_RADIXES.some(({ read }) => {
    const steps = rows.slice(1).filter(({ numbers: [address] }, index) => {
      const [earlier, ...data] = rows[index].numbers;
      const step = (read(address.text) ?? NaN) - (read(earlier.text) ?? NaN);
      return step === data.length * ([4, 6].includes(data[0].text.length) ? 2 : 1);
    });
    return 2 * steps.length >= rows.length && steps.length > 0;
  });
}

/** Takes away the comments and declarations of C, an assignment such as Python's, and brackets. Lines keep their numbers. */
function withoutDecoration(text: string): string {
  const blanked = (part: string): string => part.replace(/[^\n]+/g, ' ');
  const code = text.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, blanked);
  const [opening] = code.matchAll(C_ARRAY);
  if (!opening) return code.replace(/^[\w :]{1,80}=[\w (]{0,20}\[|[[\]{}()]/gm, ' ');
  const start = opening.index + opening[0].length;
  const end = code.indexOf('}', start);
  // In C a bare number is decimal, or octal if it begins with 0.
  const body = code
    .slice(start, end < 0 ? undefined : end)
    .replace(/\b\d+\b/g, (digits) => `${digits}${/^0./.test(digits) ? 'Q' : 'T'}`);
  return blanked(code.slice(0, start)) + body;
}

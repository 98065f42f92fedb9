// The hexadecimal tape of the Intellec 8/MOD 80 Operator's Manual, appendix D, and the record types that
// Intel added later. A record is `:`, count, address, type, data and checksum, each byte as two digits.

import { sumOf } from '../../preload/protocol';
import { bytesOfDigits, hexByte, hexNumber } from './hex-digits';
import type { Image } from './image';
import { ADDRESS_SPACE, inRecords } from './image-builder';
import { fileError, FileMessages, type Warn } from './input-error';
import { LineReader } from './line-reader';
import { RecordLoader } from './record-loader';
import { decodeAscii } from './text';

const TYPE = { data: 0, end: 1, segment: 2, segmentedStart: 3, upperAddress: 4, linearStart: 5 } as const;
/** Count, two of address, type and checksum. */
const FRAMING_BYTES = 5;
/** A colon that opens a line, unless it is plainly decoration, or one that enough digits follow. */
const RECORD_MARK = /^\s*:(?=\s*(\d|$)|.*[\da-f]{6})|:[\da-f]{10}/i;
const COMMENT_MARK = /;|#|\/\//;
/** The Intellec 4's monitor ends a tape with this line. */
const BARE_END = /^:00\r?$/;
const MAY_HOLD_RECORD = /:|[\da-f]{10}/gi;
const RUN_OF_DIGITS = /[\da-f]{10,600}/gi;

export interface HexOptions {
  /** Refuse records that give one address two values. Otherwise the later wins, as under the monitor's R. */
  readonly refuseOverlaps?: boolean;
  readonly warn?: Warn;
}

interface HexRecord {
  readonly line: number;
  readonly address: number;
  readonly type: number;
  readonly data: readonly number[];
}

export function readIntelHex(fileName: string, bytes: Uint8Array, options: HexOptions = {}): Image {
  const memory = new RecordLoader(new FileMessages(fileName, options.warn));
  let base = 0;
  let start: number | undefined;
  let last: HexRecord | undefined;
  let end: HexRecord | undefined;

  for (const record of recordsOf(fileName, decodeAscii(bytes))) {
    const { line, type, data } = (last = record);
    const refuse = (cause: string): never => {
      throw fileError(fileName, cause, line);
    };
    const wordsOfData = (count: number): number[] => {
      if (data.length !== 2 * count) refuse(`a record of type ${hexByte(type)} must hold ${2 * count} bytes`);
      return Array.from({ length: count }, (_, index) => (data[2 * index] << 8) | data[2 * index + 1]);
    };

    if (type === TYPE.end || (type === TYPE.data && data.length === 0)) {
      wordsOfData(0);
      end ??= record;
      // Manual, E command: address 0 in the end record means that there is no start address.
      if (record.address !== 0) start ??= record.address;
    } else if (end) {
      refuse(`a record follows the end record of line ${end.line}; is this two tapes in one file?`);
    } else if (type === TYPE.data) {
      const conflict = memory.load(line, base + record.address, data);
      if (conflict !== undefined && options.refuseOverlaps)
        refuse(`this record overlaps an earlier one at ${hexNumber(conflict)}`);
    } else if (type === TYPE.segment || type === TYPE.upperAddress) {
      base = wordsOfData(1)[0] * (type === TYPE.segment ? 0x10 : 0x10000);
    } else if (type === TYPE.segmentedStart || type === TYPE.linearStart) {
      const [upper, lower] = wordsOfData(2);
      start = upper * (type === TYPE.segmentedStart ? 0x10 : 0x10000) + lower;
      if (start >= ADDRESS_SPACE) refuse(`the start address ${hexNumber(start)} is beyond 0FFFFH`);
    } else {
      refuse(`there is no record type ${hexByte(type)}`);
    }
  }

  if (!last) throw fileError(fileName, 'this is not Intel HEX: it has no record beginning with a colon');
  if (!end)
    throw fileError(
      fileName,
      'the end record (:00000001FF) is missing, so the file may be cut short',
      last.line,
    );
  return memory.finish(start);
}

/** Data records, then an end record that carries the start address. Lines end in CR LF, as on tape. */
export function writeIntelHex(image: Image): string {
  const records = inRecords(image).map(({ address, bytes }) => formatRecord(address, TYPE.data, bytes));
  return records.join('') + formatRecord(image.start ?? 0, TYPE.end, new Uint8Array());
}

export function looksLikeIntelHex(text: string): boolean {
  // Records that have lost their colons must not pass for a dump of plain digits.
  return /:[\da-f]{10}/i.test(text) || holdsRecord(/^[ \t]*[\da-f]{12,600}$/im.exec(text)?.[0] ?? '');
}

/** The line of the first record of type 02 or 04 that moves the data after it. Throws as `readIntelHex` does. */
export function lineOfBaseRecord(fileName: string, bytes: Uint8Array): number | undefined {
  for (const { line, type, data } of recordsOf(fileName, decodeAscii(bytes)))
    if ((type === TYPE.segment || type === TYPE.upperAddress) && sumOf(data) > 0) return line;
  return undefined;
}

/** The line of the first record whose bytes are no part of the program. Throws as `readIntelHex` does. */
export function lineOfAddressRecord(fileName: string, bytes: Uint8Array): number | undefined {
  for (const { line, type, data } of recordsOf(fileName, decodeAscii(bytes)))
    if (type !== TYPE.data && data.length > 0) return line;
  return undefined;
}

function formatRecord(address: number, type: number, data: Uint8Array): string {
  const bytes = [data.length, address >> 8, address & 0xff, type, ...data];
  return `:${[...bytes, checksumOf(bytes)].map(hexByte).join('')}\r\n`;
}

function checksumOf(bytes: readonly number[]): number {
  return -sumOf(bytes) & 0xff;
}

/** Titles, symbol tables and comments are passed over, but never a record that hides among them. */
function* recordsOf(fileName: string, text: string): Generator<HexRecord> {
  const lines = new LineReader(text);
  for (let lineText; (lineText = lines.next(MAY_HOLD_RECORD)) !== undefined;) {
    const line = lines.number;
    // With no line ending, it may be a longer record that is cut short.
    if (BARE_END.test(lineText) && lines.hasEnding) {
      yield { line, address: 0, type: TYPE.end, data: [] };
      continue;
    }
    const [code, comment] = splitAt(lineText, COMMENT_MARK);
    const [prose, records] = splitAt(code, RECORD_MARK);
    if (holdsRecord(prose) || holdsRecord(comment)) {
      throw fileError(
        fileName,
        'this record has lost its colon, or is commented out: mend it or remove it',
        line,
      );
    }
    for (const digits of records.split(':').slice(1)) {
      const record = parseRecord(digits.replace(/\s/g, ''));
      if (typeof record === 'string') throw fileError(fileName, record, line);
      yield { ...record, line };
    }
  }
}

function splitAt(text: string, mark: RegExp): [before: string, rest: string] {
  const index = text.search(mark);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index)];
}

/** The colon may have turned into a digit. */
function holdsRecord(text: string): boolean {
  const isRecord = (digits: string): boolean => typeof parseRecord(digits) !== 'string';
  return text.match(RUN_OF_DIGITS)?.some((run) => isRecord(run) || isRecord(run.slice(1))) ?? false;
}

function hasLengthOfRecord(digits: string): boolean {
  return digits.length === 2 * (parseInt(digits.slice(0, 2), 16) + FRAMING_BYTES);
}

/** The record, or what is wrong with it. */
function parseRecord(digits: string): Omit<HexRecord, 'line'> | string {
  const stray = /[^\da-f]/i.exec(digits);
  if (stray) return `${JSON.stringify(stray[0])} is not a hexadecimal digit`;
  if (digits.length < 2 * FRAMING_BYTES) return 'this record is cut short';
  if (!hasLengthOfRecord(digits)) {
    const count = parseInt(digits.slice(0, 2), 16);
    return `this record has ${digits.length} digits, but its length of ${count} bytes calls for ${2 * (count + FRAMING_BYTES)}`;
  }
  const bytes = bytesOfDigits(digits);
  const [stated, computed] = [bytes[bytes.length - 1], checksumOf(bytes.slice(0, -1))];
  if (stated !== computed)
    return `the checksum is ${hexByte(stated)}, but the record's bytes call for ${hexByte(computed)}`;
  return { address: (bytes[1] << 8) | bytes[2], type: bytes[3], data: bytes.slice(4, -1) };
}

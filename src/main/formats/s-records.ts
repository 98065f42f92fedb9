// Motorola S-records. A record is S, a digit for its type, and then a count, an address, data and a checksum,
// each byte as two digits. The count is of the bytes that follow it.

import { sumOf } from '../../preload/protocol';
import { bytesOfDigits, hexByte, hexNumber } from './hex-digits';
import type { Image } from './image';
import { ADDRESS_SPACE, inRecords } from './image-builder';
import { FileMessages, type Warn } from './input-error';
import { LineReader } from './line-reader';
import { RecordLoader } from './record-loader';
import { decodeAscii } from './text';

type Role = 'header' | 'data' | 'count' | 'end';

const TYPES: Readonly<Partial<Record<string, { readonly role: Role; readonly addressBytes: number }>>> = {
  0: { role: 'header', addressBytes: 2 },
  1: { role: 'data', addressBytes: 2 },
  2: { role: 'data', addressBytes: 3 },
  3: { role: 'data', addressBytes: 4 },
  5: { role: 'count', addressBytes: 2 },
  6: { role: 'count', addressBytes: 3 },
  7: { role: 'end', addressBytes: 4 },
  8: { role: 'end', addressBytes: 3 },
  9: { role: 'end', addressBytes: 2 },
};

/** By the width of their addresses: S1 and S9 have two bytes, S2 and S8 three, S3 and S7 four. */
export type SRecordKind = 's19' | 's28' | 's37';

const COMMENT_MARK = /;|#|\/\//;
/** S and a digit that open a line, unless they plainly begin a title such as "S100 board". */
const RECORD_START = /^S(?:\d[\dA-F]*$|\d\w{6}|\d(?: ?[\dA-F]){6})/;
/** Digits enough for a record of one byte. */
const RUN_OF_DIGITS = /[\dA-F]{10,600}/g;
const MAY_HOLD_RECORD = /S\d|[\dA-F]{10}/g;

interface SRecord {
  readonly role: Role;
  readonly address: number;
  readonly data: readonly number[];
}

export function readSRecords(fileName: string, bytes: Uint8Array, warn?: Warn): Image {
  const messages = new FileMessages(fileName, warn);
  const memory = new RecordLoader(messages);
  let dataRecords = 0;
  let start: number | undefined;
  let endLine: number | undefined;
  let last: { readonly role: Role; readonly line: number } | undefined;

  for (const { line, role, address, data } of recordsOf(decodeAscii(bytes), messages)) {
    if (endLine !== undefined && role !== 'end') {
      const cause = `a record follows the end record of line ${endLine}; is this two files in one?`;
      throw messages.error(cause, line);
    }
    if (role === 'data') {
      memory.load(line, address, data);
      dataRecords++;
    } else if (role === 'count' && address !== dataRecords) {
      throw messages.error(`this counts ${address} data records, but ${dataRecords} come before it`, line);
    } else if (role === 'end') {
      if (address >= ADDRESS_SPACE)
        throw messages.error(`the start address ${hexNumber(address)} is beyond 0FFFFH`, line);
      endLine ??= line;
      if (address !== 0) start ??= address;
    }
    last = { role, line };
  }

  if (!last) throw messages.error('these are not S-records: no line begins with S and a digit');
  // srec_cat ends with the count when there is no start address.
  if (last.role !== 'end' && last.role !== 'count')
    throw messages.error('the end record (S9030000FC) is missing, so the file may be cut short', last.line);
  return memory.finish(start);
}

/** An empty header, the data, their count, and an end record that carries the start address. */
export function writeSRecords(image: Image, kind: SRecordKind = 's19'): string {
  const [, dataType, endType] = kind;
  const records = inRecords(image).map(({ address, bytes }) => formatRecord(dataType, address, bytes));
  const count = formatRecord('5', records.length);
  return formatRecord('0', 0) + records.join('') + count + formatRecord(endType, image.start ?? 0);
}

export function looksLikeSRecords(text: string): boolean {
  return /^[ \t]*S\d[\dA-F]{8}/im.test(text);
}

function formatRecord(type: string, address: number, data: Iterable<number> = []): string {
  const width = TYPES[type]?.addressBytes ?? 0;
  const body = [...bytesOfDigits(address.toString(16).padStart(2 * width, '0')), ...data];
  const bytes = [body.length + 1, ...body];
  return `S${type}${[...bytes, checksumOf(bytes)].map(hexByte).join('')}\r\n`;
}

function checksumOf(bytes: readonly number[]): number {
  return ~sumOf(bytes) & 0xff;
}

/** Titles, symbol tables and comments are passed over, but never a record that hides among them. */
function* recordsOf(text: string, messages: FileMessages): Generator<SRecord & { readonly line: number }> {
  const lines = new LineReader(text.toUpperCase());
  for (let lineText; (lineText = lines.next(MAY_HOLD_RECORD)) !== undefined;) {
    const line = lines.number;
    const [code] = lineText.split(COMMENT_MARK, 1);
    const records = RECORD_START.test(code.trim()) ? code : '';
    if (holdsRecord(lineText.slice(records.length)))
      throw messages.error('this record has lost its S, or is commented out: mend it or remove it', line);
    for (const digits of records.replace(/\s/g, '').split('S').slice(1)) {
      const record = parseRecord(digits);
      if (typeof record === 'string') throw messages.error(record, line);
      yield { ...record, line };
    }
  }
}

/** The S may have turned into a digit, and the type may be lost too. */
function holdsRecord(text: string): boolean {
  const isRecord = (digits: string): boolean => typeof parseRecord(`1${digits}`) !== 'string';
  return text.match(RUN_OF_DIGITS)?.some((run) => [0, 1, 2].some((at) => isRecord(run.slice(at)))) ?? false;
}

/** The record that follows an S, or what is wrong with it. */
function parseRecord(text: string): SRecord | string {
  const stray = /[^\dA-F]/.exec(text);
  if (stray) return `${JSON.stringify(stray[0])} is not a hexadecimal digit`;
  if (text.length < 3) return 'this record is cut short';
  const type = TYPES[text[0]];
  if (!type) return `there is no record type S${text[0]}`;
  const digits = text.slice(1);
  const count = parseInt(digits.slice(0, 2), 16);
  if (digits.length !== 2 * (count + 1))
    return `this record has ${digits.length} digits, but its count of ${count} bytes calls for ${2 * (count + 1)}`;
  const { role, addressBytes } = type;
  if (count <= addressBytes) return 'this record is cut short';
  const bytes = bytesOfDigits(digits);
  const [stated, computed] = [bytes[count], checksumOf(bytes.slice(0, -1))];
  if (stated !== computed)
    return `the checksum is ${hexByte(stated)}, but the record's bytes call for ${hexByte(computed)}`;
  const address = parseInt(digits.slice(2, 2 + 2 * addressBytes), 16);
  const data = bytes.slice(1 + addressBytes, -1);
  // The checksum does not cover the type, so a data record may have turned into another kind.
  if (data.length > 0 && (role === 'count' || role === 'end'))
    return `a record of type S${text[0]} holds no data`;
  if (role === 'header' && address !== 0) return 'a record of type S0 is a header, and has the address 0';
  return { role, address, data };
}

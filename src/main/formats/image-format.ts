// Which format a file is in, by its name and its contents.

import { PAGE_BYTES } from '../../preload/protocol';
import { looksLikeBnpf } from './bnpf';
import { isAddressedLine, looksLikeAddressedDump, looksLikeTextDump, withoutColours } from './dump/text-dump';
import { extensionOf } from './file-name';
import { looksLikeIntelHex } from './intel-hex';
import { looksLikeSRecords } from './s-records';
import { countCharacters, decodeAs, decodeAscii, decodeText, encodingOf } from './text';

export type ImageFormat = 'hex' | 'srec' | 'bnpf' | 'dump' | 'raw';
/** A dump is only read, and has no extension of its own. */
export type NamedFormat = Exclude<ImageFormat, 'dump'>;

export const FORMAT_NAMES: Readonly<Record<ImageFormat, string>> = {
  hex: 'Intel HEX',
  srec: 'S-records',
  bnpf: 'BNPF',
  dump: 'a text dump',
  raw: 'raw bytes',
};

const EXTENSIONS: Readonly<Record<NamedFormat, readonly string[]>> = {
  raw: ['bin', 'rom', 'com'],
  hex: ['hex', 'ihx'],
  srec: ['s19', 's28', 's37', 'srec', 'mot'],
  bnpf: ['bnpf'],
};
const FORMATS = new Map(
  Object.entries(EXTENSIONS).flatMap(([format, names]) => names.map((name) => [name, format as NamedFormat])),
);

export const IMAGE_EXTENSIONS: readonly string[] = [...FORMATS.keys()];

/* eslint-disable no-control-regex -- control characters are what tells bytes from text */
/** All but those of layout, and the SOH, STX and ETX that BNPF and ASCII-Hex use. */
const CONTROLS = /[\0\x04-\x08\x0e-\x1f\x7f]/;
const END_PADDING = /\x1a[\x1a\s]{0,1024}$/;
const NOT_ASCII = /[^\0-\x7f]/;
/* eslint-enable no-control-regex */
/** Fewer bytes than this are too often printable by chance. */
const SHORTEST_TEXT = 8;
const SAMPLE_LINES = 2 ** 14;

export function formatNamedBy(fileName: string): NamedFormat | undefined {
  return FORMATS.get(extensionOf(fileName));
}

/** By the extension, unless the contents are plainly in another format. */
export function formatOf(fileName: string, bytes: Uint8Array): ImageFormat {
  const named = formatNamedBy(fileName);
  // A chip may have text burned into it, so the size of a chip speaks for the name.
  if (named === 'raw' && bytes.length === PAGE_BYTES) return named;
  const plain = decodeText(bytes);
  const text = withoutColours(plain);
  // Bytes can shrink to a digit or two, once NULs and what follows Control-Z are dropped.
  const isPrintable =
    !CONTROLS.test(text) && (text.length > bytes.length / 3 || text.length >= 2 * SHORTEST_TEXT);
  if (named === 'raw' && !isPrintable) return named;
  const records = recordFormatOf(NOT_ASCII.test(text) ? decodeAscii(bytes) : plain, named);
  if (records) return records;
  if (named === 'raw') return looksLikeAddressedDump(text) ? 'dump' : named;
  const isDump =
    isPrintable && (/[\s,]/.test(text) || text.length >= SHORTEST_TEXT) && looksLikeTextDump(text);
  return isDump ? 'dump' : (named ?? 'raw');
}

/** Nothing but printing characters and line endings, which no program is. One repeated character is a test pattern. */
export function isAllText(bytes: Uint8Array): boolean {
  const text = asWritten(bytes);
  const isMostlyAscii = countCharacters(text, /[\s!-~]/) > 0.9 * text.length;
  return text.length >= SHORTEST_TEXT && !CONTROLS.test(text) && isMostlyAscii && hasThreeCharacters(text);
}

/** What an editor saves of an empty page. Blanks alone, with no line ending, may be a test pattern. */
export function isBlankText(bytes: Uint8Array): boolean {
  const text = asWritten(bytes);
  return !/[^ \t\r\n]/.test(text) && /[\r\n]/.test(text);
}

/** With its control characters, but not the padding at its end. Bytes with parity are not taken for text. */
function asWritten(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  return encoding === 'parity' ? '' : decodeAs(bytes, encoding).replace(END_PADDING, '');
}

function hasThreeCharacters(text: string): boolean {
  const first = text.charCodeAt(0);
  let second = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === first || code === second) continue;
    if (second >= 0) return true;
    second = code;
  }
  return false;
}

/** The format that the name gives has the first say. */
function recordFormatOf(whole: string, named: NamedFormat | undefined): NamedFormat | undefined {
  const tests = { bnpf: looksLikeBnpf, hex: looksLikeIntelHex, srec: looksLikeSRecords };
  const lines = whole.split('\n', SAMPLE_LINES);
  const text = lines.filter((line) => !isAddressedLine(line)).join('\n');
  const found = (['bnpf', 'hex', 'srec'] as const).filter((format) => tests[format](text));
  return found.find((format) => format === named) ?? found.at(0);
}

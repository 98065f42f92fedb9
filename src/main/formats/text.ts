// Text as editors, other systems and paper tape leave it.

import { parityOf } from './parity';

const [LF, CR, CONTROL_Z, RUBOUT] = [0x0a, 0x0d, 0x1a, 0x7f];
const PIECE_LENGTH = 2 ** 16;
/** Windows-1252's 80H to 9FH. Node 20 decodes them as control characters, and later runtimes as these. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'parity';

/**
 * The text of a file, with every line ending as LF. A byte-order mark, NULs, rubouts and parity bits are
 * dropped, and Control-Z ends the text.
 */
export function decodeText(bytes: Uint8Array): string {
  return tidy(decodeAs(bytes, encodingOf(bytes)));
}

/** The same for a format that is ASCII by definition, where a stray eighth bit can only be parity. */
export function decodeAscii(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  return tidy(decodeAs(bytes, encoding === 'windows-1252' ? 'parity' : encoding));
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function encodingOf(bytes: Uint8Array): Encoding {
  const wide = utf16Order(bytes);
  if (wide) return wide;
  const text = textFrames(bytes);
  if (isUtf8(text)) return 'utf-8';
  return hasParity(text) ? 'parity' : 'windows-1252';
}

/** Every character of the file, control characters too. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'parity') return new TextDecoder().decode(withoutParity(withoutUtf8Mark(bytes)));
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding).decode(bytes);
  // A rubout with its eighth hole punched is FF, which is no character in UTF-8 and a rare one elsewhere.
  const frames = bytes.includes(0xff) ? withPlainRubouts(bytes) : bytes;
  const text = new TextDecoder(encoding).decode(withoutUtf8Mark(frames));
  if (encoding === 'utf-8') return text;
  return replaceCharacters(text, /[\x80-\x9f]/g, (control) => WINDOWS_SIGNS[control.charCodeAt(0) - 0x80]);
}

/** The line on which a Control-Z ends the text, if more than blanks and padding follows it. */
export function droppedAfterControlZ(bytes: Uint8Array): { line: number } | undefined {
  if (!bytes.includes(CONTROL_Z) && !bytes.includes(CONTROL_Z | 0x80)) return undefined;
  const whole = decodeAs(bytes, encodingOf(bytes));
  const end = whole.indexOf(String.fromCharCode(CONTROL_Z));
  if (end < 0 || !/[!-~\p{L}]/u.test(whole.slice(end))) return undefined;
  return { line: countCharacters(tidy(whole), /\n/) + 1 };
}

/** For a pattern of one character. Replacing millions of matches at once would take a gigabyte. */
export function replaceCharacters(text: string, pattern: RegExp, by: (character: string) => string): string {
  if (text.search(pattern) < 0) return text;
  const pieces: string[] = [];
  for (let at = 0; at < text.length; at += PIECE_LENGTH)
    pieces.push(text.slice(at, at + PIECE_LENGTH).replace(pattern, by));
  return pieces.join('');
}

/** How many characters are of a class. Each distinct one is tested once. */
export function countCharacters(text: string, kind: RegExp): number {
  const counts = new Uint32Array(0x10000);
  const seen: number[] = [];
  for (let at = 0; at < text.length; at++)
    if (counts[text.charCodeAt(at)]++ === 0) seen.push(text.charCodeAt(at));
  return seen.reduce((sum, code) => sum + (kind.test(String.fromCharCode(code)) ? counts[code] : 0), 0);
}

/** It works on bytes, in place: a pattern that replaces millions of line endings takes seconds. */
function tidy(text: string): string {
  const [beforeEnd] = text.split(String.fromCharCode(CONTROL_Z), 1);
  const hasFill = ['\0', '\x7f', '\ufeff'].some((character) => beforeEnd.includes(character));
  if (!hasFill && !beforeEnd.includes('\r')) return beforeEnd;
  const bytes = encodeText(beforeEnd);
  return new TextDecoder().decode(withLineFeeds(hasFill ? withoutFill(bytes) : bytes));
}

/** Drops NULs, rubouts and byte-order marks from UTF-8. */
function withoutFill(bytes: Uint8Array): Uint8Array {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 2;
    else if (byte !== 0 && byte !== RUBOUT) bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}

/** CR, CR LF and CR CR LF are one line ending each. So is LF CR, but only in a file that uses it throughout. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  const isReversed = hasReturnAfterEachFeed(bytes);
  const end = bytes.length;
  let length = 0;
  for (let at = 0; at < end; at++) {
    const byte = bytes[at];
    if (byte === CR) {
      if (at + 1 < end && bytes[at + 1] === LF) at += isReversed ? 2 : 1;
      else if (!isReversed && at + 2 < end && bytes[at + 2] === LF && bytes[at + 1] === CR) at += 2;
    } else if (isReversed && byte === LF) at++;
    bytes[length++] = byte === CR ? LF : byte;
  }
  return bytes.subarray(0, length);
}

function hasReturnAfterEachFeed(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(LF); at >= 0 && at < bytes.length; at++)
    if (bytes[at] === LF && bytes[at + 1] !== CR) return false;
  return true;
}

function withoutParity(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) plain[at] = bytes[at] & 0x7f;
  return plain;
}

function withPlainRubouts(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) plain[at] = bytes[at] === 0xff ? RUBOUT : bytes[at];
  return plain;
}

function withoutUtf8Mark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** By its byte-order mark, or else by a zero in every other byte, as mostly ASCII text has. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (!bytes.includes(0)) return undefined;
  let [little, big] = [0, 0];
  for (let index = 0; index + 1 < bytes.length; index += 2) {
    if (bytes[index] !== 0 && bytes[index + 1] === 0) little++;
    if (bytes[index] === 0 && bytes[index + 1] !== 0) big++;
  }
  if (bytes.length % 2 !== 0 || Math.max(little, big) < Math.max(2, bytes.length / 4)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** The bytes that say something about the encoding: not leader, and not what follows Control-Z. */
function textFrames(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(CONTROL_Z);
  if (!bytes.includes(0) && !bytes.includes(0xff)) return end < 0 ? bytes : bytes.subarray(0, end);
  const frames = new Uint8Array(end < 0 ? bytes.length : end);
  let length = 0;
  for (let index = 0; index < frames.length; index++) {
    if (bytes[index] !== 0 && bytes[index] !== 0xff) frames[length++] = bytes[index];
  }
  return frames.subarray(0, length);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The eighth bit is set on every printing character, or keeps their parity even or odd, or marks a CR LF. */
function hasParity(bytes: Uint8Array): boolean {
  const isPresent = new Uint8Array(0x100);
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === (CR | 0x80) && (bytes[at + 1] & 0x7f) === LF) return true;
    isPresent[bytes[at]] = 1;
  }
  const printing = [...isPresent.keys()].filter((byte) => isPresent[byte] && (byte & 0x7f) >= 0x20);
  return printing.every((byte) => byte >= 0x80) || new Set(printing.map(parityOf)).size === 1;
}

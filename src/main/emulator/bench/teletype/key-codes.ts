// From the characters that people type or paste to the codes that a keyboard sends.

import { InputError } from '../../../formats/input-error';

/** What word processors put in place of ASCII, and the two glyphs that 1963 ASCII had in place of ^ and _. */
const STAND_INS: Readonly<Record<string, string>> = {
  '\u2018': "'",
  '\u2019': "'",
  '\u201c': '"',
  '\u201d': '"',
  '\u2013': '-',
  '\u2014': '-',
  '\u2212': '-',
  '\u00a0': ' ',
  '\u2191': '^',
  '\u2190': '_',
  '\ufeff': '',
};

/** In running text, a line ending of any kind is the RETURN key. */
export function withReturns(text: string): string {
  return text.replace(/\r?\n/g, '\r');
}

/** Throws, so that nothing is half typed, if the text has a character that no key sends. */
export function asciiCodes(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    const standIn = STAND_INS[character] as string | undefined;
    if (standIn === undefined) throw new InputError(`the keyboard has no key for "${character}"`);
    return standIn;
  });
}

/** The Model 33 has capitals only, and without the parity option it sends bit 7 set. */
export function teletypeCodes(text: string): string {
  return asciiCodes(text)
    .toUpperCase()
    .replace(/[^]/g, (character) => String.fromCharCode(character.charCodeAt(0) | 0x80));
}

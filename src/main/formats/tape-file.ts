// What goes on a reader when a file is mounted. This is the only place where text is converted: the punch
// and the reader move bytes as they are, and judging the contents is left to the program that reads them.

import { extensionOf } from './file-name';
import { decodeAs, decodeText, encodeText, encodingOf } from './text';

const [LF, CR, BLANK, QUESTION_MARK] = encodeText('\n\r ?');
const IMAGE_EXTENSIONS = new Set(['tap', 'tape', 'ptp', 'ptr', 'pt', 'bin', 'rom', 'com']);
const SOURCE_EXTENSIONS = new Set(['asm', 'mac', 'src', 'inc']);
const TEXT_EXTENSIONS = new Set([...SOURCE_EXTENSIONS, 'txt', 'hex', 'ihx', 'bnpf', 'bas']);

/* eslint-disable no-control-regex -- control characters are what tells tape from text */
/** Leader, rubouts and the other controls that no editor leaves in a text file. */
const TAPE_ONLY = /[\0-\x08\x0e-\x19\x1b-\x1f\x7f]/;
const PADDING = /\x1a+\s*$/y;
const NOT_ASCII = /[^\0-\x7f]/;
/* eslint-enable no-control-regex */
const BARE_LINE_ENDING = /\r(?!\n)|(?<!\r)\n/;

/** Text becomes ASCII with CR LF after every line. Anything that is tape already stays byte for byte. */
export function tapeFromFile(fileName: string, bytes: Uint8Array): Uint8Array {
  if (!needsConversion(extensionOf(fileName), bytes)) return new Uint8Array(bytes);
  return framesOfText(encodeText(decodeText(bytes).normalize()));
}

/** From UTF-8 whose lines end in LF. A no-break space is a blank, and any other character outside ASCII a `?`. */
function framesOfText(text: Uint8Array): Uint8Array {
  const frames = new Uint8Array(2 * text.length + 2);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at];
    if (byte === LF) frames[length++] = CR;
    if (byte < 0x80) frames[length++] = byte;
    else if (byte >= 0xc0) frames[length++] = byte === 0xc2 && text[at + 1] === 0xa0 ? BLANK : QUESTION_MARK;
  }
  if (length > 0 && frames[length - 1] !== LF) {
    frames[length++] = CR;
    frames[length++] = LF;
  }
  return frames.slice(0, length);
}

function needsConversion(extension: string, bytes: Uint8Array): boolean {
  if (IMAGE_EXTENSIONS.has(extension)) return false;
  const encoding = encodingOf(bytes);
  const namedAsText = TEXT_EXTENSIONS.has(extension);
  // Nearly any bytes can be read as Windows-1252, so only the name can vouch for it.
  if (encoding === 'parity' || (encoding === 'windows-1252' && !namedAsText)) return false;

  const characters = decodeAs(bytes, encoding);
  const end = characters.indexOf('\x1a');
  const text = end < 0 ? characters : characters.slice(0, end);
  PADDING.lastIndex = text.length;
  if (TAPE_ONLY.test(text) || (end >= 0 && !namedAsText && !PADDING.test(characters))) return false;

  const hasMark = bytes[0] === 0xef;
  const isAscii = encoding === 'utf-8' && !hasMark && !NOT_ASCII.test(text);
  if (!isAscii || BARE_LINE_ENDING.test(text)) return true;
  // An assembler waits for the end of its last line.
  return SOURCE_EXTENSIONS.has(extension) && text !== '' && !text.endsWith('\n');
}

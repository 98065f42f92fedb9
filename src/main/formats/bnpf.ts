// BNPF (Intellec 8/MOD 80 Operator's Manual, sections 4.2.2 and 4.2.8): a byte is B, eight letters P or N
// from the high bit down, and F. P is always a 1 here; what that means to a board is for the target to say.

import type { Image } from './image';
import { ADDRESS_SPACE, withoutGaps } from './image-builder';
import { FileMessages, fileError, fileWarning, type Warn } from './input-error';
import { LineReader } from './line-reader';
import { RecordLoader } from './record-loader';
import { decodeAscii } from './text';

const WORDS_PER_LINE = 4;
const WORD = /B[PN]{8}F/;
const START_OF_HEADING = '\x01';
/** How Intel's resident 4004 assembler marks a faulty line, which it punches all the same. */
// eslint-disable-next-line no-control-regex -- the bell is part of the flag
const ERROR_FLAG = /["#%!?&]\x07/;
/** A word, the repeat count of a mask order, a number, other letters, or one other character. */
const TOKEN =
  /(B[PN]{8}F)|B\*\d+F|(\d+)(:(?!\d)|(?![\dA-Z:])|(?=B[PN]{8}F))|\d+|(?:(?!B[PN]{8}F)[A-Z]){1,64}|\S/g;
const NOT_BLANK = /\S/g;
/** Part of a word, even a damaged one; a number that may be a marked label; or the bell of a flag. */
// eslint-disable-next-line no-control-regex -- Control-A and the bell are marks on these tapes
const MAY_MATTER = /[BPN]|\d:|[\x01\x07]/g;

interface Label {
  readonly address: number;
  /** A colon or Control-A marks an address, as Intel's 4004 assembler punches it. A bare number only confirms one. */
  readonly marked: boolean;
}

interface Word {
  readonly line: number;
  readonly byte: number;
  readonly label?: Label;
}

export interface BnpfTape {
  readonly image: Image;
  /** Without a label the words are at address 0 only by convention. */
  readonly labelled: boolean;
}

export function readBnpf(fileName: string, bytes: Uint8Array, warn?: Warn): BnpfTape {
  const memory = new RecordLoader(new FileMessages(fileName, warn), 'word');
  let next: number | undefined;
  let labelled = false;

  for (const { line, byte, label } of wordsOf(fileName, decodeAscii(bytes), warn)) {
    const address: number = label?.address ?? next ?? 0;
    if (address >= ADDRESS_SPACE) {
      const what = Number.isSafeInteger(address) ? `address ${address}` : 'this label';
      throw fileError(fileName, `${what} is beyond 65535`, line);
    }
    if (next !== undefined && address !== next && !label?.marked) {
      const cause = `the label says ${address}, but by counting this is word ${next}`;
      throw fileError(fileName, `${cause}; if the jump is meant, write the label as "${address}:"`, line);
    }
    memory.load(line, address, [byte]);
    labelled ||= label !== undefined;
    next = address + 1;
  }

  if (next === undefined) throw fileError(fileName, 'this is not BNPF: it has no word such as BPNPNNPNPF');
  return { image: memory.finish(), labelled };
}

/** Four words a line after a decimal address. Gaps are filled, because loaders place words by counting. */
export function writeBnpf(image: Image, fill?: number): string {
  const { address, bytes } = withoutGaps(image, fill);
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += WORDS_PER_LINE) {
    const words = Array.from(bytes.subarray(offset, offset + WORDS_PER_LINE), formatWord);
    text += `${String(address + offset).padStart(5)} ${words.join(' ')}\r\n`;
  }
  return text;
}

/** Words that have all lost their F are BNPF too, so that they are refused by name. */
export function looksLikeBnpf(text: string): boolean {
  return /B[PN]{8}F|\bB[PN]{8}\b/i.test(text);
}

function formatWord(byte: number): string {
  return `B${byte.toString(2).padStart(8, '0').replaceAll('1', 'P').replaceAll('0', 'N')}F`;
}

function* wordsOf(fileName: string, text: string, warn?: Warn): Generator<Word> {
  let hasWarned = false;
  let label: Label | undefined;
  const lines = new LineReader(text.toUpperCase());
  // A comment matters only in that it parts a label from its word.
  for (let lineText; (lineText = lines.next(label ? NOT_BLANK : MAY_MATTER)) !== undefined;) {
    const line = lines.number;
    const flag = ERROR_FLAG.exec(lineText)?.[0][0];
    if (flag && WORD.test(lineText))
      throw fileError(fileName, `the assembler flagged this line with ${flag}, so its words are wrong`, line);
    if (flag && !hasWarned)
      warn?.(fileWarning(fileName, `the tape has the error flag ${flag}, with its bell`, line));
    hasWarned ||= flag !== undefined;
    let inComment = false;
    let afterHeading = false;
    for (const [token, word, number, colon] of lineText.matchAll(TOKEN)) {
      if (word) {
        yield { line, label, byte: parseInt(word.slice(1, -1).replaceAll('P', '1').replaceAll('N', '0'), 2) };
        [label, inComment] = [undefined, false];
      } else if (number && (afterHeading || !inComment)) {
        [label, inComment] = [{ address: Number(number), marked: afterHeading || colon === ':' }, false];
      } else if (isDamagedWord(token)) {
        throw fileError(
          fileName,
          `${token.slice(0, 24)} is not a BNPF word: B, eight of P or N, then F`,
          line,
        );
      } else if (token >= ' ') {
        inComment = true;
      }
      afterHeading = token === START_OF_HEADING;
    }
    // A number is a label for the next line only if it is marked, and was not the start of a comment.
    if (inComment || !label?.marked) label = undefined;
  }
}

/** Comments may hold any letter, but passing over a damaged word would shift every byte after it. */
function isDamagedWord(token: string): boolean {
  if (token === 'BNPF' || token === 'BPNF') return false;
  const bits = token.replace(/[^PN]/g, '').length;
  const isFramed = /^B.*F$/.test(token) && bits >= 2 && 2 * bits >= token.length - 2;
  return /^B([PN]+F?|[PNX]{8}F|\*\d+F)$/.test(token) || isFramed || (bits >= 4 && bits > token.length / 2);
}

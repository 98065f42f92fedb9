// An operator who has the resident assembler running, and what its listings say.

import { expect } from 'vitest';
import assemblerTape from '../../../resources/firmware/assembler/assembler.asm?object';
import type { Image } from '../../../src/main/formats/image';
import { readIntelHex } from '../../../src/main/formats/intel-hex';
import type { RamKilobytes, Station } from '../../../src/preload/protocol';
import { bytesOf, Operator } from '../operator';

export const PROMPT = '\r\nP=';
export const NO_END = '\r\nNO END. ANOTHER TAPE (Y/N)? ';
const SOURCE_COLUMN = 16;

export const tapeOf = (...lines: string[]) => lines.map((line) => `${line}\r\n`).join('');
export const imageOn = (tape: string) => readIntelHex('object.hex', bytesOf(tape));
export const hexOf = ({ segments }: Image) =>
  segments.map(({ bytes }) => Buffer.from(bytes).toString('hex').toUpperCase()).join(' ');

export class AssemblerOperator extends Operator {
  private readonly station: Station;

  /** Reads and punches on the fast devices, unless `teletypeOnly`. */
  constructor({
    ramKilobytes = 16,
    teletypeOnly = false,
  }: { ramKilobytes?: RamKilobytes; teletypeOnly?: boolean } = {}) {
    super({ ramKilobytes });
    this.station = teletypeOnly ? 'teletype' : 'fast';
    if (!teletypeOnly) this.type('AR=P\rAP=P\r');
    this.load(assemblerTape);
    this.type('G0010\r');
  }

  /** Feeds a pass its tapes, answering Y between them. Returns what was printed. */
  pass(digit: number, ...tapes: (string | Uint8Array)[]) {
    return tapes
      .map((tape, index) => {
        this.mountTape(tape, this.station);
        return this.type(index === 0 ? String(digit) : 'Y');
      })
      .join('');
  }

  /** Passes 1 and 3, which must find no error. */
  objectOf(...tapes: string[]) {
    const questions = `${NO_END}Y`.repeat(tapes.length - 1);
    expect(this.pass(1, ...tapes)).toBe(`1${questions}${PROMPT}`);
    expect(this.pass(3, ...tapes)).toBe(`3${questions}${PROMPT}`);
    return imageOn(this.tearOffTape('fast'));
  }

  /** Passes 1 and 4. */
  assemble(...tapes: string[]) {
    this.pass(1, ...tapes);
    const printed = this.pass(4, ...tapes);
    expect(printed.slice(-PROMPT.length)).toBe(PROMPT);
    const image = imageOn(this.tearOffTape('fast'));
    return { printed, image, hex: hexOf(image), errors: errorsIn(printed) };
  }

  /** Assembles some lines and an END. */
  program(...lines: string[]) {
    return this.assemble(tapeOf(...lines, ' END'));
  }
}

/** Each line in error, as its letter and its source. */
function errorsIn(listing: string) {
  return listing
    .split('\r\n')
    .filter((line) => /^[A-Z] ([\dA-F]{4}| {4}) [\dA-F ]{8}[ +]/.test(line))
    .map((line) => `${line[0]} ${line.slice(SOURCE_COLUMN).trim().replace(/ +/g, ' ')}`.trim());
}

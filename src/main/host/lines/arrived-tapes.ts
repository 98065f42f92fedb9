// A file that comes down the line is never mounted, so it would miss the warnings that a tape gets. This finds the
// object tapes among what has arrived, and has them checked in the same way.

import type { Bench } from '../../emulator/bench/bench';
import { tapeWarnings } from '../../formats/tape-warnings';
import { encodeText } from '../../formats/text';
import { firmwareOnLine } from '../monitor-warnings';
import { MOST_INBOX_BYTES } from './inbox';

/** A monitor has given up on a tape that pauses for this long. */
export const END_OF_TAPE_MS = 2_000;

const NAME = 'the tape from the line';
const HEX_TAPE = /(?:^[ \t]*:(?!00)[\dA-F]{8}.*\n+)+(?:^[ \t]*:00.*\n)?/gim;
/** The first or the last word may have lost its F. */
const BNPF_TAPE = /(?<![A-Z\d])\d{0,9}[ \t]{0,80}B[PN]{8}F?(?:[^]*B[PN]{8}F?)?/g;

export class ArrivedTapes {
  private text = '';

  add(bytes: Buffer): void {
    if (this.text.length < MOST_INBOX_BYTES)
      this.text += Buffer.from(bytes.map((byte) => byte & 0x7f)).toString('latin1');
  }

  /** On what has arrived since the last call. */
  takeWarnings(bench: Bench): string[] {
    if (this.text === '') return [];
    // Blank tape parts one line from the next too.
    const text = `${this.text.replace(/\r\n?|\0+/g, '\n')}\n`;
    this.text = '';
    const firmware = firmwareOnLine(bench);
    return [...(text.match(HEX_TAPE) ?? []), ...(text.match(BNPF_TAPE) ?? [])].flatMap((tape) => {
      const frames = encodeText(tape);
      return [...tapeWarnings(NAME, frames), firmware?.cautionOn?.({ name: NAME, frames }) ?? []].flat();
    });
  }
}

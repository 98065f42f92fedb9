// An operator at a SIM4 that has the resident assembler in its sockets.

import { join } from 'node:path';
import { readBnpf } from '../../../src/main/formats/bnpf';
import type { Image } from '../../../src/main/formats/image';
import { trueBytesOf } from '../../../src/main/formats/prom-target';
import { assembleFile } from '../../../src/main/host/assemble-file';
import type { Sim4Model } from '../../../src/preload/protocol/machines/sim4';
import { KitOperator } from '../kits/kit-operator';
import { bytesOf } from '../operator';

const SOURCE = join(import.meta.dirname, '../../../resources/firmware/sim4/assembler/assembler.asm');
export const ASSEMBLER = assembleFile(SOURCE, { cpu: '4004', dialect: 'modern' });

export const [SOH, STX, BELL] = ['\x01', '\x02', '\x07'];
export const BLANK_TAPE = '\0'.repeat(120);

export const heading = (address: number) => `${SOH}${address}:${STX}`;
export const tapeOf = (lines: string[]) => [...lines, '$', ''].join('\r\n');

/** A list of [address, byte]. */
export const placed = ({ segments }: Image) =>
  segments.flatMap(({ address, bytes }) => Array.from(bytes, (byte, offset) => [address + offset, byte]));

/** What a SIM4 would read from chips burned from that tape. The bells go, since the reader refuses a flagged line. */
export function programOn(tape: string): Image {
  const { segments } = readBnpf('object.bnpf', bytesOf(tape.replaceAll(BELL, ''))).image;
  return { segments: segments.map(({ address, bytes }) => ({ address, bytes: trueBytesOf('sim4', bytes) })) };
}

export const bytesOn = (tape: string) => placed(programOn(tape)).map(([, byte]) => byte);

/** Each flag, after the address of its line. */
export const flagsIn = (paper: string) =>
  paper.split(SOH).flatMap((line) =>
    line
      .split(BELL)
      .slice(0, -1)
      .map((text) => `${parseInt(line)}${text.at(-1)}`),
  );

export class AssemblerOperator extends KitOperator {
  override patienceSeconds = 3000;

  constructor(model: Sim4Model = 'sim4-02') {
    super(model);
    this.perform({ type: 'fitKitProgram', name: 'assembler', image: ASSEMBLER.image });
    this.settle();
  }

  /** Returns what is printed while the tape is read. */
  read(tape: string) {
    this.mountTape(tape);
    return this.settle();
  }

  /** Both passes, with the punch on for the second. */
  assemble(source: string | string[]) {
    const tape = typeof source === 'string' ? source : tapeOf(source);
    const listing = this.read(tape);
    this.setPunch(true);
    this.read(tape);
    this.setPunch(false);
    const object = this.tearOffTape();
    // The first line of each pass had its address printed before the tape was in the reader.
    return { listing, object, flags: [listing, object].map((paper) => flagsIn(heading(0) + paper)) };
  }
}

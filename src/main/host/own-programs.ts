// The 4004 programs that come with the kits. Each is assembled from resources/kits when the product is built.

import calculator from '../../../resources/kits/calculator.asm?object&cpu=4004';
import calculatorSource from '../../../resources/kits/calculator.asm?source&cpu=4004';
import chaser from '../../../resources/kits/chaser.asm?object&cpu=4004';
import chaserSource from '../../../resources/kits/chaser.asm?source&cpu=4004';
import message from '../../../resources/kits/message.asm?object&cpu=4004';
import messageSource from '../../../resources/kits/message.asm?source&cpu=4004';
import type { KitName } from '../emulator/kits/catalogue';
import type { Image } from '../formats/image';
import { readIntelHex } from '../formats/intel-hex';
import { encodeText } from '../formats/text';

export interface OwnProgram {
  readonly name: string;
  readonly description: string;
  readonly boards: readonly KitName[];
  /** For the 4004, in the modern dialect. Lines end in CR LF. */
  readonly source: string;
  /** Its true bytes. */
  readonly image: Image;
}

const imageOn = (tape: string): Image => readIntelHex('kit program', encodeText(tape));

export const OWN_PROGRAMS: readonly OwnProgram[] = [
  {
    name: 'chaser',
    description: 'A light runs along the lamps of ROM ports 0 to 3. TEST holds it.',
    boards: ['sim4-01', 'sim4-02'],
    source: chaserSource,
    image: imageOn(chaser),
  },
  {
    name: 'calculator',
    description: 'Type 12+34= on the teletype. It does + - * / on numbers of up to 16 digits.',
    boards: ['sim4-01', 'sim4-02'],
    source: calculatorSource,
    image: imageOn(calculator),
  },
  {
    name: 'message',
    description: 'Two rows of text on the display. Start it with 2ND E.',
    boards: ['at4004'],
    source: messageSource,
    image: imageOn(message),
  },
];

export function ownProgram(name: string): OwnProgram | undefined {
  return OWN_PROGRAMS.find((program) => program.name === name);
}

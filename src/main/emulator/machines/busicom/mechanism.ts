// The Busicom 141-PF from its ports outwards: three 4003s, the keyboard and the printer. The AT4004 imitates it too.
// This folder follows the AT4004 manual, chapters 4 and 5, "Specifikace simulace kalkulátoru Busicom 141-PF".

import type { PrintedLine } from '../../../../preload/protocol/machines/busicom';
import { ALL_STAGES, I4003, i4003State, SHIFTER_BITS } from '../../chips/i4003';
import { schema, type StateOf } from '../../schema';
import { BLANK_LINE, printedLine, rowAt, struck } from './drum-printer';
import { KeyMatrix, keyMatrixState } from './key-matrix';

export const SHIFTER_ROM_PORT = 0;
export const KEYBOARD_ROM_PORT = 1;
export const DRUM_ROM_PORT = 2;
export const PRINTER_RAM_PORT = 0;
export const LAMP_RAM_PORT = 1;

const KEYBOARD_CLOCK = 1;
const SHIFTER_DATA = 2;
const PRINTER_CLOCK = 4;

const RED_RIBBON = 1;
const FIRE_HAMMERS = 2;
const FEED_PAPER = 8;

const DRUM_INDEX = 1;
export const FEED_KEY = 8;

export const mechanismState = schema(({ z, part }) =>
  z.object({
    shifters: z.array(part(i4003State)).length(3),
    keys: part(keyMatrixState),
    line: part(printedLine),
  }),
);

export type MechanismState = StateOf<typeof mechanismState>;

export class Mechanism {
  readonly keys = new KeyMatrix();
  /** The keyboard's, and then the printer's two in a chain. */
  private readonly shifters = [new I4003(), new I4003(), new I4003()];
  /** The line under the hammers. */
  private line = BLANK_LINE;

  constructor(private readonly onFeed: (line: PrintedLine) => void) {}

  /** A real 4003 comes up empty; the AT4004 starts its own full. */
  reset(shifters: 'empty' | 'full'): void {
    for (const shifter of this.shifters)
      shifter.restore({ outputs: shifters === 'full' ? ALL_STAGES : 0, clock: false });
    this.keys.reset();
    this.line = BLANK_LINE;
  }

  driveShifters(port: number): void {
    const [keyboard, low, high] = this.shifters;
    const data = Number((port & SHIFTER_DATA) !== 0);
    keyboard.drive((port & KEYBOARD_CLOCK) !== 0, data);
    high.drive((port & PRINTER_CLOCK) !== 0, low.serialOut);
    low.drive((port & PRINTER_CLOCK) !== 0, data);
  }

  /** The pins of a ROM port. */
  read(port: number, cycle: number): number {
    if (port === KEYBOARD_ROM_PORT) return this.keys.readColumns(this.shifters[0].outputs, cycle);
    if (port !== DRUM_ROM_PORT) return 0;
    return (rowAt(cycle) === 0 ? DRUM_INDEX : 0) | (this.keys.readFeedKey() ? FEED_KEY : 0);
  }

  /** `rising` has the bits of the printer's port that have just gone to 1. The ribbon drops back at the feed. */
  drivePrinter(rising: number, cycle: number): void {
    const [, low, high] = this.shifters;
    if (rising & RED_RIBBON) this.line = { ...this.line, isRed: true };
    if (rising & FIRE_HAMMERS)
      this.line = struck(this.line, (high.outputs << SHIFTER_BITS) | low.outputs, cycle);
    if (rising & FEED_PAPER) {
      this.onFeed(this.line);
      this.line = BLANK_LINE;
    }
    if (rising & (FIRE_HAMMERS | FEED_PAPER)) this.keys.printerMoved();
  }

  save(): MechanismState {
    return {
      shifters: this.shifters.map((shifter) => shifter.save()),
      keys: this.keys.save(),
      line: this.line,
    };
  }

  restore({ shifters, keys, line }: MechanismState): void {
    this.shifters.forEach((shifter, index) => shifter.restore(shifters[index]));
    this.keys.restore(keys);
    this.line = line;
  }
}

// The AT4004's program editor, which is part of the kit and not a 4004 program. AT4004 manual, chapter 3.

import type { LcdRow } from '../../../../preload/protocol/machines/at4004';
import { hexByte, hexWord } from '../../../formats/hex-digits';
import { mnemonicOf, operandOf } from '../../cpus/i4004/opcodes';
import { PROGRAM_BYTES } from '../../mcs4/board';
import { schema, type StateOf } from '../../schema';
import type { PlainKey } from './keypad';
import { lcdRow } from './lcd';

/** The pages before this one can be looked at, but only reflashing the kit changes them. */
const EEPROM_ADDRESS = 0xe00;
export const ERASED = 0xff;

export const editorState = schema(({ z, count }) =>
  z
    .object({
      address: count.lt(PROGRAM_BYTES),
      /** What the hexadecimal keys are giving, and those that have come so far. */
      entering: z.enum(['byte', 'address']),
      digits: z.string().regex(/^[0-9A-F]{0,2}$/),
    })
    .refine(({ entering, digits }) => entering === 'address' || digits.length < 2, 'a byte has two digits'),
);

export type EditorState = StateOf<typeof editorState>;

/** What the editor works on. */
export interface Edited {
  readonly program: Uint8Array;
  load(program: Uint8Array): void;
  runFrom(address: number): void;
}

export class Editor {
  private state: EditorState = { address: 0, entering: 'byte', digits: '' };

  constructor(private readonly kit: Edited) {}

  /** The five bytes around the address, and then the one at it as an instruction. */
  get rows(): readonly LcdRow[] {
    const { address, entering, digits } = this.state;
    const { program } = this.kit;
    const [a, b, here, d, e] = [-2, -1, 0, 1, 2].map((offset) =>
      address + offset in program ? hexByte(program[address + offset]) : '  ',
    );
    const where = entering === 'address' ? digits.padEnd(3, '_') : hexWord(address).slice(1);
    const byte = entering === 'byte' && digits !== '' ? `${digits}_` : here;
    const name = (mnemonicOf(program[address]) ?? '---').padEnd(3);
    const operand = operandOf(program[address])?.toString(16).toUpperCase() ?? '';
    return [lcdRow(`${a} ${b} [${here}] ${d} ${e}`), lcdRow(`${where} ${byte} ${name} ${operand}`)];
  }

  moveTo(address: number): void {
    this.state = { address: (address + PROGRAM_BYTES) % PROGRAM_BYTES, entering: 'byte', digits: '' };
  }

  /** Any key but a digit gives up a number that is half entered, and then does its own work. */
  press(key: PlainKey, isSecond: boolean): void {
    const { address } = this.state;
    const isDigit = key.length === 1;
    if (isDigit && !isSecond) return this.enterDigit(key);
    this.moveTo(address);
    if (isDigit) this.kit.runFrom(parseInt(key, 16) << 8);
    else if (key === 'GTO' && isSecond) this.kit.runFrom(address);
    else if (key === 'GTO') this.state.entering = 'address';
    else if (!isSecond) this.moveTo(address + (key === 'SST' ? 1 : -1));
    else if (key === 'SST') this.rewrite((rest) => [ERASED, ...rest.slice(0, -1)]);
    else this.rewrite((rest) => [...rest.slice(1), ERASED]);
  }

  save(): EditorState {
    return { ...this.state };
  }

  restore(state: EditorState): void {
    this.state = { ...state };
  }

  private enterDigit(digit: string): void {
    const { state } = this;
    if (state.entering === 'byte' && state.address < EEPROM_ADDRESS) return;
    state.digits += digit;
    const value = parseInt(state.digits, 16);
    if (state.entering === 'address' && state.digits.length === 3) this.moveTo(value);
    else if (state.entering === 'byte' && state.digits.length === 2) {
      this.rewrite(() => [value]);
      this.moveTo(state.address + 1);
    }
  }

  /** `change` is given the bytes from the address to the end of its page: other pages never move. */
  private rewrite(change: (rest: Uint8Array) => number[]): void {
    const { address } = this.state;
    if (address < EEPROM_ADDRESS) return;
    const program = this.kit.program.slice();
    program.set(change(program.subarray(address, (address | 0xff) + 1)), address);
    this.kit.load(program);
  }
}

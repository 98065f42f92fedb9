// The simulator on a bare SIM4-02, with a typist who waits for it.

import { fileURLToPath } from 'node:url';
import { Sim4Board } from '../../../src/main/emulator/machines/sim4/board';
import { assembleFile } from '../../../src/main/host/assemble-file';
import { assembled4004, lines } from '../kits/programs';

const SOURCE = new URL('../../../resources/firmware/sim4/simulator/simulator.asm', import.meta.url);

export const SIMULATOR = assembleFile(fileURLToPath(SOURCE), { cpu: '4004', dialect: 'modern' }).image;
export const PROMPT = '\r\n*';
export const BELL = '\x07';

export const PROGRAM = new Uint8Array(0x1000);
for (const { address, bytes } of SIMULATOR.segments) PROGRAM.set(bytes, address);

export const binary = (value: number, digits: number) => value.toString(2).padStart(digits, '0');

/** The I directives that load a source, written as for `lines`. */
export const loading = (source: string) =>
  assembled4004(lines(source))
    .segments.map(
      ({ address, bytes }) => `I${address} ${Array.from(bytes, (byte) => binary(byte, 1)).join(' ')} F`,
    )
    .join('');

/** The twenty characters of a RAM register, 0 to 63. */
export function ramRegister(board: Sim4Board, number: number) {
  const start = 20 * (number & 3);
  return board.ram[(number & 63) >> 2].characters.subarray(start, start + 20);
}

export class SimulatorBoard extends Sim4Board {
  /** Just switched on; `simulatorAfter` gives one that is at its prompt. */
  constructor() {
    super('sim4-02');
    this.load(PROGRAM);
    this.powerOn();
  }

  /** All that is printed until the program does nothing but watch the line. */
  printed() {
    for (let slice = 0; slice < 100_000; slice++) {
      const { lineReads } = this;
      this.runUntil(this.cpu.cycles + 400);
      if (this.lineReads - lineReads > 90 && !this.line.save().outgoing && !this.line.save().incoming)
        return String.fromCharCode(...this.line.takeSent().map((byte) => byte & 0x7f));
    }
    throw new Error('it never waits for a key');
  }

  strike(key: string) {
    this.line.frameStarts(key.charCodeAt(0) | 0x80, this.cpu.cycles);
  }

  /** The echo and the answers. */
  type(keys: string) {
    return Array.from(keys, (key) => {
      this.strike(key);
      return this.printed();
    }).join('');
  }

  /** What one directive prints between its last key and the prompt. */
  answer(keys: string) {
    const printed = this.type(keys);
    if (!printed.startsWith(keys) || !printed.endsWith(PROMPT)) throw new Error(JSON.stringify(printed));
    return printed.slice(keys.length, -PROMPT.length);
  }

  /** What a directive such as A or X3 shows. */
  shown(directive: string, delimiter = ' ') {
    const printed = this.type(directive + delimiter).slice(directive.length + 1);
    this.answer('\r');
    return printed.trim();
  }

  register(number: number) {
    return [...ramRegister(this, number)];
  }
}

const statesAfter = new Map();

/** Typing at 110 baud is most of what these tests cost, so each run of keys is typed once. */
export function simulatorAfter(keys = ''): SimulatorBoard {
  const board = new SimulatorBoard();
  if (statesAfter.has(keys)) board.restore(statesAfter.get(keys));
  else if (keys === '') board.printed();
  else {
    board.restore(simulatorAfter(keys.slice(0, -1)).save());
    if (board.type(keys.slice(-1)).includes(BELL)) throw new Error(`${JSON.stringify(keys)} is refused`);
  }
  statesAfter.set(keys, board.save());
  return board;
}

// An operator at a SIM4 that has the programmer in its sockets, and the MP7-03 beside it.

import { join } from 'node:path';
import { assembleFile } from '../../../src/main/host/assemble-file';
import { operate, programmerPlaceOf } from '../../../src/preload/protocol';
import type { Mp7Switch, Sim4Model } from '../../../src/preload/protocol/machines/sim4';
import { KitOperator } from '../kits/kit-operator';

const SOURCE = join(import.meta.dirname, '../../../resources/firmware/sim4/programmer/programmer.asm');
export const PROGRAMMER = assembleFile(SOURCE, { cpu: '4004', dialect: 'modern' });

export const FINISHED = '\r\nF\r\n';

/** The echo of a command such as P000255. */
export const headingOf = (keys: string) => `${keys[0]}\r\n${keys.slice(1, 4)}\r\n${keys.slice(4)}\r\n\n\n`;

export const wordOf = (pins: number) =>
  `B${pins.toString(2).padStart(8, '0').replaceAll('1', 'P').replaceAll('0', 'N')}F`;

/** A chip that is blank but for those pins. */
export const chipWith = (address: number, pins: number[]) =>
  Array.from({ length: 256 }, (_, cell) => pins[(cell - address) & 0xff] ?? 0);

export class ProgrammerOperator extends KitOperator {
  override patienceSeconds = 1000;

  /** PRGM AC is on, and the socket has a blank chip, one with those cells, or for null none. */
  constructor(
    cells?: number[] | null,
    readonly model: Sim4Model = 'sim4-02',
  ) {
    super(model);
    this.perform({ type: 'fitKitProgram', name: 'programmer', image: PROGRAMMER.image });
    this.perform(operate(model, { type: 'attachMp7', on: true }));
    this.setCardSwitch('PRGM AC', true);
    const place = programmerPlaceOf(model);
    if (cells !== null) this.perform({ type: 'addChip', place, cells: cells && Uint8Array.from(cells) });
    this.settle();
  }

  get board() {
    return this.bench.machines[this.model].board;
  }

  override get promCells() {
    return [...(this.bench.chips.chipAt(programmerPlaceOf(this.model))?.cells ?? [])];
  }

  setCardSwitch(name: Mp7Switch, on: boolean) {
    this.perform(operate(this.model, { type: 'setMp7Switch', name, on }));
  }

  /** Types a command with that tape in the reader, and returns what follows its heading. */
  command(keys: string, tape = '') {
    this.mountTape(tape);
    const paper = this.type(keys);
    if (!paper.startsWith(headingOf(keys))) throw new Error(JSON.stringify(paper));
    return paper.slice(headingOf(keys).length);
  }
}

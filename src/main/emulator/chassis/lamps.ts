// The panel's 48 lamps. Intellec 8/MOD 80 Operator's Manual, section 3.1.1.
// A lamp is as bright as the share of emulated time that its line was on; LEDs have no afterglow.

import * as pins from '../cpus/bus';

/** Six rows of eight, each a byte with its leftmost lamp in bit 7. */
export interface LampLines {
  readonly status: number;
  readonly cycle: number;
  readonly address: number;
  readonly data: number;
  readonly register: number;
}

export const RUN = 0x80;
export const WAIT = 0x40;
export const HALT = 0x20;
export const HOLD = 0x10;
export const SEARCH_COMPLETE = 0x08;
export const ACCESS_REQUEST = 0x04;
export const INTERRUPT_REQUEST = 0x02;
export const INTERRUPT_DISABLE = 0x01;

const FETCH = 0x80;
export const MEMORY = 0x40;
export const IO = 0x20;
export const DIRECT_ACCESS = 0x10;
export const READ = 0x08;
export const WRITE = 0x04;
const INTERRUPT = 0x02;
const STACK = 0x01;

const CYCLE_LAMPS = new Uint8Array(256);
CYCLE_LAMPS[pins.FETCH] = FETCH | MEMORY | READ;
CYCLE_LAMPS[pins.MEMORY_READ] = MEMORY | READ;
CYCLE_LAMPS[pins.MEMORY_WRITE] = MEMORY | WRITE;
CYCLE_LAMPS[pins.STACK_READ] = MEMORY | READ | STACK;
CYCLE_LAMPS[pins.STACK_WRITE] = MEMORY | WRITE | STACK;
CYCLE_LAMPS[pins.INPUT] = IO | READ;
CYCLE_LAMPS[pins.OUTPUT] = IO | WRITE;
CYCLE_LAMPS[pins.INTERRUPT_ACKNOWLEDGE] = FETCH | INTERRUPT;
CYCLE_LAMPS[pins.INTERRUPT_ACKNOWLEDGE_WHILE_HALTED] = FETCH | INTERRUPT;

/** The CYCLE row for one of the CPU's status words. */
export function cycleLamps(status: number): number {
  return CYCLE_LAMPS[status];
}

export const DARK: LampLines = { status: 0, cycle: 0, address: 0, data: 0, register: 0 };

const ROWS = 6;
const LAMP_COUNT = 8 * ROWS;

/** Adds up the time for which each lamp is on. */
export class LampExposure {
  /** For each row, the states for which it showed each byte: one addition a row instead of one a lamp. */
  private readonly statesShown = new Float64Array(ROWS * 256);
  private totalStates = 0;

  get isEmpty(): boolean {
    return this.totalStates === 0;
  }

  add({ status, cycle, address, data, register }: LampLines, states: number): void {
    this.addBusRows(cycle, address, data, states);
    this.addOtherRows(status, register, states);
  }

  /** These change with each machine cycle. */
  addBusRows(cycle: number, address: number, data: number, states: number): void {
    const shown = this.statesShown;
    shown[0x100 + cycle] += states;
    shown[0x200 + (address >> 8)] += states;
    shown[0x300 + (address & 0xff)] += states;
    shown[0x400 + data] += states;
  }

  /** These stay for a whole instruction. */
  addOtherRows(status: number, register: number, states: number): void {
    this.statesShown[status] += states;
    this.statesShown[0x500 + register] += states;
    this.totalStates += states;
  }

  /** Each lamp's share from 0 to 1, left to right through STATUS, CYCLE, ADDRESS, DATA and REGISTER. Starts anew. */
  takeBrightness(): number[] {
    const onStates = new Array<number>(LAMP_COUNT).fill(0);
    for (let index = 0; index < this.statesShown.length; index++) {
      const states = this.statesShown[index];
      if (states === 0) continue;
      for (let lamp = 0; lamp < 8; lamp++)
        if (index & (0x80 >> lamp)) onStates[8 * (index >> 8) + lamp] += states;
    }
    const shares = onStates.map((states) => states / (this.totalStates || 1));
    this.statesShown.fill(0);
    this.totalStates = 0;
    return shares;
  }
}

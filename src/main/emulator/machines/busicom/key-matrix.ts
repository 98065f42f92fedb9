// The calculator's keyboard, with a queue of keys. The program scans it only now and then and can remember
// only a few keys, so each is held until it has been seen, and the next waits for the printer to rest.

import {
  CALCULATOR_KEYS,
  type CalculatorKey,
  type CalculatorSwitches,
  DECIMAL_PLACES,
  KEY_MATRIX,
  ROUNDINGS,
} from '../../../../preload/protocol/machines/busicom';
import { schema, type StateOf } from '../../schema';
import { SECTOR_CYCLES } from './drum-printer';

// Waits are counted in sectors of the drum in which the program looked, so a long sum does not use them up.
const SECTORS_DOWN = 3;
const SECTORS_UP = 3;
/** Between two lines the printer may wait a whole turn of the drum. */
const SECTORS_AFTER_PRINTING = 15;

// The two switches are read as numbers, on the two lines after the keys'.
const DECIMALS_LINE = 8;
const ROUNDING_LINE = 9;
const ROUNDING_CODES: Readonly<Record<CalculatorSwitches['rounding'], number>> = {
  float: 0,
  round: 1,
  truncate: 8,
};

/** No digit is lost so. */
export const STARTING_SWITCHES: CalculatorSwitches = { decimals: 8, rounding: 'float' };

/** A key to press, or a switch to move. */
export type Stroke = CalculatorKey | Partial<CalculatorSwitches>;

export const switchesState = schema(({ z }) =>
  z.object({ decimals: z.literal(DECIMAL_PLACES), rounding: z.enum(ROUNDINGS) }),
);

export const keyMatrixState = schema(({ z, part, byte }) =>
  z.object({
    switches: part(switchesState),
    queue: z.array(z.union([z.enum(CALCULATOR_KEYS), part(switchesState).partial()])),
    down: z.enum(CALCULATOR_KEYS).nullable(),
    /** Until the key that is down is let go, or else until the next may be pressed. */
    sectorsLeft: byte,
    lastSectorCounted: z.int().min(-1),
  }),
);

export type KeyMatrixState = StateOf<typeof keyMatrixState>;

export class KeyMatrix {
  private state: KeyMatrixState = {
    switches: STARTING_SWITCHES,
    queue: [],
    down: null,
    sectorsLeft: 0,
    lastSectorCounted: -1,
  };

  get switches(): CalculatorSwitches {
    return this.state.switches;
  }

  get strokesWaiting(): number {
    return this.state.queue.length + Number(this.state.down !== null);
  }

  setSwitches({ decimals, rounding }: Partial<CalculatorSwitches>): void {
    const { switches } = this;
    this.state.switches = {
      decimals: decimals ?? switches.decimals,
      rounding: rounding ?? switches.rounding,
    };
  }

  enter(strokes: readonly Stroke[]): void {
    this.state.queue = [...this.state.queue, ...strokes];
  }

  /** A program that has just started is given time to clear itself. */
  reset(): void {
    const { switches } = this;
    this.state = { switches, queue: [], down: null, sectorsLeft: SECTORS_UP, lastSectorCounted: -1 };
  }

  printerMoved(): void {
    if (this.state.down === null) this.state.sectorsLeft = SECTORS_AFTER_PRINTING;
  }

  /** ROM port 1. A 0 in the shifter selects a line. */
  readColumns(shifter: number, cycle: number): number {
    const { state } = this;
    const isSelected = (line: number): boolean => ((shifter >> line) & 1) === 0;
    let columns = 0;
    for (const [line, keys] of KEY_MATRIX.entries()) {
      const column = isSelected(line) ? keys.findIndex((key) => key === state.down) : -1;
      if (column >= 0) columns = 1 << column;
    }
    if (state.down === null || columns !== 0) this.countSector(cycle);
    if (isSelected(DECIMALS_LINE)) columns |= state.switches.decimals;
    if (isSelected(ROUNDING_LINE)) columns |= ROUNDING_CODES[state.switches.rounding];
    return columns;
  }

  /** One look is enough for this key, since the paper moves for as long as it is held. */
  readFeedKey(): boolean {
    if (this.state.down !== 'FEED') return false;
    this.letGo();
    return true;
  }

  save(): KeyMatrixState {
    return { ...this.state };
  }

  restore(state: KeyMatrixState): void {
    this.state = { ...state };
  }

  private countSector(cycle: number): void {
    const { state } = this;
    const sector = Math.floor(cycle / SECTOR_CYCLES);
    if (sector === state.lastSectorCounted || state.sectorsLeft + this.strokesWaiting === 0) return;
    state.lastSectorCounted = sector;
    if (state.sectorsLeft > 0) state.sectorsLeft--;
    if (state.sectorsLeft > 0) return;
    if (state.down !== null) this.letGo();
    else this.takeStroke();
  }

  private letGo(): void {
    this.state.down = null;
    this.state.sectorsLeft = SECTORS_UP;
  }

  private takeStroke(): void {
    const { state } = this;
    const stroke = state.queue.at(0);
    state.queue = state.queue.slice(1);
    if (typeof stroke === 'object') this.setSwitches(stroke);
    else if (stroke !== undefined) {
      state.down = stroke;
      state.sectorsLeft = SECTORS_DOWN;
    }
  }
}

// What the lamps and the switches are called, where they are, and what each one does.

import {
  MOD4_LATCHING_SWITCHES,
  type Mod4Lamps,
  type Mod4Model,
  type Mod4Switch,
  OWN_SWITCHES,
} from '../../../preload/protocol/machines/mod4';
import { CONTROL_ROCKERS_Y, DATA_ROCKERS_Y, LAMP_ROWS_Y } from '../../panel/geometry';
import { bitColumn, columnX } from './layout';

interface Printed {
  readonly x: number;
  readonly y: number;
  /** A line at a time. */
  readonly printed: readonly string[];
  readonly help: string;
}

export interface LampLegend extends Printed {
  readonly name: string;
  /** Where the view has its brightness. */
  readonly group: keyof Mod4Lamps;
  readonly index: number;
}

type Unplaced = Pick<LampLegend, 'name' | 'printed' | 'help'>;

function named(name: string, help: string): Unplaced {
  return { name, printed: name.split(' '), help };
}

function numbered(row: string, count: number, help: string): Unplaced[] {
  return Array.from({ length: count }, (_, index) => count - 1 - index).map((bit) => ({
    name: `${row} ${bit}`,
    printed: [`${bit}`],
    help,
  }));
}

function placed(group: keyof Mod4Lamps, row: number, firstColumn: number, lamps: Unplaced[]): LampLegend[] {
  return lamps.map((lamp, index) => ({
    ...lamp,
    group,
    index,
    x: columnX(firstColumn + bitColumn(index)),
    y: LAMP_ROWS_Y[row],
  }));
}

export function lampsOf(model: Mod4Model): LampLegend[] {
  return [
    ...placed(
      'address',
      0,
      0,
      numbered('ADDRESS', 12, 'The address being fetched; with CMA ENABLE, the search address.'),
    ),
    ...placed('status', 0, 16, [
      named('SEARCH COMPLETE', 'The search has frozen the lamps. The processor runs on.'),
      model === 'mod40'
        ? named('RUN', 'The processor is neither stopped nor halted.')
        : named('CPU', "The processor's clock is running."),
      named('POINTER VALID', 'There has been an SRC since the search was armed.'),
    ]),
    ...placed(
      'instruction',
      1,
      0,
      numbered('INSTRUCTION', 8, 'The byte fetched; with CMA ENABLE, the byte in program RAM.'),
    ),
    ...placed('activeBank', 1, 10, numbered('CM-RAM', 4, 'The bank of data RAM that DCL has chosen.')),
    ...placed('mode', 1, 16, [
      named('MON', 'The processor is running the monitor.'),
      named('RAM', 'The processor is running from program RAM.'),
      named('PROM', 'The processor is running from the PROM card.'),
    ]),
    ...placed('execution', 2, 0, [
      ...numbered('X2', 4, 'The bus at X2, when I/O data or the high half of an SRC is on it.'),
      ...numbered('X3', 4, 'The bus at X3, when the low half of an SRC is on it.'),
    ]),
    ...placed('pointer', 2, 10, numbered('POINTER', 8, 'The address that the last SRC sent.')),
  ];
}

export interface RockerLegend extends Printed {
  readonly name: Mod4Switch;
  readonly latches: boolean;
}

function rocker(
  y: number,
  column: number,
  name: Mod4Switch,
  help: string,
  printed = name.split(' '),
): RockerLegend {
  return {
    name,
    printed,
    help,
    x: columnX(column),
    y,
    latches: MOD4_LATCHING_SWITCHES.some((latching) => latching === name),
  };
}

const [UPPER, LOWER] = [DATA_ROCKERS_Y, CONTROL_ROCKERS_Y];

// prettier-ignore
const CONTROL_ROCKERS = [
  rocker(UPPER, 16, 'MON', 'Resets, and runs the monitor.'),
  rocker(UPPER, 17, 'RAM', 'Resets, and runs what is in program RAM from 000.'),
  rocker(UPPER, 18, 'PROM', 'Resets, and runs the chips on the PROM card from 000.'),
  rocker(LOWER, 5, 'RUN', 'Turns the search off, so that the lamps run free.'),
  rocker(LOWER, 6, 'NEXT INST', 'Makes the search freeze the lamps one cycle later.'),
  rocker(LOWER, 7, 'DECR', 'Moves the search address back by one, and searches again.'),
  rocker(LOWER, 8, 'INCR', 'Moves the search address on by one, and searches again.'),
  rocker(LOWER, 9, 'LOAD', 'Takes the search address from switches 11 to 0, and searches.'),
  rocker(LOWER, 12, 'HOLD', "Holds the processor's TEST pin at 1."),
  rocker(LOWER, 13, 'ONE SHOT', "Puts one short pulse on the processor's TEST pin."),
  rocker(LOWER, 12, 'STOP', 'Stops the processor after its instruction.'),
  rocker(LOWER, 13, 'SINGLE STEP', 'Runs one instruction while STOP is on, or ends a halt.'),
  rocker(LOWER, 16, 'CMA ENABLE', 'Shows program RAM at the search address, and lets WRITE change it.', ['ENABLE']),
  rocker(LOWER, 17, 'WRITE', 'With CMA ENABLE, stores switches 7 to 0 at the search address.'),
  rocker(LOWER, 19, 'RESET', 'Starts the processor at 000, in the same bank.'),
  rocker(LOWER, 20, 'MODE', 'At SYSTEM a reset also clears the data RAM; at CPU it does not.'),
];

export function controlRockersOf(model: Mod4Model): RockerLegend[] {
  const lacking = OWN_SWITCHES[model === 'mod4' ? 'mod40' : 'mod4'];
  return CONTROL_ROCKERS.filter(({ name }) => !lacking.includes(name));
}

/** A row of rockers that sets a number, from the leftmost column. */
export interface NumberRow {
  readonly name: string;
  readonly bits: number;
  readonly y: number;
  readonly field: 'dataSwitches' | 'passes';
  readonly action: 'setDataSwitches' | 'setPasses';
  readonly help: string;
}

// prettier-ignore
export const NUMBER_ROWS: readonly NumberRow[] = [
  { name: 'Switch', bits: 12, y: UPPER, field: 'dataSwitches', action: 'setDataSwitches', help: 'An address for LOAD; 7 to 0 are also data for WRITE. Drag to set several.' },
  { name: 'PASSES', bits: 4, y: LOWER, field: 'passes', action: 'setPasses', help: 'How many visits to the search address go by before the lamps freeze.' },
];

export function bitsOf({ bits }: NumberRow): { bit: number; x: number }[] {
  return Array.from({ length: bits }, (_, index) => ({
    bit: bits - 1 - index,
    x: columnX(bitColumn(index)),
  }));
}

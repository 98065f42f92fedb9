// The AT4004 kit.

import type { MachineProtocol } from '../machine';
import type { Mcs4View } from '../mcs4';
import type { Messages } from '../message';

/** Row by row, named as its editor knows them. */
// prettier-ignore
export const KEYPAD_KEYS = [
  '7', '8', '9', 'F', '2ND',
  '4', '5', '6', 'E', 'GTO',
  '1', '2', '3', 'D', 'BST',
  '0', 'A', 'B', 'C', 'SST',
] as const;

export type KeypadKey = (typeof KEYPAD_KEYS)[number];

export const BUTTON_ROM_PORT = 3;

export type At4004Action = Messages<{
  pressKeypad: { keys: readonly KeypadKey[] };
  /** The buttons, with a 1 for each that is held down. They are on one port only. */
  setInput: { port: number; value: number };
}>;

/** A glyph for each column. */
export type LcdRow = readonly string[];

export interface At4004View extends Mcs4View {
  readonly display: readonly LcdRow[];
  readonly lamps: number;
  readonly buttons: number;
  readonly isRunning: boolean;
  readonly isSecond: boolean;
}

/** It has some of the 4040's instructions. */
const TARGET = {
  name: 'at4004',
  title: 'AT4004 (no PROMs)',
  boards: 'the AT4004',
  polarity: null,
  cpus: ['4004', '4040'],
} as const;

export const AT4004: MachineProtocol<At4004Action, At4004View, typeof TARGET> = {
  title: 'AT4004',
  kind: 'kit',
  cpu: '4040',
  target: TARGET,
  sockets: { count: 0, firstAddress: 0 },
  terminals: [],
};

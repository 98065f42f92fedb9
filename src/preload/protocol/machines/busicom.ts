// The Busicom 141-PF printing calculator.

import type { MachineProtocol } from '../machine';
import { type Mcs4View, PROM_AS_4001 } from '../mcs4';
import type { Messages, NoFields } from '../message';

/** A line of the keyboard's shifter for each row, and a bit of ROM port 1 for each column. */
export const KEY_MATRIX = [
  ['CM', 'RM', 'M-', 'M+'],
  ['SQRT', '%', 'M=-', 'M=+'],
  ['#', '/', '*', '='],
  ['-', '+', '##', '000'],
  ['9', '6', '3', '.'],
  ['8', '5', '2', '00'],
  ['7', '4', '1', '0'],
  ['SIGN', 'EX', 'CE', 'C'],
] as const;

/** The paper's key is outside the matrix. */
export const CALCULATOR_KEYS = [...KEY_MATRIX.flat(), 'FEED'] as const;

export type CalculatorKey = (typeof CALCULATOR_KEYS)[number];

export const DECIMAL_PLACES = [0, 1, 2, 3, 4, 5, 6, 8] as const;
export const ROUNDINGS = ['float', 'round', 'truncate'] as const;

export interface CalculatorSwitches {
  readonly decimals: (typeof DECIMAL_PLACES)[number];
  readonly rounding: (typeof ROUNDINGS)[number];
}

export interface PrintedLine {
  /** Eighteen. Some pieces of type, such as M+, take more than one character to write. */
  readonly columns: readonly string[];
  readonly isRed: boolean;
}

export type BusicomAction = Messages<{
  pressKeys: { keys: readonly CalculatorKey[] };
  setSwitches: Partial<CalculatorSwitches>;
  tearOffPaper: NoFields;
}>;

export interface BusicomView extends Mcs4View {
  readonly lamps: number;
  readonly switches: CalculatorSwitches;
  readonly paper: readonly PrintedLine[];
}

export const BUSICOM: MachineProtocol<BusicomAction, BusicomView, typeof PROM_AS_4001> = {
  title: 'Busicom 141-PF',
  kind: 'kit',
  cpu: '4004',
  target: PROM_AS_4001,
  borrowsTarget: true,
  sockets: { count: 5, firstAddress: 0 },
  terminals: [],
};

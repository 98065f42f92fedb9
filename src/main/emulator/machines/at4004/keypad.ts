// What the AT4004's twenty keys are to a running program.
// AT4004 manual, chapter 1.

import type { KeypadKey } from '../../../../preload/protocol/machines/at4004';
import type { Stroke } from './calculator';

/** 2ND only changes the meaning of the next. */
export type PlainKey = Exclude<KeypadKey, '2ND'>;

/** A program sees the calculator's keyboard. The second stroke is the one after 2ND. */
export const AS_CALCULATOR: Readonly<Record<PlainKey, readonly [Stroke, Stroke]>> = {
  7: ['7', { rounding: 'float' }],
  8: ['8', { decimals: 8 }],
  9: ['9', { rounding: 'truncate' }],
  F: ['/', '#'],
  4: ['4', { decimals: 4 }],
  5: ['5', { decimals: 5 }],
  6: ['6', { decimals: 6 }],
  E: ['*', 'SQRT'],
  GTO: ['RM', 'SIGN'],
  1: ['1', { decimals: 1 }],
  2: ['2', { decimals: 2 }],
  3: ['3', { decimals: 3 }],
  D: ['-', 'M-'],
  BST: ['C', 'CM'],
  0: ['0', { decimals: 0 }],
  A: ['.', { rounding: 'round' }],
  B: ['=', '%'],
  C: ['+', 'M+'],
  SST: ['CE', 'EX'],
};

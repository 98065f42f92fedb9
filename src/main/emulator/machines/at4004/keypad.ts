// The AT4004's twenty keys, named as its editor knows them, and what they are to a running program.
// AT4004 manual, chapter 1.

import type { Stroke } from '../busicom/key-matrix';

// prettier-ignore
export const KEYPAD_KEYS = [
  '7', '8', '9', 'F', '2ND',
  '4', '5', '6', 'E', 'GTO',
  '1', '2', '3', 'D', 'BST',
  '0', 'A', 'B', 'C', 'SST',
] as const;

export type KeypadKey = (typeof KEYPAD_KEYS)[number];
/** 2ND only changes the meaning of the next. */
export type PlainKey = Exclude<KeypadKey, '2ND'>;

/** A program sees the Busicom's keyboard. The second stroke is the one after 2ND. */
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

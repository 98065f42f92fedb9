// The Busicom 141-PF's keys and switches, as its keyboard matrix has them.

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

// The two switches are read as numbers, on the two lines after the keys'.
export const DECIMAL_PLACES = [0, 1, 2, 3, 4, 5, 6, 8] as const;
export const ROUNDINGS = ['float', 'round', 'truncate'] as const;

export interface Switches {
  readonly decimals: (typeof DECIMAL_PLACES)[number];
  readonly rounding: (typeof ROUNDINGS)[number];
}

export const ROUNDING_CODES: Readonly<Record<Switches['rounding'], number>> = {
  float: 0,
  round: 1,
  truncate: 8,
};

/** Where the AT4004 puts them at the start of a run. No digit is lost so. */
export const STARTING_SWITCHES: Switches = { decimals: 8, rounding: 'float' };

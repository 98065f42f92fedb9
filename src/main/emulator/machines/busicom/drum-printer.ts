// The Busicom 141-PF's printer: a drum of thirteen rows of type that never stops, and a hammer for each column.
// Left out: the hammers' flight time.

import type { PrintedLine } from '../../../../preload/protocol/machines/busicom';
import { type Fields, schema } from '../../schema';

/** 28 ms. */
export const SECTOR_CYCLES = 2_592;
const SECTORS = 13;
export const TURN_CYCLES = SECTORS * SECTOR_CYCLES;

export const DIGIT_COLUMNS = 15;
const DIGITS = [...'0123456789..-'];
const OPERATIONS = '◇ + - × ÷ M+ M- ^ = √ % C R'.split(' ');
const MARKS = '# * I II III M+ M- T K E Ex C M'.split(' ');

/** Left to right, each with the bit of the shifters that arms its hammer. The sixteenth has no type. */
const COLUMNS = [
  ...Array.from({ length: DIGIT_COLUMNS }, (_, column) => ({ hammer: column + 3, type: DIGITS })),
  { hammer: 2, type: [] },
  { hammer: 0, type: OPERATIONS },
  { hammer: 1, type: MARKS },
];

/** The widest piece of type is III. */
export const glyph = schema(({ z }) => z.string().max(3));

export const printedLine = schema(({ z, part, flag }) =>
  z.object({
    columns: z.array(part(glyph)).length(COLUMNS.length).readonly(),
    isRed: flag,
  } satisfies Fields<PrintedLine>),
);

export const BLANK_LINE: PrintedLine = { columns: COLUMNS.map(() => ' '), isRed: false };

export function isBlank({ columns }: PrintedLine): boolean {
  return columns.every((glyph) => glyph === ' ');
}

export function textOf({ columns }: PrintedLine): string {
  const [operation, mark] = columns.slice(-2);
  return `${columns.slice(0, -2).join('')}${operation.padEnd(2)} ${mark}`.trimEnd();
}

/** The pick-up on TEST: it rises as each row comes under the hammers. */
export function sectorSignalAt(cycle: number): boolean {
  return cycle % SECTOR_CYCLES < SECTOR_CYCLES / 2;
}

export function rowAt(cycle: number): number {
  return Math.floor(cycle / SECTOR_CYCLES) % SECTORS;
}

/** The line after the armed hammers have struck. */
export function struck(line: PrintedLine, hammers: number, cycle: number): PrintedLine {
  const columns = COLUMNS.map(
    ({ hammer, type }, column) =>
      ((hammers >> hammer) & 1 ? type.at(rowAt(cycle)) : null) ?? line.columns[column],
  );
  return { ...line, columns };
}

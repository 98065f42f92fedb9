// A row that numbers a table's columns, such as 0 1 2 3 or D7 D6 D5 D4, or a column that numbers its rows. They look like bytes.

import type { FileMessages } from '../input-error';
import type { DumpLine } from './lines';
import { isNumber, markedNumber } from './numbers';

const RULER_LENGTHS = [8, 10, 16, 32];
const FEWEST_CELLS = 4;

/** One that counts from 0 over the usual widths of a dump, with or without words around it. */
export function isRuler({ text }: DumpLine): boolean {
  const numbers = text.split(/[\s,+|":]+/).filter(isNumber);
  const counts = (radix: number): boolean =>
    numbers.every((word, index) => word.length <= 2 && parseInt(word, radix) === index);
  return RULER_LENGTHS.includes(numbers.length) && (counts(16) || counts(10) || counts(8));
}

/** Up or down. A letter before a decimal count, as in D9 D10, is the column's name. */
export function countsByOne(cells: readonly string[]): boolean {
  const digits = cells.map((cell) => markedNumber(cell)?.digits ?? cell);
  const readings = [
    digits.map((cell) => parseInt(cell, 16)),
    digits.map((cell) => parseInt(cell, 8)),
    digits.map((cell) => Number(cell.replace(/^[a-f](?=\d)/i, ''))),
  ];
  const steps = (values: number[], step: number): boolean =>
    values.every((value, index) => value === values[0] + step * index);
  return cells.length >= FEWEST_CELLS && readings.some((values) => steps(values, 1) || steps(values, -1));
}

/** In a list, nothing else tells them from data. Where the next row or column counts too, it is a test pattern. */
export function warnOfHeadings(rows: readonly DumpLine[], messages: FileMessages): void {
  const row = (index: number): string[] => rows.at(index)?.numbers.map(({ text }) => text) ?? [];
  const column = (index: number): string[] => rows.flatMap(({ numbers }) => numbers.at(index)?.text ?? []);
  const warnIf = ([first, second]: string[][], what: string): void => {
    if (second.length >= Math.max(1, first.length - 1) && countsByOne(first) && !countsByOne(second))
      messages.warn(
        `${what} counts as a heading does, but was read as bytes; if it is a heading, take it out`,
        rows[0].number,
      );
  };
  warnIf([0, 1].map(row), 'this line');
  warnIf([0, 1].map(column), 'the first column');
}

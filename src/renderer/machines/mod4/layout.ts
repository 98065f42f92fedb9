// The Intellec 4's lamps and rockers stand in the Intellec 8's rows, in groups of four.

import { PITCH, type Spacing } from '../../panel/geometry';

export const SPACING: Spacing = {
  narrowestWidth: 1190,
  left: [74, 148],
  promPower: [894, 907],
  key: [1000, 1105],
};

/** From `Layout.left`. A column is the distance between two neighbours. */
export function columnX(column: number): number {
  return PITCH * column;
}

/** The column of the nth bit from the left of a number, which has a gap after every four. */
export function bitColumn(index: number): number {
  return index + (index >> 2);
}

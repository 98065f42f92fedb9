// Where things are on the panel, in units measured from a photograph of a surviving machine.
// In a narrow pane the panel gives up its blank stretches first, so that its legends stay legible.

export const HEIGHT = 590;
export const TRUE_WIDTH = 1415;
const NARROWEST_WIDTH = 1075;
/** The case and its recess, around the face. */
export const RIM = 30;
export const PITCH = 43;
/** At this many pixels to the unit, a legend is eight pixels high. */
const LEGIBLE_SCALE = 0.655;

export const ROCKER_WIDTH = 33;
export const ROCKER_HEIGHT = 58;
export const DATA_ROCKERS_Y = 350;
export const CONTROL_ROCKERS_Y = 459;
export const LAMP_ROWS_Y = [145, 208, 272] as const;

export interface Layout {
  readonly width: number;
  /** The centre of the leftmost column of lamps and rockers. */
  readonly left: number;
  readonly promPowerX: number;
  /** The centre line of the key and the socket. */
  readonly keyX: number;
}

/** The centre of the nth of the sixteen columns, from `Layout.left`. A gap divides them into two bytes. */
export function columnX(column: number): number {
  return PITCH * (column < 8 ? column : column + 1);
}

export function layoutFor(aspectRatio: number): Layout {
  const width = Math.round(Math.max(NARROWEST_WIDTH, Math.min(TRUE_WIDTH, (aspectRatio || 1) * HEIGHT)));
  const share = (width - NARROWEST_WIDTH) / (TRUE_WIDTH - NARROWEST_WIDTH);
  const between = (narrow: number, wide: number): number => Math.round(narrow + share * (wide - narrow));
  const left = between(78, 158);
  return { width, left, promPowerX: left + between(768, 892), keyX: left + between(878, 1095) };
}

/** The least height at which a panel of this width is legible, and at least that of its true proportions. */
export function legibleHeightPx(widthPx: number): number {
  return HEIGHT * Math.min(widthPx / NARROWEST_WIDTH, Math.max(widthPx / TRUE_WIDTH, LEGIBLE_SCALE));
}

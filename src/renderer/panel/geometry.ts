// Where things are on an Intellec's panel, in units measured from a photograph of a surviving machine.
// In a narrow pane the panel gives up its blank stretches first, so that its legends stay legible.

export const HEIGHT = 590;
export const TRUE_WIDTH = 1415;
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
export const KEY_Y = 182;
export const SOCKET_Y = 356;

export interface Layout {
  readonly width: number;
  /** The centre of the leftmost column of lamps and rockers. */
  readonly left: number;
  readonly promPowerX: number;
  /** The centre line of the key and the socket. */
  readonly keyX: number;
}

type Range = readonly [narrowest: number, atTrueWidth: number];

/** How far one machine's panel can be squeezed. The last two are measured from `left`. */
export interface Spacing {
  readonly narrowestWidth: number;
  readonly left: Range;
  readonly promPower: Range;
  readonly key: Range;
}

export function layoutFor(spacing: Spacing, aspectRatio: number): Layout {
  const { narrowestWidth, promPower, key } = spacing;
  const width = Math.round(Math.max(narrowestWidth, Math.min(TRUE_WIDTH, (aspectRatio || 1) * HEIGHT)));
  const share = (width - narrowestWidth) / (TRUE_WIDTH - narrowestWidth);
  const between = ([narrow, wide]: Range): number => Math.round(narrow + share * (wide - narrow));
  const left = between(spacing.left);
  return { width, left, promPowerX: left + between(promPower), keyX: left + between(key) };
}

/** The least height at which a panel of this width is legible, and at least that of its true proportions. */
export function legibleHeightPx({ narrowestWidth }: Spacing, widthPx: number): number {
  return HEIGHT * Math.min(widthPx / narrowestWidth, Math.max(widthPx / TRUE_WIDTH, LEGIBLE_SCALE));
}

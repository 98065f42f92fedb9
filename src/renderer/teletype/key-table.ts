// The Model 33's keys, where they stand and what they send.

export const ESC = '\x1b';
export const LINE_FEED = '\n';
export const RUBOUT = '\x7f';
/** An uncoded answer-back drum sends twenty blank frames, which makes a handy leader. */
export const HERE_IS = '\0'.repeat(20);

/** The keyboard is bit-paired: SHIFT inverts one bit of a key's code, and CTRL clears another. */
const SHIFT_BIT = 0x10;
const CTRL_BIT = 0x40;
const KEYS_THAT_SHIFT = '123456789:-;,./KLMNOP';

export type Modifier = 'SHIFT' | 'CTRL' | 'REPT';

export interface Key {
  /** Unique. A key that prints is named by its character. */
  readonly name: string;
  readonly legend: string;
  /** Above the legend: the character with SHIFT, and the function with CTRL. */
  readonly shiftLegend?: string;
  readonly controlLegend?: string;
  /** BREAK and the modifiers send none. */
  readonly text?: string;
  readonly modifier?: Modifier;
  readonly row: number;
  /** The left edge and the width, in key pitches. */
  readonly x: number;
  readonly width: number;
}

type Cap = Omit<Key, 'row' | 'x' | 'width'>;

const CONTROL_LEGENDS: Readonly<Record<string, string | undefined>> = {
  Q: 'X-ON',
  E: 'WRU',
  R: 'TAPE',
  T: 'TAPE',
  I: 'TAB',
  S: 'X-OFF',
  D: 'EOT',
  F: 'RU',
  G: 'BELL',
  K: 'VT',
  L: 'FORM',
};

function shifted(character: string): string | undefined {
  return KEYS_THAT_SHIFT.includes(character)
    ? String.fromCharCode(character.charCodeAt(0) ^ SHIFT_BIT)
    : undefined;
}

const characters = (row: string): Cap[] =>
  row.split('').map((name) => ({
    name,
    legend: name,
    text: name,
    shiftLegend: shifted(name)?.replace('^', '↑').replace('_', '←'),
    controlLegend: CONTROL_LEGENDS[name],
  }));

const named = (name: string, legend: string, text?: string): Cap => ({ name, legend, text });
const latch = (modifier: Modifier, name: string = modifier): Cap => ({ name, legend: modifier, modifier });
const placed = (row: number, indent: number, caps: readonly Cap[], width = 1): Key[] =>
  caps.map((cap, index) => ({ ...cap, row, x: indent + index, width }));

export const KEYS: readonly Key[] = [
  ...placed(0, 0.5, [...characters('1234567890:-'), named('HERE IS', 'HERE\nIS', HERE_IS)]),
  ...placed(1, 0, [
    named('ESC', 'ESC', ESC),
    ...characters('QWERTYUIOP'),
    named('LINE FEED', 'LINE\nFEED', LINE_FEED),
    named('RETURN', 'RE-\nTURN', '\r'),
  ]),
  ...placed(2, 0.25, [
    latch('CTRL'),
    ...characters('ASDFGHJKL;'),
    named('RUBOUT', 'RUB\nOUT', RUBOUT),
    latch('REPT'),
    named('BREAK', 'BREAK'),
  ]),
  ...placed(3, 0.75, [
    latch('SHIFT', 'left SHIFT'),
    ...characters('ZXCVBNM,./'),
    latch('SHIFT', 'right SHIFT'),
  ]),
  ...placed(4, 3.5, [named('SPACE', '', ' ')], 6.5),
];

/** The keys that a PC lacks or names otherwise, and what stands for each. */
export const PC_KEYS: Readonly<Record<string, string | undefined>> = {
  ESC: 'Escape',
  'LINE FEED': 'Shift+Enter',
  RUBOUT: 'Backspace',
  BREAK: 'F3',
  'HERE IS': 'F4',
};

/** Those keys alone, in one row. */
export const FOLDED_KEYS: readonly Key[] = placed(
  0,
  0,
  Object.keys(PC_KEYS).flatMap((name) => KEYS.filter((key) => key.name === name)),
);

export function textOf({ name, text }: Key, held: readonly Modifier[]): string | undefined {
  if (name !== text) return text;
  const code = ((held.includes('SHIFT') ? shifted(text) : undefined) ?? text).charCodeAt(0);
  return String.fromCharCode(held.includes('CTRL') ? code & ~CTRL_BIT : code);
}

const CHORDS: readonly (readonly Modifier[])[] = [[], ['SHIFT'], ['CTRL'], ['CTRL', 'SHIFT']];

/** The names of the fewest keys that send `text`, or none if the keyboard cannot. */
export function keysThatSend(text: string): string[] {
  for (const chord of CHORDS) {
    const key = KEYS.find((candidate) => textOf(candidate, chord) === text.toUpperCase());
    if (key) return [...chord.map((name) => (name === 'SHIFT' ? 'left SHIFT' : name)), key.name];
  }
  return [];
}

/** Where an arrow key, Home or End leads. Up and down go to the nearest key of the next row. */
export function keyBeside(keys: readonly Key[], from: Key, arrow: string): Key | undefined {
  const distance = ({ x, width }: Key): number => Math.abs(x + width / 2 - from.x - from.width / 2);
  const nearestIn = (row: number): Key =>
    keys
      .filter((key) => key.row === row)
      .sort((a, b) => distance(a) - distance(b))
      .at(0) ?? from;
  const index = keys.indexOf(from);
  return {
    ArrowLeft: keys.at(index - 1),
    ArrowRight: keys.at((index + 1) % keys.length),
    ArrowUp: nearestIn(from.row - 1),
    ArrowDown: nearestIn(from.row + 1),
    Home: keys.at(0),
    End: keys.at(-1),
  }[arrow];
}

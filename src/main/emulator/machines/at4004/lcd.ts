// The AT4004's display, two rows of sixteen. AT4004 manual, chapters 4 and 5.
// Left out: the controller's upper half of characters, which shows as blocks.

import type { LcdRow } from '../../../../preload/protocol/machines/at4004';
import { schema, type StateOf } from '../../schema';
import { DIGIT_COLUMNS, glyph, type PrintedLine } from './calculator';

export const LCD_COLUMNS = 16;
/** The controller's rows are longer than the glass. */
const STORED_COLUMNS = 40;

/** The kit defines codes 0 to 7, which repeat at 8, as the calculator's symbols. */
const OWN_GLYPHS = 'Σ ◇ √ M+ M- II III Ex'.split(' ');
const NOT_ASCII: Readonly<Partial<Record<number, string>>> = { 0x5c: '¥', 0x7e: '→', 0x7f: '←' };
const FOR_THE_DRUM: Readonly<Partial<Record<string, string>>> = { '×': 'x', '÷': ':' };

export const lcdState = schema(({ z, part, bit, nibble, byte }) =>
  z.object({
    rows: z.array(z.array(part(glyph)).length(LCD_COLUMNS).readonly()).length(2),
    row: bit,
    column: byte,
    highHalf: nibble.nullable(),
  }),
);

export type LcdState = StateOf<typeof lcdState>;

export function lcdRow(text: string): LcdRow {
  return [...text.padEnd(LCD_COLUMNS)];
}

const CLEARED: LcdState = { rows: [lcdRow(''), lcdRow('')], row: 0, column: 0, highHalf: null };

export class Lcd {
  private state = { ...CLEARED };

  /** The array is replaced when, and only when, the display changes. */
  get rows(): readonly LcdRow[] {
    return this.state.rows;
  }

  clear(): void {
    this.restore(CLEARED);
  }

  setRow(row: number): void {
    this.state.row = row;
    this.setColumn(0);
  }

  setColumn(column: number): void {
    this.state.column = column;
    this.state.highHalf = null;
  }

  /** A character comes in two halves, the high one first. */
  writeHalf(data: number): void {
    const { state } = this;
    if (state.highHalf === null) {
      state.highHalf = data;
      return;
    }
    this.show(glyphOf((state.highHalf << 4) | data));
    if (state.column + 1 < STORED_COLUMNS) this.setColumn(state.column + 1);
    else this.setRow(state.row ^ 1);
  }

  /** The calculator's eighteen columns lose the gap, and then the one that is least missed. */
  scrollIn({ columns }: PrintedLine): void {
    const digits = columns.slice(0, DIGIT_COLUMNS);
    const [operation, mark] = columns.slice(-2);
    const kept =
      digits[0] === ' '
        ? [...digits.slice(1), operation, mark]
        : [...digits, mark === ' ' ? operation : mark];
    this.state.rows = [this.rows[1], kept.map((glyph) => FOR_THE_DRUM[glyph] ?? glyph)];
  }

  save(): LcdState {
    return { ...this.state };
  }

  restore(state: LcdState): void {
    this.state = { ...state };
  }

  private show(glyph: string): void {
    const { rows, row, column } = this.state;
    if (column >= LCD_COLUMNS || rows[row][column] === glyph) return;
    const changed = rows[row].map((old, at) => (at === column ? glyph : old));
    this.state.rows = rows.map((old, at) => (at === row ? changed : old));
  }
}

function glyphOf(code: number): string {
  if (code < 0x10) return OWN_GLYPHS[code & 7];
  if (code >= 0x80) return '█';
  return NOT_ASCII[code] ?? String.fromCharCode(Math.max(code, 0x20));
}

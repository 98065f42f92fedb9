// The glass of a character LCD: its dots, under the same characters as text that can be read out or copied.

import './lcd.css';
import { type JSX, memo } from 'react';
import { Glyphs } from '../kits/glyphs';
import { DOT_COLUMNS, dotRows } from './dot-font';

/** In dots, with the gap. The eighth row is the cursor's. */
const CELL = { width: 6, height: 9 };
const EVERY_DOT = Array<number>(8).fill(0b11111);

type Rows = readonly (readonly string[])[];

function dotsOf(rows: Rows, pattern: (glyph: string) => readonly number[]): string {
  let path = '';
  rows.forEach((glyphs, line) =>
    glyphs.forEach((glyph, cell) =>
      pattern(glyph).forEach((dots, y) => {
        for (let x = 0; x < DOT_COLUMNS; x++)
          if (dots & (0b10000 >> x))
            path += `M${cell * CELL.width + x} ${line * CELL.height + y}h.88v.9h-.88Z`;
      }),
    ),
  );
  return path;
}

export const Lcd = memo(function Lcd({
  label,
  rows,
}: {
  readonly label: string;
  readonly rows: Rows;
}): JSX.Element {
  const dark = dotsOf(rows, dotRows);
  return (
    <div className="lcd" role="group" aria-label={label}>
      <svg
        viewBox={`-0.5 -0.5 ${rows[0].length * CELL.width} ${rows.length * CELL.height}`}
        preserveAspectRatio="none"
        aria-hidden
      >
        <path d={dotsOf(rows, () => EVERY_DOT)} fill="#2a3d0a1c" />
        <path d={dark} transform="translate(0.2 0.3)" fill="#17220b38" />
        <path d={dark} fill="#16220c" />
      </svg>
      {rows.map((glyphs, row) => (
        <p key={row}>
          <Glyphs glyphs={glyphs} />
        </p>
      ))}
    </div>
  );
});

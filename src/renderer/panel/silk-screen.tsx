// The lettering on a face.

import type { JSX } from 'react';
import { DATA_ROCKERS_Y, PITCH, ROCKER_HEIGHT } from './geometry';

const LINE_HEIGHT = 12;
/** How far a group's rule reaches past the middle of its outer members. */
export const OVERHANG = 17;
const COLUMN = PITCH - 4;
/** These words would otherwise touch their neighbours. */
const CONDENSED_WIDTHS: Readonly<Partial<Record<string, number>>> = {
  ACCESS: COLUMN,
  DISABLE: COLUMN,
  ENABLE: COLUMN,
  OUTPUT: COLUMN,
  SINGLE: COLUMN,
  COMPLETE: 50,
};

/** Centred on `x`, with its last line on `y`. */
export function Legend({
  x,
  y,
  lines,
}: {
  readonly x: number;
  readonly y: number;
  readonly lines: readonly string[];
}): JSX.Element {
  return (
    <>
      {lines.map((line, index) => (
        <text
          key={line}
          x={x}
          y={y - LINE_HEIGHT * (lines.length - 1 - index)}
          textLength={CONDENSED_WIDTHS[line]}
          lengthAdjust="spacingAndGlyphs"
        >
          {line}
        </text>
      ))}
    </>
  );
}

interface HeadingProps {
  readonly text: string;
  readonly textWidth: number;
  readonly from: number;
  readonly to: number;
  readonly y: number;
}

/** A group's name, with a rule from its top to the far end of the group. */
export function Heading({ text, textWidth, from, to, y }: HeadingProps): JSX.Element {
  return (
    <>
      <text className="heading" x={from - OVERHANG} y={y} textLength={textWidth}>
        {text}
      </text>
      <path d={`M${from - OVERHANG + textWidth + 4} ${y - 7.5}H${to + OVERHANG}`} />
    </>
  );
}

/** The 1 and the 0 beside a row of data rockers. */
export function BitLevels({ x }: { readonly x: number }): JSX.Element {
  return (
    <>
      <Legend x={x} y={DATA_ROCKERS_Y + 9} lines={['1']} />
      <Legend x={x} y={DATA_ROCKERS_Y + ROCKER_HEIGHT} lines={['0']} />
    </>
  );
}

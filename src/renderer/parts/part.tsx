// A part on a circuit board: its drawing, the room that it takes, and the pins that traces leave from.

import type { JSX } from 'react';

/** A tenth of an inch, the distance between a DIP's pins. */
export const PITCH = 6;

/** From the part's centre, with the way that its trace sets off. */
export interface Pin {
  readonly x: number;
  readonly y: number;
  readonly heading: readonly [dx: number, dy: number];
}

export interface Part {
  /** Its centre. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly pins: readonly Pin[];
  /** Centred on the origin. */
  readonly art?: JSX.Element;
  /** The size of what stands off the board and casts a shadow. */
  readonly body?: readonly [width: number, height: number, radius: number];
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Evenly spaced about zero. */
export function spread(count: number, pitch: number): number[] {
  return times(count, (index) => (index - (count - 1) / 2) * pitch);
}

/** A quarter turn anticlockwise. */
export function upright({ x, y, width, height, pins, art, body }: Part): Part {
  return {
    x,
    y,
    width: height,
    height: width,
    pins: pins.map((pin) => ({ x: pin.y, y: -pin.x, heading: [pin.heading[1], -pin.heading[0]] })),
    art: <g transform="rotate(-90)">{art}</g>,
    body: body && [body[1], body[0], body[2]],
  };
}

/** Room for something that is drawn over the board. */
export function clearing(x: number, y: number, width: number, height: number): Part {
  return { x, y, width, height, pins: [] };
}

export function legend(x: number, y: number, text: string, size = 9): Part {
  return {
    ...clearing(x, y, text.length * size * 0.66 + 4, size + 1),
    art: (
      <text y={size * 0.35} fontSize={size} letterSpacing={size * 0.06} fill="#f1f4e8">
        {text}
      </text>
    ),
  };
}

export function enlarged(part: Part, scale: number): Part {
  const { width, height, pins, body, art } = part;
  return {
    ...part,
    width: width * scale,
    height: height * scale,
    pins: pins.map((pin) => ({ ...pin, x: pin.x * scale, y: pin.y * scale })),
    body: body && [body[0] * scale, body[1] * scale, body[2] * scale],
    art: <g transform={`scale(${scale})`}>{art}</g>,
  };
}

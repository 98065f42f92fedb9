// Resistors, capacitors, transistors and the like, lying left to right.

import type { JSX } from 'react';
import { paint } from './materials';
import type { Part } from './part';

/** The colour code, from 0 to 9. */
// prettier-ignore
const BANDS = ['#17140f', '#6b3a1c', '#c8281c', '#ea7a1c', '#f0cf2c', '#2f8f43', '#2c56b8', '#7b3fb0', '#8a8a8a', '#f4f4f4'];
const FIVE_PERCENT = '#b8923a';

/** A body between two leads. */
function axial(
  x: number,
  y: number,
  length: number,
  girth: number,
  colour: string,
  marks: JSX.Element,
): Part {
  const reach = length / 2 + 4.5;
  const body = { x: -length / 2, y: -girth / 2, width: length, height: girth, rx: 2.2 };
  return {
    x,
    y,
    width: 2 * reach + 2,
    height: girth,
    pins: [-1, 1].map((side) => ({ x: side * reach, y: 0, heading: [side, 0] })),
    body: [length, girth, 2],
    art: (
      <>
        {[-reach, reach].map((cx) => (
          <circle key={cx} cx={cx} r={2.1} fill={paint('dome')} />
        ))}
        <path d={`M${-reach} 0H${reach}`} stroke="#dfe3e6" />
        <rect {...body} fill={colour} />
        {marks}
        <rect {...body} fill={paint('round')} />
      </>
    ),
  };
}

export function resistor(x: number, y: number, ohms: number): Part {
  const digits = String(ohms);
  const colours = [
    BANDS[Number(digits[0])],
    BANDS[Number(digits[1])],
    BANDS[digits.length - 2],
    FIVE_PERCENT,
  ];
  const bands = colours.map((colour, band) => (
    <rect key={band} x={-5.4 + 2.9 * band} y={-2.7} width={1.7} height={5.4} fill={colour} />
  ));
  return axial(x, y, 15, 5.4, '#c9a577', <>{bands}</>);
}

export function diode(x: number, y: number): Part {
  return axial(x, y, 9, 4.4, '#d9622b', <rect x={1.4} y={-2.2} width={1.6} height={4.4} fill="#17140f" />);
}

export function electrolytic(x: number, y: number, marking: string): Part {
  const marks = (
    <>
      <path d="M-15.5 -6.5v13M15.5 -6.5v13" stroke="#d3d8dc" strokeWidth={2} />
      <path d="M-11 -7v14" stroke="#173752" strokeWidth={1.2} />
      <text x={2} y={3} fontSize={7} fill="#fff">
        {marking}
      </text>
    </>
  );
  return axial(x, y, 33, 14, '#2c6cae', marks);
}

/** Seen edge on. */
export function discCapacitor(x: number, y: number): Part {
  return {
    x,
    y,
    width: 14,
    height: 6,
    pins: [],
    body: [13, 6, 3],
    art: <ellipse rx={7} ry={3.1} fill={paint('disc')} />,
  };
}

/** In a metal can, whose tab is beside the emitter. */
export function transistor(x: number, y: number): Part {
  return {
    x,
    y,
    width: 13,
    height: 13,
    pins: [-1, 1].map((side) => ({ x: 0, y: side * 6, heading: [0, side] })),
    body: [14, 14, 7],
    art: (
      <>
        <path d="M0 0L-6.2 6.2" stroke="#aab0b6" strokeWidth={2.2} />
        <circle r={6.6} fill={paint('chrome')} />
        <circle r={5.2} fill={paint('dome')} stroke="#3a3d46" strokeWidth={0.4} />
        <circle r={4} fill={paint('tin')} opacity={0.7} />
      </>
    ),
  };
}

export function trimmer(x: number, y: number): Part {
  return {
    x,
    y,
    width: 19,
    height: 19,
    pins: [-6, 0, 6].map((at) => ({ x: at, y: 9, heading: [0, 1] })),
    body: [20, 20, 2],
    art: (
      <>
        <rect x={-9} y={-9} width={18} height={18} rx={1.5} fill={paint('blue-resin')} />
        <circle r={6} fill={paint('ceramic')} stroke="#173752" strokeWidth={0.7} />
        <path d="M-4.4 0h8.8" transform={`rotate(${x * 7})`} stroke="#5c584c" strokeWidth={1.5} />
      </>
    ),
  };
}

/** In a low metal can. */
export function crystal(x: number, y: number, marking: string): Part {
  return {
    x,
    y,
    width: 30,
    height: 13,
    pins: [-6, 6].map((at) => ({ x: at, y: 6, heading: [0, 1] })),
    body: [30, 13, 6],
    art: (
      <>
        <rect x={-15} y={-6.5} width={30} height={13} rx={6.5} fill={paint('chrome')} />
        <rect x={-13.5} y={-5} width={27} height={10} rx={5} fill={paint('tin')} />
        <text y={2.4} fontSize={7} fill="#26231f">
          {marking}
        </text>
      </>
    ),
  };
}

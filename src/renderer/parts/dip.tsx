// Dual in-line packages and their sockets, with pin 1 at the left.

import type { JSX } from 'react';
import { paint } from './materials';
import { type Part, type Pin, PITCH, spread } from './part';

/** A grey-trace package is white ceramic through which the leads to the die show. */
type Finish = 'plastic' | 'ceramic' | 'grey-trace';

interface Outline {
  readonly pins: number;
  /** 0.6 inch between the rows, and not 0.3. */
  readonly isWide?: boolean;
}

interface DipProps extends Outline {
  readonly marking: string;
  readonly finish: Finish;
  readonly hasWindow?: boolean;
}

function measure({ pins, isWide }: Outline): { length: number; row: number; columns: number[] } {
  return { length: (pins / 2) * PITCH, row: (isWide ? 3 : 1.5) * PITCH, columns: spread(pins / 2, PITCH) };
}

function QuartzWindow(): JSX.Element {
  return (
    <>
      <rect
        x={-8.5}
        y={-8}
        width={17}
        height={16}
        rx={2.5}
        fill={paint('quartz')}
        stroke="#7d6020"
        strokeWidth={0.6}
      />
      <path d="M-8 -2h16M-8 2h16M-2 -7.5v15M2 -7.5v15" stroke="#f1dc9a" strokeWidth={0.3} />
      <rect x={-4} y={-3.8} width={8} height={7.6} fill={paint('die')} stroke="#e4d3f2" strokeWidth={0.4} />
      <path d="M-8 3V-5.5q0 -2 2 -2H3Z" fill="#ffffff38" />
    </>
  );
}

export function Dip({ marking, finish, hasWindow, ...outline }: DipProps): JSX.Element {
  const { length, row, columns } = measure(outline);
  const isPlastic = finish === 'plastic';
  const edge = row - 2;
  const end = length / 2;
  const lid = outline.isWide ? 11.5 : 6;
  // A narrow package has no room beside a central lid for legible type.
  const lidX = outline.isWide ? 0 : -11;
  const wideFontSize = isPlastic || outline.pins > 28 ? 12 : 6.5;
  const fontSize = outline.isWide ? wideFontSize : 8.6;
  return (
    <>
      {columns.map((x) => (
        <rect
          key={x}
          x={x - 1.6}
          y={-row - 0.8}
          width={3.2}
          height={2 * row + 1.6}
          rx={0.9}
          fill={paint(isPlastic ? 'tin' : 'gold')}
        />
      ))}
      <rect
        x={-end}
        y={-edge}
        width={length}
        height={2 * edge}
        rx={1}
        fill={paint(isPlastic ? 'plastic' : 'ceramic')}
        stroke="#0006"
        strokeWidth={0.4}
      />
      {finish === 'grey-trace' && (
        <path
          d={columns
            .flatMap((x) =>
              [-1, 1].map((side) => `M${x} ${side * edge}v${-side * 1.5}L${lidX + x / 5} ${side * 2}`),
            )
            .join('')}
          fill="none"
          stroke="#77787c48"
          strokeWidth={1.3}
        />
      )}
      <path d={`M${-end} -2.4a2.4 2.4 0 0 1 0 4.8Z`} fill={isPlastic ? '#08080a' : '#8d8a82'} />
      {!isPlastic && (
        <rect
          x={lidX - lid - 1}
          y={-lid}
          width={2 * lid + 2}
          height={2 * lid}
          rx={lid / 4}
          fill={paint('gold')}
          stroke="#8f6e24"
          strokeWidth={0.6}
        />
      )}
      {hasWindow && <QuartzWindow />}
      <text
        x={isPlastic ? 1 : (lidX + lid + 1 + end) / 2}
        y={fontSize * 0.35}
        fontSize={fontSize}
        fontWeight={isPlastic ? 400 : 600}
        textAnchor="middle"
        fill={isPlastic ? '#d2d0c6' : '#26231f'}
      >
        {marking}
      </text>
    </>
  );
}

export function DipSocket(outline: Outline): JSX.Element {
  const { length, row, columns } = measure(outline);
  const contacts = (size: number): string =>
    columns
      .flatMap((x) => [-row, row].map((y) => `M${x - size / 2} ${y - size / 2}h${size}v${size}h${-size}Z`))
      .join('');
  return (
    <>
      <rect
        x={-length / 2 - 2}
        y={-row - 3.5}
        width={length + 4}
        height={2 * row + 7}
        rx={1.5}
        fill={paint('plastic')}
      />
      {outline.isWide &&
        [-length / 2 + 5, 2.5].map((x) => (
          <g key={x}>
            <rect
              x={x}
              y={-row + 7}
              width={length / 2 - 7.5}
              height={2 * row - 14}
              rx={2}
              style={{ fill: 'var(--board-colour, #1c4a34)' }}
              stroke="#060607"
            />
            <rect x={x} y={-row + 7} width={length / 2 - 7.5} height={9} rx={2} fill={paint('cast-shadow')} />
          </g>
        ))}
      <path d={contacts(3.8)} fill="#c9a850" />
      <path d={contacts(1.8)} fill="#14110a" />
      <path d={`M${-length / 2 - 2} -3a3 3 0 0 1 0 6Z`} fill="#000" />
    </>
  );
}

/** The place of a package, with nothing drawn in it. */
export function footprint(x: number, y: number, outline: Outline): Part {
  const { length, row, columns } = measure(outline);
  return {
    x,
    y,
    width: length + 2,
    height: 2 * row + 1,
    pins: columns.flatMap((at) => [-1, 1].map((side): Pin => ({ x: at, y: side * row, heading: [0, side] }))),
    body: [length + 2, 2 * row + 2, 1],
  };
}

/** Logic in black plastic, soldered in. */
export function logicChip(x: number, y: number, marking: string, pins = 16): Part {
  return { ...footprint(x, y, { pins }), art: <Dip pins={pins} marking={marking} finish="plastic" /> };
}

export function socketedChip(x: number, y: number, marking: string, finish: Finish, pins = 16): Part {
  const outline = { pins, isWide: pins >= 24 };
  const place = footprint(x, y, outline);
  return {
    ...place,
    body: [place.width + 3, place.height + 7, 1],
    art: (
      <>
        <DipSocket {...outline} />
        <Dip {...outline} marking={marking} finish={finish} />
      </>
    ),
  };
}

// Screws and connectors.

import type { JSX } from 'react';
import { paint, SOFT_SHADOW } from './materials';
import { type Part, spread } from './part';

/** No two slots line up. */
export function Screw({
  x = 0,
  y = 0,
  turn = x * 7 + y * 3,
}: Partial<Record<'x' | 'y' | 'turn', number>>): JSX.Element {
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle cx={0.5} cy={1.2} r={5.6} fill="#0007" />
      <circle r={5} fill={paint('dome')} stroke="#2e313a" strokeWidth={0.5} />
      <path d="M-4.8 0h9.6" transform={`rotate(${turn})`} stroke="#2b2e35" strokeWidth={1.4} />
    </g>
  );
}

/** A screw through a plated hole. */
export function mounting(x: number, y: number): Part {
  return {
    x,
    y,
    width: 17,
    height: 17,
    pins: [],
    art: (
      <>
        <circle r={7.6} fill={paint('gold')} />
        <Screw turn={x * 7 + y * 3} />
      </>
    ),
  };
}

/** The gold contacts on one side of a card's lower edge. */
export function edgeFingers(x: number, y: number, count: number, pitch: number): Part {
  const columns = spread(count, pitch);
  return {
    x,
    y,
    width: count * pitch,
    height: 24,
    pins: columns.map((at) => ({ x: at, y: -12, heading: [0, -1] })),
    art: (
      <>
        {columns.map((at) => (
          <rect
            key={at}
            x={at - pitch * 0.32}
            y={-12}
            width={pitch * 0.64}
            height={24}
            rx={2}
            fill={paint('gold')}
          />
        ))}
      </>
    ),
  };
}

/** What the fingers go into, seen from its side. `x` is its centre and `y` its mouth. */
export function EdgeConnector({
  x,
  y,
  width,
  marking,
}: Record<'x' | 'y' | 'width', number> & { marking: string }): JSX.Element {
  const end = width / 2;
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect x={-end - 20} y={2} width={width + 42} height={17} fill="#000a" filter={SOFT_SHADOW} />
      <rect x={-end - 20} y={3} width={width + 40} height={13} rx={3} fill={paint('blue-resin')} />
      <rect
        x={-end}
        y={-1}
        width={width}
        height={17}
        rx={2}
        fill={paint('blue-resin')}
        stroke="#10283c"
        strokeWidth={0.6}
      />
      <path
        d={spread(Math.floor(width / 12) - 1, 12)
          .filter((at) => Math.abs(at) > 54)
          .map((at) => `M${at} 4v9`)
          .join('')}
        stroke="#12304a80"
        strokeWidth={1.4}
      />
      <text y={11.4} fontSize={8.5} letterSpacing={1.2} fill="#e3eef7">
        {marking}
      </text>
      <Screw x={-end - 10} y={9.5} />
      <Screw x={end + 10} y={9.5} />
    </g>
  );
}

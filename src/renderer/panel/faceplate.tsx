// What never moves: the case, the face, and the lettering that every Intellec has.

import type { JSX, ReactNode } from 'react';
import { DATA_ROCKERS_Y, HEIGHT, KEY_Y, type Layout, RIM, ROCKER_HEIGHT, SOCKET_Y } from './geometry';
import { Legend, OVERHANG } from './silk-screen';

export interface Livery {
  readonly colour: 'navy' | 'violet';
  /** What follows "intellec" in the logo. */
  readonly series: string;
  /** At the bottom left. */
  readonly footnote: string;
}

interface Props {
  readonly layout: Layout;
  readonly livery: Livery;
  /** The machine's own lettering, from `Layout.left`. */
  readonly children: ReactNode;
}

export function Faceplate({
  layout: { width, left, promPowerX, keyX },
  livery: { colour, series, footnote },
  children,
}: Props): JSX.Element {
  const inset = (by: number): Record<'x' | 'y' | 'width' | 'height', number> => ({
    x: by,
    y: by,
    width: width - 2 * by,
    height: HEIGHT - 2 * by,
  });
  return (
    <g aria-hidden>
      <rect {...inset(0)} rx={8} fill="url(#case)" />
      <rect {...inset(0)} rx={8} filter="url(#crackle)" />
      <rect {...inset(16)} rx={12} fill="url(#recess)" />
      <rect {...inset(RIM)} rx={7} fill={`url(#${colour}-face)`} stroke="#0f1d2b" />
      <ellipse cx={0.62 * width} cy={HEIGHT / 2} rx={0.35 * width} ry={HEIGHT / 2 - RIM} fill="url(#sheen)" />
      <g className="silk-screen">
        <text className="wordmark" x={left - OVERHANG - 2} y={81}>
          mcs
        </text>
        <text className="wordmark" x={keyX + 30} y={81} style={{ textAnchor: 'end' }}>
          int
          <tspan dy={10} dx={-3}>
            e
          </tspan>
          <tspan dy={-10} dx={-2}>
            {`llec ${series}`}
          </tspan>
        </text>
        <text className="maker" x={left - OVERHANG} y={549}>
          {footnote}
        </text>
        <g transform={`translate(${left} 0)`}>{children}</g>
        <Legend x={keyX} y={KEY_Y - 51} lines={['OFF']} />
        <Legend x={keyX + 60} y={KEY_Y + 4} lines={['ON']} />
        <Legend x={keyX} y={KEY_Y + 62} lines={['POWER']} />
        <Legend x={keyX} y={SOCKET_Y - 18} lines={['PRGM', 'PROM']} />
        <Legend x={promPowerX} y={DATA_ROCKERS_Y - 8} lines={['PRGM', 'PROM', 'PWR']} />
        <Legend x={promPowerX + 32} y={DATA_ROCKERS_Y + 9} lines={['ON']} />
        <Legend x={promPowerX + 34} y={DATA_ROCKERS_Y + ROCKER_HEIGHT} lines={['OFF']} />
      </g>
    </g>
  );
}

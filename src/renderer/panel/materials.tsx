// The panel's paint, plastic, metal and light, as gradients.

import type { JSX } from 'react';
import { type Stops, stopsOf } from '../parts/gradient-stops';

// prettier-ignore
const DOWNWARD: Readonly<Record<string, Stops>> = {
  case: [[0, '#67a3c6'], [4, '#4f8db4'], [94, '#4581a7'], [100, '#336887']],
  recess: [[0, '#16384a'], [5, '#24566f'], [94, '#2f6a8b'], [100, '#5c9bc0']],
  'navy-face': [[0, '#1f2240'], [6, '#292d4d'], [100, '#2a2d47']],
  'violet-face': [[0, '#271f41'], [6, '#33294f'], [100, '#322a49']],
  'cast-shadow': [[0, '#000000b0'], [100, '#00000000']],
  'rocker-on': [[0, '#77715f'], [14, '#b4ac99'], [42, '#d3cbb9'], [47, '#ece5d5'], [85, '#f7f2e6'], [87, '#a69e8b'], [100, '#8a8371']],
  'rocker-off': [[0, '#f3eee1'], [13, '#faf6ec'], [15, '#c4bca9'], [55, '#b9b19e'], [60, '#dad2c1'], [100, '#e0d9c9']],
  'lamp-dark': [[0, '#35212f'], [60, '#553442'], [100, '#6d4a55']],
  socket: [[0, '#58b79b'], [12, '#3f9a80'], [100, '#388c74']],
  chrome: [[0, '#ffffff'], [22, '#c3c8d0'], [46, '#585d69'], [56, '#2e313a'], [78, '#b9bec8'], [100, '#eef0f4']],
  'chrome-inner': [[0, '#3a3d46'], [35, '#9298a4'], [70, '#f4f6f9'], [100, '#a9aeb9']],
  brass: [[0, '#f6e2a0'], [50, '#c79f45'], [100, '#ecd185']],
};

// prettier-ignore
const OUTWARD: Readonly<Record<string, Stops>> = {
  sheen: [[0, '#b9bdf01f'], [100, '#b9bdf000']],
  'lamp-lit': [[0, '#ffc4a8'], [40, '#ff5a3c'], [100, '#f2200f']],
  'lamp-halo': [[30, '#ff2a148c'], [100, '#ff2a1400']],
  'lever-knob': [[0, '#8fdcc3'], [100, '#318a71']],
};

export function Materials(): JSX.Element {
  return (
    <defs>
      {Object.entries(DOWNWARD).map(([id, stops]) => (
        <linearGradient key={id} id={id} x2={0} y2={1}>
          {stopsOf(stops)}
        </linearGradient>
      ))}
      {Object.entries(OUTWARD).map(([id, stops]) => (
        <radialGradient key={id} id={id}>
          {stopsOf(stops)}
        </radialGradient>
      ))}
      <filter id="crackle" x={0} y={0} width={1} height={1}>
        <feTurbulence type="fractalNoise" baseFrequency={0.42} numOctaves={2} seed={8} />
        <feColorMatrix values="0 0 0 0 0.85  0 0 0 0 0.95  0 0 0 0 1  0.55 0 0 0 -0.25" />
        <feComposite in2="SourceGraphic" operator="in" />
      </filter>
    </defs>
  );
}

// What boards and their parts are made of, as gradients. The light comes from above, a little to the left.

import type { JSX } from 'react';
import { type Stops, stopsOf } from './gradient-stops';

// prettier-ignore
const DOWNWARD = {
  epoxy: [[0, '#2f7350'], [55, '#256043'], [100, '#1d5139']],
  'blue-mask': [[0, '#22549b'], [55, '#19437f'], [100, '#133568']],
  'purple-mask': [[0, '#532c7c'], [55, '#432266'], [100, '#361a54']],
  gold: [[0, '#d9b65a'], [18, '#f9e9ad'], [50, '#d3ab4b'], [100, '#a67f2b']],
  tin: [[0, '#b9bfc4'], [25, '#f4f6f7'], [60, '#a4abb1'], [100, '#6d747b']],
  aluminium: [[0, '#d5d8dc'], [2, '#9fa4ab'], [60, '#81868f'], [98, '#8e939b'], [100, '#4c5058']],
  chrome: [[0, '#ffffff'], [24, '#c3c8d0'], [48, '#585d69'], [58, '#3a3d46'], [80, '#b9bec8'], [100, '#eef0f4']],
  plastic: [[0, '#35363a'], [8, '#55565c'], [16, '#2b2c30'], [86, '#1b1c1f'], [100, '#08080a']],
  ceramic: [[0, '#ffffff'], [10, '#f6f3ea'], [88, '#e4dfd2'], [100, '#aaa596']],
  'blue-resin': [[0, '#74aad2'], [12, '#3b79ab'], [80, '#2a5d89'], [100, '#173752']],
  enamel: [[0, '#1a1d33'], [10, '#292d4d'], [100, '#242842']],
  ivory: [[0, '#f3ecd9'], [3, '#ded5bd'], [94, '#c9bfa4'], [100, '#8f866e']],
  charcoal: [[0, '#151413'], [5, '#302e2b'], [100, '#3a3733']],
  paper: [[0, '#a8a290'], [22, '#f6f2e5'], [38, '#fffdf6'], [75, '#d9d3c1'], [100, '#847e6d']],
  round: [[0, '#00000050'], [28, '#ffffff80'], [50, '#ffffff00'], [100, '#00000090']],
  'cast-shadow': [[0, '#000000a0'], [100, '#00000000']],
} as const satisfies Record<string, Stops>;

// prettier-ignore
const OUTWARD = {
  sheen: [[0, '#ffffff24'], [100, '#ffffff00']],
  dome: [[0, '#ffffff'], [45, '#b9bfc6'], [100, '#555b64']],
  quartz: [[0, '#aab3c4'], [55, '#5d6577'], [100, '#343947']],
  die: [[0, '#d7b4f0'], [50, '#5a4a92'], [100, '#1f4a55']],
  disc: [[0, '#f3b56a'], [55, '#cf7f33'], [100, '#8c4d1b']],
} as const satisfies Record<string, Stops>;

const STOPS = { ...DOWNWARD, ...OUTWARD };

export type Material = keyof typeof STOPS;

/** A fill. Outside a picture, where there are no gradients, it falls back to a plain colour. */
export function paint(material: Material): string {
  const stops: Stops = STOPS[material];
  return `url(#part-${material}) ${stops[stops.length >> 1][1]}`;
}

/** These filters are for still art only. */
export const SOFT_SHADOW = 'url(#part-soft-shadow)';
export const DEEP_SHADOW = 'url(#part-deep-shadow)';
export const GRAIN = 'url(#part-grain)';
export const GLASS_WEAVE = 'url(#part-weave)';

export function Materials(): JSX.Element {
  return (
    <defs>
      {Object.entries(DOWNWARD).map(([name, stops]) => (
        <linearGradient key={name} id={`part-${name}`} x2={0} y2={1}>
          {stopsOf(stops)}
        </linearGradient>
      ))}
      {Object.entries(OUTWARD).map(([name, stops]) => (
        <radialGradient key={name} id={`part-${name}`} fx={0.36} fy={0.28}>
          {stopsOf(stops)}
        </radialGradient>
      ))}
      <pattern id="part-weave" width={3} height={3} patternUnits="userSpaceOnUse">
        <path d="M0 0h1.5v3h1.5v-1.5h-3Z" fill="#ffffff0a" />
      </pattern>
      <filter id="part-soft-shadow" x={-0.2} y={-0.2} width={1.4} height={1.4}>
        <feGaussianBlur stdDeviation={1.3} />
      </filter>
      <filter id="part-deep-shadow" x={-0.2} y={-0.2} width={1.4} height={1.4}>
        <feGaussianBlur stdDeviation={3} />
      </filter>
      <filter id="part-grain" x={0} y={0} width={1} height={1}>
        <feTurbulence type="fractalNoise" baseFrequency={1.3} seed={4} />
        <feColorMatrix values="0 0 0 0 0  0 0 0 0 0  0 0 0 0 0  0.2 0 0 0 -0.06" />
        <feComposite in2="SourceGraphic" operator="in" />
      </filter>
    </defs>
  );
}

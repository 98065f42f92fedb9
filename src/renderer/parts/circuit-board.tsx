// A printed circuit board with its parts on it. It is still art.

import { type JSX, memo } from 'react';
import { DEEP_SHADOW, GLASS_WEAVE, GRAIN, paint, SOFT_SHADOW } from './materials';
import type { Part } from './part';
import { routeTraces } from './traces';

/** Bare glass-epoxy shows its tinned traces; under a solder mask they are only ridges. */
const LAMINATES = {
  epoxy: { edge: '#8fb283', trace: '#a9bcae', via: '#dde3e0' },
  'blue-mask': { edge: '#6f94c4', trace: '#3f78c4', via: '#c9b36c' },
  'purple-mask': { edge: '#9878bd', trace: '#7049a3', via: '#9474bd' },
} as const;

interface Props {
  readonly width: number;
  readonly height: number;
  readonly laminate: keyof typeof LAMINATES;
  readonly parts: readonly Part[];
}

export const CircuitBoard = memo(function CircuitBoard({
  width,
  height,
  laminate,
  parts,
}: Props): JSX.Element {
  const { edge, trace, via } = LAMINATES[laminate];
  const { traces, vias } = routeTraces(width, height, parts);
  const outline = { width, height, rx: 4 };
  const farSide = parts.flatMap(({ x, y, pins }) =>
    pins.map((pin) => `M${x + pin.x} ${y + pin.y}V${Math.min(height - 8, y + pin.y + 24)}`),
  );
  return (
    <>
      <rect {...outline} x={1} y={4} fill="#000c" filter={DEEP_SHADOW} />
      <rect {...outline} fill={paint(laminate)} stroke={edge} strokeWidth={0.8} />
      <rect {...outline} fill={GLASS_WEAVE} />
      <rect {...outline} filter={GRAIN} />
      <g fill="none" strokeLinecap="round" strokeLinejoin="round">
        <path d={farSide.join('')} stroke="#00000020" strokeWidth={1.8} />
        <rect x={4} y={4} width={width - 8} height={height - 8} rx={3} stroke={trace} strokeWidth={2.6} />
        <path d={traces} transform="translate(0.3 0.6)" stroke="#0005" strokeWidth={1.1} />
        <path d={traces} stroke={trace} strokeWidth={1} opacity={0.8} />
        <path d={vias} stroke={via} strokeWidth={3.1} />
        <path d={vias} stroke="#17261f" strokeWidth={1.1} />
      </g>
      <ellipse
        cx={width * 0.36}
        cy={height * 0.4}
        rx={width * 0.36}
        ry={height * 0.4}
        fill={paint('sheen')}
      />
      <g fill="#000a" filter={SOFT_SHADOW}>
        {parts.map(
          ({ x, y, body }, index) =>
            body && (
              <rect
                key={index}
                x={x - body[0] / 2 + 1.2}
                y={y - body[1] / 2 + 2.2}
                width={body[0]}
                height={body[1]}
                rx={body[2]}
              />
            ),
        )}
      </g>
      {parts.map(({ x, y, art }, index) => (
        <g key={index} transform={`translate(${x} ${y})`}>
          {art}
        </g>
      ))}
    </>
  );
});

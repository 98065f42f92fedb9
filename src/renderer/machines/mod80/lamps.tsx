import type { JSX } from 'react';
import { explains } from './help';
import { columnX, LAMP_ROWS_Y } from './layout';
import { LAMPS } from './legends';
import { usePanel } from './panel';

/** A lamp that is on for an eighth of the time is plainly lit. */
const LIT_SHARE = 1 / 8;
/** The eye sees light on a curve, so half the time on looks much more than half as bright. */
const GAMMA = 0.6;
const SHADES = 32;

function Lamp({ index }: { readonly index: number }): JSX.Element {
  const glow = usePanel(({ lamps }) => Math.round(SHADES * lamps[index] ** GAMMA) / SHADES);
  const isLit = usePanel(({ lamps }) => lamps[index] >= LIT_SHARE);
  const { name, help } = LAMPS[index];
  return (
    <g
      role="img"
      aria-label={`${name} lamp`}
      aria-description={isLit ? 'lit' : 'dark'}
      data-lit={isLit}
      transform={`translate(${columnX(index % 16)} ${LAMP_ROWS_Y[index >> 4]})`}
      {...explains(name, help)}
    >
      <rect x={-10} y={-5.5} width={20} height={11} rx={1.5} fill="#14152a" />
      <rect x={-9} y={-4.5} width={18} height={9} rx={1} fill="url(#lamp-dark)" />
      <ellipse rx={21} ry={15} fill="url(#lamp-halo)" fillOpacity={glow} />
      <rect x={-9} y={-4.5} width={18} height={9} rx={1} fill="url(#lamp-lit)" fillOpacity={glow} />
    </g>
  );
}

export function Lamps(): JSX.Element {
  return (
    <>
      {LAMPS.map(({ name }, index) => (
        <Lamp key={name} index={index} />
      ))}
    </>
  );
}

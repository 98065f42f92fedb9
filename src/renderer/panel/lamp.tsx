import type { JSX } from 'react';
import type { MachineName, ViewOf } from '../../preload/protocol';
import { useMachine } from '../bench';
import { explains } from './help';

/** A lamp that is on for an eighth of the time is plainly lit. */
const LIT_SHARE = 1 / 8;
/** The eye sees light on a curve, so half the time on looks much more than half as bright. */
const GAMMA = 0.6;
const SHADES = 32;

interface Props<Name extends MachineName> {
  readonly machine: Name;
  /** The share of the time that it is on. Each lamp reads its own, and is drawn again only for a new shade. */
  readonly shareIn: (view: ViewOf<Name>) => number;
  readonly name: string;
  readonly help: string;
  readonly x: number;
  readonly y: number;
}

export function PanelLamp<Name extends MachineName>({
  machine,
  shareIn,
  name,
  help,
  x,
  y,
}: Props<Name>): JSX.Element {
  const glow = useMachine(machine, (view) => Math.round(SHADES * shareIn(view) ** GAMMA) / SHADES);
  const isLit = useMachine(machine, (view) => shareIn(view) >= LIT_SHARE);
  return (
    <g
      role="img"
      aria-label={`${name} lamp`}
      aria-description={isLit ? 'lit' : 'dark'}
      data-lit={isLit}
      transform={`translate(${x} ${y})`}
      {...explains(name, help)}
    >
      <rect x={-10} y={-5.5} width={20} height={11} rx={1.5} fill="#14152a" />
      <rect x={-9} y={-4.5} width={18} height={9} rx={1} fill="url(#lamp-dark)" />
      <ellipse rx={21} ry={15} fill="url(#lamp-halo)" fillOpacity={glow} />
      <rect x={-9} y={-4.5} width={18} height={9} rx={1} fill="url(#lamp-lit)" fillOpacity={glow} />
    </g>
  );
}

import type { JSX } from 'react';

export type Stops = readonly (readonly [percent: number, colour: string])[];

export function stopsOf(stops: Stops): JSX.Element[] {
  return stops.map(([percent, colour]) => <stop key={percent} offset={`${percent}%`} stopColor={colour} />);
}

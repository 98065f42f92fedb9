// Where the ports' lamps and switches are on the base.

import type { Sim4Model } from '../../../preload/protocol/machines/sim4';
import type { Box } from '../../parts/picture';

export interface Base {
  readonly title: string;
  readonly columns: number;
  readonly ramPorts: number;
  /** The middle of each kind's first row. */
  readonly rows: Readonly<Record<'ROM' | 'RAM' | 'input', number>>;
}

export const BASES: Readonly<Record<Sim4Model, Base>> = {
  'sim4-01': { title: 'MCB4-10', columns: 4, ramPorts: 4, rows: { ROM: 294, RAM: 328, input: 369 } },
  'sim4-02': { title: 'MCB4-20', columns: 8, ramPorts: 16, rows: { ROM: 287, RAM: 314, input: 371 } },
};

export const PORTS_LEFT = 72;
export const PORTS_WIDTH = 600;
const ROW_HEIGHT = 22;

export function portBox({ columns, rows }: Base, kind: keyof Base['rows'], port: number): Box {
  const width = PORTS_WIDTH / columns;
  return {
    x: PORTS_LEFT + (port % columns) * width,
    y: rows[kind] + (Math.floor(port / columns) - 0.5) * ROW_HEIGHT,
    width,
    height: ROW_HEIGHT,
  };
}

// Where the ports' lamps and switches are on the base.

import type { Sim4Model } from '../../../preload/protocol/machines/sim4';
import type { PortGrid } from '../../kits/ports';

export interface Base extends PortGrid {
  readonly title: string;
  readonly ramPorts: number;
}

const ACROSS = { left: 72, width: 600 };

// prettier-ignore
export const BASES: Readonly<Record<Sim4Model, Base>> = {
  'sim4-01': { ...ACROSS, title: 'MCB4-10', columns: 4, ramPorts: 4, rows: { ROM: 294, RAM: 328, input: 369 } },
  'sim4-02': { ...ACROSS, title: 'MCB4-20', columns: 8, ramPorts: 16, rows: { ROM: 287, RAM: 314, input: 371 } },
};

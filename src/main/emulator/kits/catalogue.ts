// The 4004 boards that can be put on the bench.

import type { PromTarget } from '../../formats/prom-target';

export const KIT_NAMES = ['sim4-01', 'sim4-02', 'at4004', 'busicom'] as const;

export type KitName = (typeof KIT_NAMES)[number];

export interface KitFacts {
  readonly title: string;
  /** Socket n holds page n. */
  readonly sockets: number;
}

export const KITS: Readonly<Record<KitName, KitFacts>> = {
  'sim4-01': { title: 'SIM4-01', sockets: 4 },
  'sim4-02': { title: 'SIM4-02', sockets: 16 },
  at4004: { title: 'AT4004', sockets: 0 },
  busicom: { title: 'Busicom 141-PF', sockets: 5 },
};

/** In every one of these sockets a PROM stands in for a 4001, so it is burned as for a SIM4. */
export const SOCKET_TARGET: PromTarget = 'sim4';

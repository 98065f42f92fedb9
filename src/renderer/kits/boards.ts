import type { KitFacts, KitName } from '../../preload/protocol';

export const BOARDS: Readonly<Record<KitName, KitFacts>> = {
  'sim4-01': { title: 'SIM4-01', sockets: 4 },
  'sim4-02': { title: 'SIM4-02', sockets: 16 },
  at4004: { title: 'AT4004', sockets: 0 },
  busicom: { title: 'Busicom 141-PF', sockets: 5 },
};

export const BOARD_NAMES = Object.keys(BOARDS) as KitName[];

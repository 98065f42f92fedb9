import type { BurnTarget } from '../../preload/protocol';

export const TARGET_NAMES: Readonly<Record<BurnTarget, string>> = {
  intellec8: "Intellec 8's PROM card",
  sim4: 'SIM4-01 or SIM4-02',
  '4289': '4289 board, wired direct',
  '4289-inverted': '4289 board with inverters',
  at4004: 'AT4004 (no PROMs)',
};

export const TARGETS: readonly BurnTarget[] = ['sim4', 'intellec8', '4289', '4289-inverted', 'at4004'];

// The Intellec 8/MOD 80. Its controls and lamps are those of its chassis.

import type { ChassisAction, ChassisView } from '../chassis';
import type { MachineProtocol } from '../machine';

const TARGET = {
  name: 'intellec8',
  title: "Intellec 8's PROM card",
  boards: "the Intellec 8's PROM card",
  polarity: 'positive',
  cpus: ['8080'],
  takesOnly1702As: true,
} as const;

export const MONITOR_ADDRESS = 0x3800;

export const MOD80: MachineProtocol<ChassisAction, ChassisView, typeof TARGET> = {
  title: 'Intellec',
  fullTitle: 'Intellec 8/MOD 80',
  kind: 'computer',
  cpu: '8080',
  target: TARGET,
  sockets: { count: 16, firstAddress: 0x3000, card: 'PROM card' },
  terminals: ['teletype', 'crt'],
  hasProgrammer: true,
  hasFastTape: true,
  monitorAddress: MONITOR_ADDRESS,
};

// Tiny, a board that exists only in the tests: an 8080, two PROMs behind inverters, a UART, and eight lamps and switches.

import type { MachineProtocol } from '../machine';
import type { Messages } from '../message';

export type TinyAction = Messages<{ setSwitches: { value: number } }>;

export interface TinyView {
  readonly lamps: number;
  readonly switches: number;
}

const TARGET = {
  name: 'tiny',
  title: 'Tiny board',
  boards: 'a Tiny',
  polarity: 'negative',
  cpus: ['8080'],
} as const;

export const TINY: MachineProtocol<TinyAction, TinyView, typeof TARGET> = {
  title: 'Tiny',
  kind: 'kit',
  cpu: '8080',
  target: TARGET,
  sockets: { count: 2, firstAddress: 0 },
  terminals: ['teletype'],
};

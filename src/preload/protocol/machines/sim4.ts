// The SIM4-01 and SIM4-02 prototyping boards.

import type { MachineProtocol } from '../machine';
import { type Mcs4View, PROM_AS_4001 } from '../mcs4';
import type { Messages } from '../message';

export type Sim4Action = Messages<{
  setTest: { on: boolean };
  /** Switches on a ROM port, with a 1 for each that is closed. */
  setInput: { port: number; value: number };
}>;

export interface Sim4View extends Mcs4View {
  readonly romInputs: readonly number[];
  readonly romOutputs: readonly number[];
  readonly ramOutputs: readonly number[];
  readonly testSwitch: boolean;
}

export type Sim4Model = 'sim4-01' | 'sim4-02';

export const SIM4_02: MachineProtocol<Sim4Action, Sim4View, typeof PROM_AS_4001> = {
  title: 'SIM4-02',
  kind: 'kit',
  cpu: '4004',
  target: PROM_AS_4001,
  sockets: { count: 16, firstAddress: 0 },
  terminals: ['teletype'],
};

export const SIM4_01: typeof SIM4_02 = {
  ...SIM4_02,
  title: 'SIM4-01',
  sockets: { count: PROM_AS_4001.smallerBoard.sockets, firstAddress: 0 },
};

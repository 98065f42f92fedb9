// The SIM4-01 and SIM4-02 prototyping boards.

import type { MachineProtocol } from '../machine';
import type { Mcs4View } from '../mcs4';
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

const SOCKETS_OF_SIM4_01 = 4;

/** For any board on which a PROM stands in for a 4001. */
export const SIM4_TARGET = {
  name: 'sim4',
  title: 'SIM4-01 or SIM4-02',
  boards: 'a SIM4-01 or SIM4-02',
  polarity: 'negative',
  cpus: ['4004'],
  takesOnly1702As: true,
  twoByteStartCaution: "a SIM4's reset can spoil a two-byte instruction at address 0; begin with a NOP",
  smallerBoard: {
    sockets: SOCKETS_OF_SIM4_01,
    caution: 'a SIM4-01 has sockets for pages 0 to 3 only, so this set needs a SIM4-02',
  },
} as const;

export const SIM4_02: MachineProtocol<Sim4Action, Sim4View, typeof SIM4_TARGET> = {
  title: 'SIM4-02',
  kind: 'kit',
  cpu: '4004',
  target: SIM4_TARGET,
  sockets: { count: 16, firstAddress: 0 },
  terminals: ['teletype'],
};

export const SIM4_01: typeof SIM4_02 = {
  ...SIM4_02,
  title: 'SIM4-01',
  sockets: { count: SOCKETS_OF_SIM4_01, firstAddress: 0 },
};

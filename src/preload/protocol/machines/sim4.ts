// The SIM4-01 and SIM4-02 prototyping boards.

import type { MachineProtocol } from '../machine';
import { type Mcs4View, PROM_AS_4001 } from '../mcs4';
import type { Messages } from '../message';

/** The MP7-03 programmer card's. The first two are on at COMPLEMENT. */
export const MP7_SWITCHES = ['DATA IN', 'DATA OUT', 'DATA OUT ENABLE', 'PRGM AC'] as const;

export type Mp7Switch = (typeof MP7_SWITCHES)[number];

export const MP7_AS_DELIVERED: Mp7View['switches'] = {
  'DATA IN': false,
  'DATA OUT': false,
  'DATA OUT ENABLE': true,
  'PRGM AC': false,
};

export interface Mp7View {
  readonly switches: Readonly<Record<Mp7Switch, boolean>>;
  /** On the socket's pins, with a 1 for a high one. */
  readonly address: number;
  readonly data: number;
  /** The program asks for pulses, and PRGM AC is on. */
  readonly isBurning: boolean;
}

export type Sim4Action = Messages<{
  /** A chip in its socket stays there while the card is off the base. */
  attachMp7: { on: boolean };
  setMp7Switch: { name: Mp7Switch; on: boolean };
  setTest: { on: boolean };
  /** Switches on a ROM port, with a 1 for each that is closed. */
  setInput: { port: number; value: number };
}>;

export interface Sim4View extends Mcs4View {
  readonly romInputs: readonly number[];
  readonly romOutputs: readonly number[];
  readonly ramOutputs: readonly number[];
  readonly testSwitch: boolean;
  /** Null while the card is not attached. */
  readonly mp7: Mp7View | null;
}

export type Sim4Model = 'sim4-01' | 'sim4-02';

export const SIM4_02: MachineProtocol<Sim4Action, Sim4View, typeof PROM_AS_4001> = {
  title: 'SIM4-02',
  kind: 'kit',
  cpu: '4004',
  target: PROM_AS_4001,
  sockets: { count: 16, firstAddress: 0 },
  terminals: ['teletype'],
  hasProgrammer: true,
};

export const SIM4_01: typeof SIM4_02 = {
  ...SIM4_02,
  title: 'SIM4-01',
  sockets: { count: PROM_AS_4001.smallerBoard.sockets, firstAddress: 0 },
};

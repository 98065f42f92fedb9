// The Intellec 4/MOD 4 and MOD 40, which differ in their CPU and in two rockers.

import type { MachineProtocol } from '../machine';
import { type Mcs4View, PROM_AS_4001 } from '../mcs4';
import type { Messages, NoFields } from '../message';

export type Mod4Model = 'mod4' | 'mod40';

export const BANKS = ['MON', 'RAM', 'PROM'] as const;
/** MODE is on at SYSTEM, and off at CPU. */
export const MOD4_LATCHING_SWITCHES = [
  'POWER',
  'PRGM PROM PWR',
  'RUN',
  'NEXT INST',
  'HOLD',
  'STOP',
  'CMA ENABLE',
  'MODE',
] as const;
export const MOD4_SPRING_SWITCHES = [
  ...BANKS,
  'DECR',
  'INCR',
  'LOAD',
  'ONE SHOT',
  'SINGLE STEP',
  'WRITE',
  'RESET',
] as const;
export const MOD4_SWITCHES = [...MOD4_LATCHING_SWITCHES, ...MOD4_SPRING_SWITCHES] as const;

export type Bank = (typeof BANKS)[number];
export type Mod4Switch = (typeof MOD4_SWITCHES)[number];

/** The two rockers that only this model has. */
export const OWN_SWITCHES: Readonly<Record<Mod4Model, readonly Mod4Switch[]>> = {
  mod4: ['HOLD', 'ONE SHOT'],
  mod40: ['STOP', 'SINGLE STEP'],
};

export type Mod4Action = Messages<{
  setSwitch: { name: Mod4Switch; on: boolean };
  /** Down and up again. */
  press: { name: (typeof MOD4_SPRING_SWITCHES)[number] };
  /** The twelve ADDRESS/DATA switches. */
  setDataSwitches: { value: number; mask?: number };
  /** The four PASSES switches. */
  setPasses: { value: number; mask?: number };
  /** The MOD 40's back panel. The request stands until it is acknowledged, or until a reset. */
  interrupt: NoFields;
}>;

/** Brightness from 0 to 1, left to right in each group. */
export interface Mod4Lamps {
  readonly address: readonly number[];
  /** SEARCH COMPLETE, CPU or RUN, and POINTER VALID. */
  readonly status: readonly number[];
  readonly instruction: readonly number[];
  /** CM-RAM 3 to 0. */
  readonly activeBank: readonly number[];
  /** As in `BANKS`. */
  readonly mode: readonly number[];
  /** X2, then X3. */
  readonly execution: readonly number[];
  readonly pointer: readonly number[];
}

export interface Mod4View extends Mcs4View {
  readonly switches: Readonly<Record<Mod4Switch, boolean>>;
  readonly dataSwitches: number;
  readonly passes: number;
  readonly searchAddress: number;
  readonly lamps: Mod4Lamps;
  /** Null after two were pressed together. */
  readonly bank: Bank | null;
  /** The instruction whose first byte is on the lamps, while they stand still at one. */
  readonly instruction: string | null;
  /** What the back panel's connectors carry. */
  readonly romOutputs: readonly number[];
  readonly ramOutputs: readonly number[];
  readonly isInterruptRequested: boolean;
}

const TARGET = {
  name: 'intellec4',
  title: "Intellec 4's PROM card",
  boards: "the Intellec 4's PROM card",
  polarity: 'positive',
  cpus: ['4004', '4040'],
  takesOnly1702As: true,
  caution: `no manual at hand gives the polarity of the Intellec 4's PROM card, so read a chip from a real one before you burn; its MON sockets take the target ${PROM_AS_4001.name}`,
} as const;

export const MOD4: MachineProtocol<Mod4Action, Mod4View, typeof TARGET> = {
  title: 'MOD 4',
  fullTitle: 'Intellec 4/MOD 4',
  kind: 'computer',
  cpu: '4004',
  target: TARGET,
  sockets: { count: 16, firstAddress: 0, card: 'PROM card' },
  terminals: ['teletype'],
  hasProgrammer: true,
  hasFastTape: 'reader only',
  monitorBank: { name: 'MON', count: 4, target: PROM_AS_4001 },
};

export const MOD40: typeof MOD4 = { ...MOD4, title: 'MOD 40', fullTitle: 'Intellec 4/MOD 40', cpu: '4040' };

// A board of the kind that people build today: a 4004 or 4040, with a 4289 in front of ordinary memories.

import type { ChipName } from '../chips';
import type { MachineProtocol } from '../machine';
import type { Mcs4View, SerialPin } from '../mcs4';
import type { Messages } from '../message';

export const HOMEBREW_CPUS = ['4004', '4040'] as const;
export const HOMEBREW_PORTS = 16;

export type HomebrewCpu = (typeof HOMEBREW_CPUS)[number];

export type HomebrewAction = Messages<{
  /** It resets the board. */
  fitCpu: { cpu: HomebrewCpu };
  /** TEST, or a bit of a ROM port. Unless it is inverted, a mark is 0. */
  setSerialIn: { pin: SerialPin };
  /** A bit of a RAM port or a ROM port. Unless it is inverted, a mark is 1. */
  setSerialOut: { pin: SerialPin };
  setTest: { on: boolean };
  /** Switches on a ROM port, with a 1 for each that is closed. */
  setInput: { port: number; value: number };
}>;

export interface HomebrewView extends Mcs4View {
  readonly cpu: HomebrewCpu;
  readonly serialIn: SerialPin;
  readonly serialOut: SerialPin;
  readonly baud: number;
  /** The one larger chip that is in place of the 1702As. */
  readonly eprom: { readonly name: string; readonly part: ChipName } | null;
  readonly romInputs: readonly number[];
  readonly romOutputs: readonly number[];
  readonly ramOutputs: readonly number[];
  readonly testSwitch: boolean;
}

const TARGET = {
  name: '4289',
  title: '4289 board, wired direct',
  boards: 'a 4289 or 4008/4009 board with its PROMs wired direct',
  polarity: 'positive',
  cpus: HOMEBREW_CPUS,
} as const;

export const HOMEBREW: MachineProtocol<HomebrewAction, HomebrewView, typeof TARGET> = {
  title: '4289 board',
  kind: 'kit',
  cpu: '4004',
  target: TARGET,
  sockets: { count: 16, firstAddress: 0, takesEprom: true },
  terminals: ['teletype'],
};

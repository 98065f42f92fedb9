// The kit that is on the bench, as the window shows it.

import { At4004 } from '../../emulator/machines/at4004/board';
import type { LcdRow } from '../../emulator/machines/at4004/lcd';
import { type Board, CHIPS_PER_BANK } from '../../emulator/mcs4/board';
import type { Switches } from '../../emulator/machines/busicom/keys';
import type { KitName } from '../../emulator/kits/catalogue';
import type { Kits } from '../../emulator/kits/kits';
import { Sim4 } from '../../emulator/machines/sim4/board';
import { OWN_PROGRAMS } from '../own-programs';

export interface Sim4Face {
  readonly kind: 'sim4';
  readonly romInputs: readonly number[];
  readonly romOutputs: readonly number[];
  readonly ramOutputs: readonly number[];
  readonly testSwitch: boolean;
  readonly hasTeletype: boolean;
}

export interface At4004Face {
  readonly kind: 'at4004';
  readonly display: readonly LcdRow[];
  readonly lamps: number;
  readonly buttons: number;
  readonly isRunning: boolean;
  readonly isSecond: boolean;
}

export interface BusicomFace {
  readonly kind: 'busicom';
  readonly lamps: number;
  readonly switches: Switches;
}

export interface KitView {
  readonly board: KitName;
  readonly isPowered: boolean;
  readonly diagnosis: string | null;
  /** Those of our own programs that were written for it. */
  readonly programs: readonly { readonly name: string; readonly description: string }[];
  readonly face: Sim4Face | At4004Face | BusicomFace;
}

export interface KitProcessorView {
  readonly accumulator: number;
  readonly carry: number;
  readonly registers: Uint8Array;
  /** The program counter, and then the rest of the ring in the order that returns would take it. */
  readonly stack: readonly number[];
  readonly ramCode: number;
  readonly romPort: number;
  /** The last SRC that each bank heard. */
  readonly ramAddresses: readonly number[];
}

export function kitView(kits: Kits): KitView {
  const { chosen: board, isPowered, diagnosis } = kits;
  const programs = OWN_PROGRAMS.filter(({ boards }) => boards.some((name) => name === board)).map(
    ({ name, description }) => ({ name, description }),
  );
  return { board, isPowered, diagnosis, programs, face: faceOf(kits) };
}

export function kitProcessorView({ cpu, ram, romPort }: Board): KitProcessorView {
  const { accumulator, carry, ramCode, stack, level } = cpu;
  return {
    accumulator,
    carry,
    registers: cpu.registers.slice(),
    stack: stack.map((_, depth) => stack[(level - depth + stack.length) % stack.length]),
    ramCode,
    romPort,
    ramAddresses: ram.filter((_, chip) => chip % CHIPS_PER_BANK === 0).map(({ address }) => address),
  };
}

function faceOf({ board, boards, isPowered, teletypeLine }: Kits): KitView['face'] {
  if (board instanceof Sim4) {
    return {
      kind: 'sim4',
      romInputs: [...board.inputs],
      romOutputs: [...board.outputs],
      ramOutputs: board.ram.map(({ port }) => port),
      testSwitch: board.testSwitch,
      hasTeletype: teletypeLine !== null,
    };
  }
  if (board instanceof At4004) {
    const { lamps, buttons, isRunning, isSecond } = board;
    const display = isPowered ? board.display : board.display.map((row) => row.map(() => ' '));
    return { kind: 'at4004', display, lamps, buttons, isRunning, isSecond };
  }
  return { kind: 'busicom', lamps: boards.busicom.lamps, switches: boards.busicom.mechanism.keys.switches };
}

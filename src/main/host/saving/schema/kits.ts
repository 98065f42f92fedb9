// The saved state of the 4004 kits.

import { z } from 'zod';
import { type I4002State, RAM_REGISTERS, REGISTER_CHARACTERS } from '../../../emulator/chips/i4002';
import type { I4004State } from '../../../emulator/cpus/i4004/i4004';
import type { I4040State } from '../../../emulator/cpus/i4004/i4040';
import { type BoardState, PROGRAM_BYTES } from '../../../emulator/mcs4/board';
import { KIT_NAMES } from '../../../emulator/kits/catalogue';
import type { KitClockState } from '../../../emulator/running/lagging-runner';
import type { KitsState } from '../../../emulator/kits/kits';
import type { Repeat, RepeatFinderState } from '../../../emulator/running/repeat-finder';
import type { SerialLineState } from '../../../emulator/mcs4/serial-line';
import type { Sim4Wiring } from '../../../emulator/machines/sim4/board';
import type { TeletypeLineState } from '../../../emulator/machines/sim4/teletype-line';
import { at4004Wiring, busicomWiring } from './calculators';
import { byteOrBreak } from './intellec';
import { bit, byte, count, type Fields, flag, nibble, nibbles, stateOf, total } from './values';

const BITS_OF_FRAME = 10;

function cpuFields(stackLevels: number): Fields<I4004State> {
  return {
    accumulator: nibble,
    carry: bit,
    registers: nibbles(16),
    stack: z.array(count.lt(PROGRAM_BYTES)).length(stackLevels),
    level: count.lt(stackLevels),
    command: nibble,
    cycles: total,
    instructions: total,
  };
}

const i4004 = stateOf<I4004State>(cpuFields(4));

const at4004Cpu = stateOf<I4040State>({
  ...cpuFields(9),
  registerBank: bit,
  otherRegisters: nibbles(8),
  comingRomBanks: count.max(0b11),
  shieldedCycles: count.max(2),
  srcRegister: byte,
  interruptedRegisterBank: bit,
  interruptsEnabled: flag,
  interruptAcknowledge: flag,
  halted: flag,
  interruptRequested: flag,
  stopRequested: flag,
});

const i4002 = stateOf<I4002State>({
  characters: nibbles(RAM_REGISTERS * REGISTER_CHARACTERS),
  port: nibble,
  address: byte,
});

function board(cpu: z.ZodType<I4004State>, ramChips: number, wiring: z.ZodType): z.ZodType<BoardState> {
  const ram = z.array(i4002).length(ramChips);
  return stateOf<BoardState>({ cpu, ram, romPort: nibble, visibleChanges: total, wiring });
}

type Frame = NonNullable<SerialLineState['incoming']>;

const serialLine = stateOf<SerialLineState>({
  incoming: stateOf<Frame>({ startCycle: total, byte: byteOrBreak }).nullable(),
  outgoing: stateOf<Frame>({ startCycle: total, byte }).nullable(),
  bitsSampled: count.max(BITS_OF_FRAME),
  sendsMark: flag,
  sent: z.array(byte),
}).refine(({ outgoing, bitsSampled }) => !outgoing || bitsSampled < BITS_OF_FRAME, 'its frame never ends');

function sim4Wiring(romPorts: number): z.ZodType<Sim4Wiring> {
  return stateOf<Sim4Wiring>({
    inputs: nibbles(romPorts),
    outputs: nibbles(romPorts),
    testSwitch: flag,
    line: serialLine,
    relayMoves: z.array(flag),
  });
}

const boards = {
  'sim4-01': board(i4004, 4, sim4Wiring(4)),
  'sim4-02': board(i4004, 16, sim4Wiring(8)),
  at4004: board(at4004Cpu, 20, at4004Wiring),
  busicom: board(i4004, 2, busicomWiring),
};

export const kits = stateOf<KitsState>({
  chosen: z.enum(KIT_NAMES),
  isPowered: flag,
  teletypeLine: stateOf<TeletypeLineState>({ lastUsedAt: total }).nullable(),
  clock: stateOf<KitClockState>({
    startedAt: total,
    repeat: stateOf<Repeat>({ cycles: total.positive(), instructions: total }).nullable(),
    finder: stateOf<RepeatFinderState>({ mark: z.union(Object.values(boards)).nullable(), looks: total }),
  }),
  boards: stateOf<KitsState['boards']>(boards),
});

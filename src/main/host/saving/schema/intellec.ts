// The saved state of the Intellec.

import { z } from 'zod';
import type { I8080State } from '../../../emulator/cpus/i8080/i8080';
import type { MachineCycle } from '../../../emulator/cpus/bus';
import type { StepperState } from '../../../emulator/running/cycle-stepper';
import { BREAK, type UartState } from '../../../emulator/chips/uart';
import type { FastTapeState } from '../../../emulator/chassis/fast-tape';
import {
  type FrontPanelState,
  LATCHING_SWITCHES,
  SPRING_SWITCHES,
} from '../../../emulator/chassis/front-panel';
import type { IntellecState } from '../../../emulator/chassis/chassis';
import type { IoBoardsState } from '../../../emulator/chassis/io-boards';
import { type MemoryState, RAM_KILOBYTES } from '../../../emulator/chassis/memory';
import type { ProgrammerState } from '../../../emulator/chips/programmer';
import type { TerminalLineState } from '../../../emulator/running/serial-port';
import { punch, reader } from './terminals';
import { byte, bytes, flag, stateOf, total, word } from './values';

/** An instruction has at most five cycles, and the CPU waits in one of them. */
const MOST_CYCLES_DONE = 4;

export const byteOrBreak = z.int().min(BREAK).max(0xff);

const cpu = stateOf<I8080State>({
  registers: bytes(8),
  flags: byte,
  pc: word,
  sp: word,
  interruptsEnabled: flag,
  halted: flag,
  states: total,
  instructions: total,
  instructionsAtEnable: z.int().min(-1),
});

const cycle = stateOf<MachineCycle>({ status: byte, address: word, data: byte });

const uart = stateOf<UartState>({
  arriving: byteOrBreak,
  received: byte,
  dataAvailable: flag,
  overrun: flag,
  framingError: flag,
  holding: byte.nullable(),
  shifting: byte,
});

const io = stateOf<IoBoardsState>({
  latches: stateOf<IoBoardsState['latches']>({ command: byte, promAddress: byte, data: byte, lamps: byte }),
  teletypeUart: uart,
  crtUart: uart,
  fastTape: stateOf<FastTapeState>({ reader, punch, frame: byte, hasFrame: flag }),
  programmer: stateOf<NonNullable<ProgrammerState>>({ address: byte, data: byte }).nullable(),
});

const panel = stateOf<FrontPanelState>({
  switches: z.record(z.enum([...LATCHING_SWITCHES, ...SPRING_SWITCHES]), flag),
  dataSwitches: word,
  registers: stateOf<FrontPanelState['registers']>({
    address: word,
    passCount: byte,
    passesLeft: byte,
    searchComplete: flag,
    interruptRequested: flag,
    depositing: flag,
  }),
});

/** A line that has never been used was last used before time began. */
const line = stateOf<TerminalLineState>({ lastUsedAt: z.int() });

export const intellec = stateOf<IntellecState>({
  cpu,
  stepper: stateOf<StepperState>({ done: z.array(cycle).max(MOST_CYCLES_DONE), waitingIn: cycle.nullable() }),
  stalledStates: total,
  memory: stateOf<MemoryState>({ ramKilobytes: z.literal(RAM_KILOBYTES), ram: bytes(0x10000) }),
  io,
  panel,
  teletypeLine: line,
  crtLine: line,
});

// What the data bus of a 4004 or 4040 carries in each cycle of an instruction.
// MCS-40 User's Manual, figures 1-22 and 1-23. Where those are not legible, the bus is taken to be 1111.

import { type I4004Bus, RDM } from './bus';
import type { I4004 } from './i4004';
import { mnemonicOf } from './opcodes';

export interface InstructionCycle {
  /** A3, A2 and A1. */
  readonly address: number;
  /** M1 and M2. */
  readonly byte: number;
  /** X2 in the high half, and X3 in the low. */
  readonly execution: number;
  /** It fetches the first byte of an instruction. */
  readonly isFirst: boolean;
}

const IDLE = 0xff;

interface Before {
  readonly field: number;
  readonly accumulator: number;
  readonly carry: number;
  /** What the field names, taken as a register and as a pair. */
  readonly register: number;
  readonly pair: number;
  /** The RAM character that is selected. */
  readonly character: number;
}

const onBus = (x2: number, x3 = 15): number => (x2 << 4) | x3;

type Rule = (before: Before, after: I4004) => number;

const RULES: readonly (readonly [mnemonics: string, Rule])[] = [
  ['FIM SRC FIN JIN', ({ pair }) => pair],
  ['JUN JMS BBL LDM OR4 OR5 AN6 AN7', ({ field }) => onBus(field)],
  ['INC ISZ', ({ register }) => onBus(register, (register + 1) & 15)],
  ['ADD SUB LD', ({ register }) => onBus(register)],
  ['XCH', ({ register, accumulator }) => onBus(register, accumulator)],
  ['WRM WMP WRR WPM WR0 WR1 WR2 WR3', ({ accumulator, carry }) => onBus(accumulator, 14 | carry)],
  ['RDM RDR RD0 RD1 RD2 RD3 RPM', (_, { accumulator }) => onBus(accumulator, accumulator)],
  ['ADM SBM', ({ character }) => onBus(character, character)],
  ['CLB CLC IAC CMC CMA RAL RAR TCC', () => onBus(0)],
  ['TCS', () => onBus(9)],
  ['DAA', ({ accumulator, carry }) => onBus(accumulator > 9 || carry ? 6 : 0)],
  ['KBP LCR', (_, { accumulator }) => onBus(accumulator)],
  ['BBS', (_, after) => ('srcRegister' in after ? Number(after.srcRegister) : IDLE)],
];

const BY_MNEMONIC = new Map(
  RULES.flatMap(([mnemonics, rule]) => mnemonics.split(' ').map((mnemonic) => [mnemonic, rule] as const)),
);

/** Runs one step of the CPU, and gives its cycles. Those of an interrupt or a standstill are not an instruction's. */
export function cyclesOfStep(cpu: I4004, bus: I4004Bus): InstructionCycle[] {
  const { pc, accumulator, carry, cycles, instructions } = cpu;
  const opcode = bus.fetch(pc);
  const [field, mnemonic = ''] = [opcode & 15, mnemonicOf(opcode)];
  const next = (pc + 1) & 0xfff;
  const second = mnemonic === 'FIN' ? (next & 0xf00) | cpu.pair(0) : next;
  const [register, pair] = [cpu.registers[field], cpu.pair(field)];
  const character = bus.read(cpu.ramCode, RDM);
  cpu.step();

  const hasRun = cpu.instructions !== instructions;
  const rule = hasRun ? BY_MNEMONIC.get(mnemonic) : undefined;
  const execution = rule?.({ field, accumulator, carry, register, pair, character }, cpu) ?? IDLE;
  const first = { address: pc, byte: opcode, execution, isFirst: hasRun };
  if (cpu.cycles === cycles + 1) return [first];
  if (!hasRun) return [first, first];
  // A long jump keeps its page on the bus.
  const later = mnemonic === 'JUN' || mnemonic === 'JMS' ? execution : IDLE;
  return [first, { address: second, byte: bus.fetch(second), execution: later, isFirst: false }];
}

// How the assembler reads and checks the operands of the 4004's and the 4040's opcodes.
// A pair goes by the number of its first register, as on the 8080.

import { hexNumber } from '../../formats/hex-digits';
import { BYTE, operandRange } from './cpu';
import type { Cpu, Instruction, OperandKind } from './cpu';
import { CONDITION_NAMES, PAIR_NAMES, REGISTER_NAMES } from './i4004-names';
import {
  OPCODES_ADDED_BY_4040,
  OPCODES_OF_4004,
  type OpcodesOf4004,
  type OperandOf4004,
} from '../../emulator/cpus/i4004/opcodes';

const MEMORY_SIZE = 0x1000;
/** JCN with its condition in its name: those of Intel's assembler, then those of AS4. */
const NAMED_JUMPS = {
  ...{ JTZ: 1, JTN: 9, JTO: 9, JCO: 2, JOC: 2, JCZ: 10, JNC: 10, JAZ: 4, JAN: 12, JNZ: 12 },
  ...{ JT: 1, JNT: 9, JC: 2, JZ: 4, JR: 8 },
};

/** `LDM R3` for `LD R3` is the commonest slip in 4004 code, and would assemble. */
const takesNoRegister = (kind: OperandKind): OperandKind => ({
  ...kind,
  registerProblem: (name) => `${name} is a register, but a number is expected here`,
});

export const REGISTER: OperandKind = {
  ...operandRange(0, 0, 15, 'a register (0 to 15)'),
  isRegister: true,
  registerProblem: (name) =>
    PAIR_NAMES.has(name) ? `${name} is a pair, but one register is expected here` : undefined,
};
export const PAIR: OperandKind = {
  size: 0,
  isRegister: true,
  problem: (value) =>
    value >= 0 && value <= 14 && value % 2 === 0
      ? undefined
      : `${value} is not a register pair: a pair goes by its first register, 0, 2, 4 and so on to 14`,
};
export const CONDITION = takesNoRegister({
  ...operandRange(0, 0, 15, 'a condition (0 to 15)'),
  names: CONDITION_NAMES,
});
export const NIBBLE = takesNoRegister(operandRange(0, -16, 15, 'four bits (-16 to 15)'));
export const DATA = takesNoRegister(BYTE);
const ADDRESS = takesNoRegister(operandRange(1, 0, MEMORY_SIZE - 1, 'an address (0 to 4095)'));

/** JCN and ISZ replace the low byte of the program counter after it has moved past them. */
const NEAR_ADDRESS = takesNoRegister({
  size: 1,
  problem(target, address) {
    const page = ((address + 2) % MEMORY_SIZE) >> 8;
    if (target >> 8 === page) return undefined;
    const reach = `${hexNumber(page << 8)} to ${hexNumber((page << 8) | 0xff)}`;
    const why = page === address >> 8 ? '' : ', the page of the instruction after it';
    return (
      ADDRESS.problem(target, address) ??
      `the jump to ${hexNumber(target)} leaves its page: from ${hexNumber(address)} it can reach only ${reach}${why}`
    );
  },
});

/** An operand of size 0 fills the low half of the opcode, and one of size 1 is the second byte. */
function instruction(opcode: number, ...operands: OperandKind[]): Instruction {
  return {
    operands,
    encode(values) {
      const bytes = [opcode];
      operands.forEach(({ size }, index) => {
        if (size === 0) bytes[0] |= values[index] & 0xf;
        else bytes.push(values[index] & 0xff);
      });
      return bytes;
    },
  };
}

function longJump(opcode: number): Instruction {
  return { operands: [ADDRESS], encode: ([target]) => [opcode | ((target >> 8) & 0xf), target & 0xff] };
}

const KINDS: Readonly<Record<OperandOf4004, OperandKind>> = {
  register: REGISTER,
  pair: PAIR,
  condition: CONDITION,
  nibble: NIBBLE,
  data: DATA,
  nearAddress: NEAR_ADDRESS,
  address: ADDRESS,
};

function instructionsOf(opcodes: OpcodesOf4004): [string, Instruction][] {
  return Object.entries(opcodes).map(([name, [opcode, ...operands]]) => [
    name,
    operands[0] === 'address'
      ? longJump(opcode)
      : instruction(opcode, ...operands.map((operand) => KINDS[operand])),
  ]);
}

const INSTRUCTIONS: [string, Instruction][] = [
  ...instructionsOf(OPCODES_OF_4004),
  ...Object.entries(NAMED_JUMPS).map(([name, condition]): [string, Instruction] => [
    name,
    instruction(OPCODES_OF_4004.JCN[0] | condition, NEAR_ADDRESS),
  ]),
];

const INSTRUCTIONS_OF_4040 = instructionsOf(OPCODES_ADDED_BY_4040);

export const i4040: Cpu = {
  name: '4040',
  family: '4004',
  registers: new Map([...REGISTER_NAMES, ...PAIR_NAMES]),
  instructions: new Map([...INSTRUCTIONS, ...INSTRUCTIONS_OF_4040]),
  address: ADDRESS,
  memorySize: MEMORY_SIZE,
  runsFromRom: true,
  // High first, like the nibbles of a pair and the bytes of a jump.
  wordBytes: (value) => [(value >> 8) & 0xff, value & 0xff],
};

export const i4004: Cpu = {
  ...i4040,
  name: '4004',
  successor: { name: '4040', mnemonics: new Set(Object.keys(OPCODES_ADDED_BY_4040)) },
  instructions: new Map([
    ...INSTRUCTIONS,
    ...INSTRUCTIONS_OF_4040.map(([name, added]): [string, Instruction] => [
      name,
      { ...added, problem: () => `${name} is an instruction of the 4040 (--cpu 4040), not of the 4004` },
    ]),
  ]),
};

// The ALU, for every input, against rules written another way: a ripple adder, a bit at a time.

import { expect, test } from 'vitest';
import { REGISTER } from '../../../src/main/emulator/cpus/i8080/i8080';
import { bare8080 } from './bare-8080';

const bit = (value: number, index: number) => (value >> index) & 1;

function ripple(a: number, b: number, carryIn: number) {
  let [result, carry, aux] = [0, carryIn, 0];
  for (let index = 0; index < 8; index++) {
    const ones = bit(a, index) + bit(b, index) + carry;
    result += (ones % 2) * 2 ** index;
    carry = ones >= 2 ? 1 : 0;
    if (index === 3) aux = carry;
  }
  return { result, carry, aux };
}

type Outcome = ReturnType<typeof ripple>;

function flagByte({ result, carry, aux }: Outcome) {
  let even = 1;
  for (let index = 0; index < 8; index++) even ^= bit(result, index);
  return bit(result, 7) * 128 + Number(result === 0) * 64 + aux * 16 + even * 4 + 2 + carry;
}

function subtract(a: number, b: number, borrow: number) {
  const sum = ripple(a, 255 - b, 1 - borrow);
  return { ...sum, carry: 1 - sum.carry };
}

const { cpu, memory } = bare8080();

/** A and the flags after one instruction. The operand is in B, in M and in the next byte. */
function after(opcode: number, a: number, operand: number, flags: number) {
  memory[0] = opcode;
  memory[1] = memory[0x100] = cpu.registers[REGISTER.B] = operand;
  cpu.setPair(REGISTER.H, 0x100);
  cpu.registers[REGISTER.A] = a;
  cpu.flags = flags;
  cpu.pc = 0;
  cpu.run(1);
  return cpu.registers[REGISTER.A] * 256 + cpu.flags;
}

const BYTES = Array.from({ length: 256 }, (_, byte) => byte);
/** Every combination of the five flags. */
const FLAG_BYTES = BYTES.filter((byte) => (byte & 0x2a) === 0x02);

test.each<[string, number, (a: number, b: number, carry: number) => Outcome]>([
  ['ADD', 0x80, (a, b) => ripple(a, b, 0)],
  ['ADC', 0x88, ripple],
  ['SUB', 0x90, (a, b) => subtract(a, b, 0)],
  ['SBB', 0x98, subtract],
  ['ANA', 0xa0, (a, b) => ({ result: a & b, carry: 0, aux: bit(a, 3) || bit(b, 3) })],
  ['XRA', 0xa8, (a, b) => ({ result: a ^ b, carry: 0, aux: 0 })],
  ['ORA', 0xb0, (a, b) => ({ result: a | b, carry: 0, aux: 0 })],
  ['CMP', 0xb8, (a, b) => subtract(a, b, 0)],
])('%s with a register, M and an immediate byte', (name, opcode, rule) => {
  const wrong = [];
  for (const a of BYTES) {
    for (const b of BYTES) {
      for (const flags of [0xd6, 0x03]) {
        const outcome = rule(a, b, flags & 1);
        const expected = (name === 'CMP' ? a : outcome.result) * 256 + flagByte(outcome);
        for (const form of [opcode, opcode + 6, opcode + 0x46]) {
          if (after(form, a, b, flags) !== expected) wrong.push({ form, a, b, flags });
        }
      }
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
});

/** The manual's two steps, one after the other. */
function decimalAdjust(a: number, flags: number) {
  const low = ripple(a, a % 16 > 9 || bit(flags, 4) ? 6 : 0, 0);
  const needsHigh = Math.floor(low.result / 16) > 9 || bit(flags, 0) === 1 || low.carry === 1;
  return { result: (low.result + (needsHigh ? 0x60 : 0)) % 256, carry: Number(needsHigh), aux: low.aux };
}

const withFlags = (outcome: Outcome) => outcome.result * 256 + flagByte(outcome);
const withCarry = (a: number, flags: number, carry: number) => a * 256 + flags - bit(flags, 0) + carry;

test.each<[string, number, (a: number, flags: number) => number]>([
  ['DAA', 0x27, (a, flags) => withFlags(decimalAdjust(a, flags))],
  ['INR', 0x3c, (a, flags) => withFlags({ ...ripple(a, 0, 1), carry: bit(flags, 0) })],
  [
    'DCR',
    0x3d,
    (a, flags) => withFlags({ result: (a + 255) % 256, aux: Number(a % 16 !== 0), carry: bit(flags, 0) }),
  ],
  ['RLC', 0x07, (a, flags) => withCarry(((2 * a) % 256) + bit(a, 7), flags, bit(a, 7))],
  ['RRC', 0x0f, (a, flags) => withCarry(Math.floor(a / 2) + 128 * bit(a, 0), flags, bit(a, 0))],
  ['RAL', 0x17, (a, flags) => withCarry(((2 * a) % 256) + bit(flags, 0), flags, bit(a, 7))],
  ['RAR', 0x1f, (a, flags) => withCarry(Math.floor(a / 2) + 128 * bit(flags, 0), flags, bit(a, 0))],
  ['CMA', 0x2f, (a, flags) => (255 - a) * 256 + flags],
  ['STC', 0x37, (a, flags) => withCarry(a, flags, 1)],
  ['CMC', 0x3f, (a, flags) => withCarry(a, flags, 1 - bit(flags, 0))],
])('%s for every A and all flags', (_name, opcode, rule) => {
  const outcomes = (of: (a: number, flags: number) => number) =>
    BYTES.flatMap((a) => FLAG_BYTES.map((flags) => of(a, flags)));
  expect(outcomes((a, flags) => after(opcode, a, 0, flags))).toEqual(outcomes(rule));
});

test('ADD then DAA adds any two decimal numbers', () => {
  const packed = (value: number) => parseInt(String(value), 16);
  for (let x = 0; x < 100; x++) {
    for (let y = 0; y < 100; y++) {
      const sum = after(0x80, packed(x), packed(y), 0x02);
      const adjusted = after(0x27, sum >> 8, 0, sum & 0xff);
      expect(256 * (adjusted & 1) + (adjusted >> 8)).toBe(packed(x + y));
    }
  }
});

test('DAD changes only the carry, and POP PSW keeps the fixed bits', () => {
  const { cpu } = bare8080([0x21, 0x01, 0x80, 0x29, 0x01, 0xff, 0xff, 0xc5, 0xf1]);
  cpu.run(20);
  expect([cpu.pair(REGISTER.H), cpu.flags]).toEqual([0x0002, 0x03]);
  cpu.run(31);
  expect(cpu.flags).toBe(0xd7);
});

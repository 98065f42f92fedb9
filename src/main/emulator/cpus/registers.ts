// Each CPU's registers by name, for showing and for editing.

import { InputError } from '../../formats/input-error';
import type { I4004 } from './i4004/i4004';
import { type I8080, REGISTER } from './i8080/i8080';
import type { Register } from './processor';

export interface RegisterAccess {
  readonly name: string;
  readonly bits: number;
  get(): number;
  set(value: number): void;
}

function access(
  name: string,
  bits: number,
  get: () => number,
  set: (value: number) => unknown,
): RegisterAccess {
  return { name, bits, get, set };
}

const FLAG_BITS = { S: 7, Z: 6, AC: 4, P: 2, CY: 0 } as const;

export function registersOf8080(cpu: I8080): RegisterAccess[] {
  const single = (name: keyof typeof REGISTER): RegisterAccess =>
    access(
      name,
      8,
      () => cpu.registers[REGISTER[name]],
      (value) => (cpu.registers[REGISTER[name]] = value),
    );
  const pair = (name: string, high: number): RegisterAccess =>
    access(
      name,
      16,
      () => cpu.pair(high),
      (value) => cpu.setPair(high, value),
    );
  const flag = ([name, bit]: [string, number]): RegisterAccess =>
    access(
      name,
      1,
      () => (cpu.flags >> bit) & 1,
      (value) => (cpu.flags = (cpu.flags & ~(1 << bit)) | (value << bit)),
    );
  // Bits 5, 3 and 1 of the flag byte are wired to 0, 0 and 1.
  const flags = access(
    'F',
    8,
    () => cpu.flags,
    (value) => (cpu.flags = (value & 0xd5) | 0x02),
  );
  const accumulator = single('A');
  return [
    access(
      'PC',
      16,
      () => cpu.pc,
      (value) => Object.assign(cpu, { pc: value, halted: false }),
    ),
    access(
      'SP',
      16,
      () => cpu.sp,
      (value) => (cpu.sp = value),
    ),
    accumulator,
    flags,
    ...(['B', 'C', 'D', 'E', 'H', 'L'] as const).map(single),
    pair('BC', REGISTER.B),
    pair('DE', REGISTER.D),
    pair('HL', REGISTER.H),
    access(
      'PSW',
      16,
      () => (accumulator.get() << 8) | cpu.flags,
      (value) => [accumulator.set(value >> 8), flags.set(value)],
    ),
    ...Object.entries(FLAG_BITS).map(flag),
    access(
      'INTE',
      1,
      () => Number(cpu.interruptsEnabled),
      (value) => (cpu.interruptsEnabled = value === 1),
    ),
  ];
}

export function registersOf4004(cpu: I4004): RegisterAccess[] {
  return [
    access(
      'PC',
      12,
      () => cpu.pc,
      (value) => (cpu.pc = value),
    ),
    access(
      'A',
      4,
      () => cpu.accumulator,
      (value) => (cpu.accumulator = value),
    ),
    access(
      'CY',
      1,
      () => cpu.carry,
      (value) => (cpu.carry = value),
    ),
    access(
      'DCL',
      3,
      () => cpu.ramCode,
      (value) => (cpu.command = (cpu.command & 8) | value),
    ),
    ...Array.from({ length: 16 }, (_, index) =>
      access(
        `R${index}`,
        4,
        () => cpu.registers[index],
        (value) => (cpu.registers[index] = value),
      ),
    ),
    ...Array.from({ length: 8 }, (_, index) =>
      access(
        `P${index}`,
        8,
        () => cpu.pair(2 * index),
        (value) => cpu.setPair(2 * index, value),
      ),
    ),
  ];
}

export function valuesOf(registers: readonly RegisterAccess[]): Register[] {
  return registers.map((register) => ({ name: register.name, bits: register.bits, value: register.get() }));
}

export function setRegister(registers: readonly RegisterAccess[], name: string, value: number): void {
  const register = registers.find((candidate) => candidate.name === name);
  if (register === undefined) throw new InputError(`this processor has no register ${name}`);
  if (value >= 2 ** register.bits)
    throw new InputError(`${name} holds ${register.bits} bits, too few for ${value}`);
  register.set(value);
}

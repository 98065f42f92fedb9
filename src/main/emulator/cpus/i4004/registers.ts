// The 4004's and the 4040's registers by name, for showing and for editing.

import { access, type RegisterAccess } from '../registers';
import type { I4004 } from './i4004';
import type { I4040 } from './i4040';

export function registersAddedBy4040(cpu: I4040): RegisterAccess[] {
  return [
    access(
      'SB',
      1,
      () => cpu.registerBank,
      (value) => cpu.selectRegisterBank(value),
    ),
    access(
      'IE',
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

// Recognises an 8080 loop that only counts a register down, as programs do to pass time or to time out.

import { hexByte } from '../../../formats/hex-digits';
import type { LoopCounter } from '../cpu-card';
import type { I8080 } from './i8080';

// As opcodes in hex: any number of IN / ANI / branch, then DCR r or DCX / MOV A / ORA, then a branch on zero.
const POLLS = '(?:db e6 [cdef][028a] )*';
const COUNT = '(05|0d|15|1d|25|2d|0b 78 b1|0b 79 b0|1b 7a b3|1b 7b b2|2b 7c b5|2b 7d b4)';
const COUNTDOWN = new RegExp(`^${POLLS}${COUNT} (?:c2|ca c3|c8 c3) $`);

export function counterIn(opcodes: readonly number[]): LoopCounter<I8080> | null {
  const count = COUNTDOWN.exec(opcodes.map((opcode) => `${hexByte(opcode).toLowerCase()} `).join(''))?.[1];
  if (count === undefined) return null;
  const register = parseInt(count.slice(0, 2), 16) >> 3;
  if (count.length === 2)
    return {
      turnsToZero: (cpu) => cpu.registers[register] || 0x100,
      countDown: (cpu, turns) => void (cpu.registers[register] -= turns),
    };
  const high = register & 6;
  return {
    turnsToZero: (cpu) => cpu.pair(high) || 0x10000,
    countDown: (cpu, turns) => cpu.setPair(high, cpu.pair(high) - turns),
  };
}

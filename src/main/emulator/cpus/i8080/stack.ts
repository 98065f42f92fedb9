// The 8080's calls and returns, for the debugger.

import { STACK_READ, STACK_WRITE, type SystemBus } from '../bus';
import type { Call, CallStack } from '../processor';
import type { I8080 } from './i8080';

const STACK_WORDS_SEARCHED = 48;
const RST_7 = 0xff;

const isCall = (opcode: number): boolean => (opcode & 0xc7) === 0xc4 || (opcode & 0xcf) === 0xcd;
const isRestart = (opcode: number): boolean => (opcode & 0xc7) === 0xc7;
const isReturn = (opcode: number): boolean => (opcode & 0xc7) === 0xc0 || (opcode & 0xef) === 0xc9;

export function flowOf8080(opcode: number, lastStatus: number): 'call' | 'return' | null {
  if (lastStatus === STACK_WRITE && (isCall(opcode) || isRestart(opcode))) return 'call';
  return lastStatus === STACK_READ && isReturn(opcode) ? 'return' : null;
}

export class StackOf8080 implements CallStack {
  constructor(
    private readonly cpu: I8080,
    private readonly bus: SystemBus,
  ) {}

  get isMissing(): boolean {
    return !this.bus.writablePages[((this.cpu.sp - 1) & 0xffff) >> 8];
  }

  /** The 8080 does not mark its calls, so a word on the stack counts as one if it points just past a call. */
  calls(): Call[] {
    const { cpu, bus } = this;
    const peek = (address: number): number => bus.memory[address & 0xffff];
    const calls: Call[] = [];
    const end = Math.min(0xffff, cpu.sp + 2 * STACK_WORDS_SEARCHED);
    for (let slot = cpu.sp; slot < end && bus.writablePages[slot >> 8]; slot += 2) {
      const returnsTo = peek(slot) | (peek(slot + 1) << 8);
      const before = peek(returnsTo - 1);
      if (isCall(peek(returnsTo - 3))) calls.push({ caller: (returnsTo - 3) & 0xffff, returnsTo });
      // Absent memory reads as RST 7.
      else if (isRestart(before) && before !== RST_7)
        calls.push({ caller: (returnsTo - 1) & 0xffff, returnsTo });
    }
    return calls;
  }

  mark(of: 'here' | 'caller'): number {
    return this.cpu.sp + (of === 'caller' ? 1 : 0);
  }

  hasUnwoundTo(mark: number): boolean {
    return ((this.cpu.sp - mark) & 0x8000) === 0;
  }
}

// The Intellec's 8080, as the debugger sees it.

import type { Bench } from '../bench/bench';
import {
  FETCH,
  HALT_ACKNOWLEDGE,
  INPUT,
  OUTPUT,
  STATUS_INTA,
  STATUS_WO,
  STACK_READ,
  STACK_WRITE,
} from '../cpus/bus';
import type { Intellec, RunOptions } from '../chassis/chassis';
import { turnsLeft } from './idle-loop';
import { disassemble8080, length8080 } from '../cpus/i8080/disassemble';
import type {
  AccessKind,
  BusCycle,
  Disassembly,
  Frame,
  NameOf,
  Processor,
  Register,
} from '../cpus/processor';
import { type RegisterAccess, registersOf8080, valuesOf } from '../cpus/registers';

const STACK_WORDS_SEARCHED = 48;
const RST_7 = 0xff;

const isCall = (opcode: number): boolean => (opcode & 0xc7) === 0xc4 || (opcode & 0xcf) === 0xcd;
const isRestart = (opcode: number): boolean => (opcode & 0xc7) === 0xc7;
const isReturn = (opcode: number): boolean => (opcode & 0xc7) === 0xc0 || (opcode & 0xef) === 0xc9;

export class IntellecProcessor implements Processor {
  readonly family = '8080';
  readonly codeSize = 0x10000;
  readonly dataSize = 0x10000;
  readonly dataBits = 8;
  lastAddress = 0;
  private readonly machine: Intellec;
  private readonly registerAccess: RegisterAccess[];

  constructor(private readonly bench: Bench) {
    this.machine = bench.intellec;
    this.registerAccess = registersOf8080(this.machine.cpu);
  }

  get pc(): number {
    return this.machine.cpu.pc;
  }

  get whyStopped(): string | null {
    const { machine } = this;
    if (!machine.isStopped) return null;
    if (!machine.isPowered) return 'the Intellec is switched off';
    if (machine.panel.access !== null) return 'the front panel is holding the CPU for an access';
    return machine.panel.isWaiting ? 'the front panel has the CPU in WAIT' : 'the CPU has halted';
  }

  get lastFlow(): 'call' | 'return' | null {
    const { data, status, cycleCount } = this.machine.stepper;
    const lastStatus = status[cycleCount - 1];
    if (lastStatus === STACK_WRITE && (isCall(data[0]) || isRestart(data[0]))) return 'call';
    return lastStatus === STACK_READ && isReturn(data[0]) ? 'return' : null;
  }

  registers(): Register[] {
    return valuesOf(this.registerAccess);
  }

  peekCode(address: number): number {
    return this.machine.peek(address & 0xffff);
  }

  peekData(address: number): number {
    return this.peekCode(address);
  }

  peekPort(port: number): number {
    return this.machine.peekPort(port & 0xff);
  }

  disassemble(address: number, nameOf?: NameOf, bytes?: readonly number[]): Disassembly {
    return disassemble8080(
      address,
      bytes ?? [0, 1, 2].map((offset) => this.peekCode(address + offset)),
      nameOf,
    );
  }

  /** The 8080 does not mark its frames, so a word on the stack counts as one if it points just past a call. */
  callStack(): Frame[] {
    const { cpu, memory } = this.machine;
    const frames: Frame[] = [];
    const end = Math.min(0xffff, cpu.sp + 2 * STACK_WORDS_SEARCHED);
    for (let slot = cpu.sp; slot < end && memory.writablePages[slot >> 8]; slot += 2) {
      const returnsTo = this.peekCode(slot) | (this.peekCode(slot + 1) << 8);
      const before = this.peekCode(returnsTo - 1);
      if (isCall(this.peekCode(returnsTo - 3))) frames.push({ caller: (returnsTo - 3) & 0xffff, returnsTo });
      // Absent memory reads as RST 7.
      else if (isRestart(before) && before !== RST_7)
        frames.push({ caller: (returnsTo - 1) & 0xffff, returnsTo });
    }
    return frames;
  }

  stackMark(of: 'here' | 'caller'): number {
    return this.machine.cpu.sp + (of === 'caller' ? 1 : 0);
  }

  hasUnwoundTo(mark: number): boolean {
    return ((this.machine.cpu.sp - mark) & 0x8000) === 0;
  }

  advance(limit: number, options?: RunOptions): boolean {
    const { machine } = this;
    const { instructions, pc } = machine.cpu;
    if (machine.isStopped) machine.runUntil(limit, options);
    else machine.runInstruction(options);
    this.lastAddress = pc;
    return machine.cpu.instructions !== instructions;
  }

  idleLoop(): ReturnType<Processor['idleLoop']> {
    const { machine, bench } = this;
    const loop = machine.findIdleLoop();
    if (loop === null) return null;
    const until = Math.min(bench.scheduler.nextDue, bench.now + turnsLeft(machine.cpu, loop) * loop.states);
    return { instructions: loop.instructions, until };
  }

  lastTouched(kind: AccessKind, low: number, high: number): boolean {
    const { cycleCount } = this.machine.stepper;
    for (let index = 1; index < cycleCount; index++) {
      const address = this.addressOfCycle(index);
      if (address >= low && address <= high && this.kindOfCycle(index) === kind) return true;
    }
    return false;
  }

  lastCycles(): BusCycle[] {
    return this.machine.stepper.cycles().map(({ data }, index) => ({
      kind: this.kindOfCycle(index),
      address: this.addressOfCycle(index),
      data,
    }));
  }

  private addressOfCycle(index: number): number {
    const { status, address } = this.machine.stepper;
    return status[index] === INPUT || status[index] === OUTPUT ? address[index] & 0xff : address[index];
  }

  private kindOfCycle(index: number): BusCycle['kind'] {
    const { stepper } = this.machine;
    const status = stepper.status[index];
    if (status & STATUS_INTA) return 'interrupt';
    if (status === FETCH) return 'fetch';
    if (status === HALT_ACKNOWLEDGE) return 'halt';
    if (index < length8080(stepper.data[0])) return 'operand';
    if (status === INPUT) return 'input';
    if (status === OUTPUT) return 'output';
    return status & STATUS_WO ? 'read' : 'written';
  }
}

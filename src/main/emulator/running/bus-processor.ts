// Any eight-bit CPU and its machine, as the debugger sees them.

import {
  type AccessKind,
  type BusCycle,
  CPU_FAMILIES,
  type CpuFamily,
  type Disassembly,
  type MachineName,
  type Register,
} from '../../../preload/protocol';
import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import type { RunOptions } from '../bench/scheduler';
import { FETCH, HALT_ACKNOWLEDGE, INPUT, OUTPUT, STATUS_INTA, STATUS_WO, store } from '../cpus/bus';
import type { CallStack, NameOf, Processor, WatchedRange } from '../cpus/processor';
import { checkedRegister, type RegisterAccess, valuesOf } from '../cpus/registers';
import { switchedOff } from '../power';
import type { CpuRunner } from './cpu-runner';
import { turnsLeft } from './idle-loop';

export class BusProcessor implements Processor {
  readonly family: CpuFamily;
  readonly codeSize: number;
  readonly hasDataSpace = false;
  readonly dataSize: number;
  readonly dataBits = 8;
  readonly portCount: number;
  readonly stack: CallStack;
  lastAddress = 0;
  private readonly registerAccess: RegisterAccess[];

  constructor(
    private readonly machine: MachineName,
    private readonly runner: CpuRunner,
  ) {
    const { card, cpu, wiring } = runner;
    this.family = card.family;
    this.codeSize = this.dataSize = CPU_FAMILIES[card.family].addressSpace;
    this.portCount = card.ports.count;
    this.stack = card.stackOf(cpu, wiring);
    this.registerAccess = card.registersOf(cpu);
  }

  get pc(): number {
    return this.runner.cpu.pc;
  }

  get whyStopped(): string | null {
    const { isStopped, wiring } = this.runner;
    if (!isStopped) return null;
    return wiring.isPowered() ? (wiring.whyHeld?.() ?? 'the CPU has halted') : switchedOff(this.machine);
  }

  get isHeld(): boolean {
    return Boolean(this.runner.wiring.whyHeld?.());
  }

  get time(): number {
    return this.runner.time;
  }

  get cycles(): number {
    return this.runner.cpu.states;
  }

  get instructions(): number {
    return this.runner.cpu.instructions;
  }

  get lastFlow(): 'call' | 'return' | null {
    const { card, stepper } = this.runner;
    return card.flowOf(stepper.data[0], stepper.status[stepper.cycleCount - 1], stepper.instructionStates);
  }

  registers(): Register[] {
    return valuesOf(this.registerAccess);
  }

  peekCode(address: number): number {
    return this.runner.wiring.memory[address & (this.codeSize - 1)];
  }

  peekData(address: number): number {
    return this.peekCode(address);
  }

  peekPort(port: number): number {
    return this.runner.wiring.peekPort(port % this.portCount);
  }

  isWritable(address: number): boolean {
    return Boolean(this.runner.wiring.writablePages[address >> 8]);
  }

  disassemble(address: number, nameOf?: NameOf, bytes?: readonly number[]): Disassembly {
    return this.runner.card.disassemble(
      address,
      bytes ?? [0, 1, 2].map((offset) => this.peekCode(address + offset)),
      nameOf,
    );
  }

  idleLoop(): ReturnType<Processor['idleLoop']> {
    const { runner } = this;
    const { clock, cpu } = runner;
    const loop = runner.findIdleLoop();
    if (loop === null) return null;
    const end = clock.timeOfCycle(cpu.states + turnsLeft(cpu, loop) * loop.cycles);
    return { instructions: loop.instructions, until: Math.min(clock.scheduler.nextDue, end) };
  }

  setRegister(name: string, value: number): void {
    checkedRegister(this.registerAccess, name, value).set(value);
    this.runner.restartInstruction();
  }

  setMemory(_space: 'code' | 'data', address: number, values: Uint8Array): void {
    for (let at = address; at < address + values.length; at++)
      if (!this.isWritable(at)) throw new InputError(`there is no RAM at ${hexNumber(at)}`);
    values.forEach((value, offset) => store(this.runner.wiring, address + offset, value));
  }

  setPort(port: number, value: number): void {
    if (port >= this.portCount) throw new InputError(`the ${this.family} has no port ${hexNumber(port)}`);
    this.runner.wiring.output(port, value);
  }

  runInstruction(options: RunOptions): boolean {
    this.lastAddress = this.pc;
    return this.runner.runInstruction(options);
  }

  runClearOf(ranges: readonly WatchedRange[], time: number): void {
    this.runner.runClearOf(ranges, time);
  }

  lastTouched(kind: AccessKind, low: number, high: number): boolean {
    const { cycleCount } = this.runner.stepper;
    for (let index = 1; index < cycleCount; index++) {
      const address = this.addressOfCycle(index);
      if (address >= low && address <= high && this.kindOfCycle(index) === kind) return true;
    }
    return false;
  }

  lastCycles(): BusCycle[] {
    return this.runner.stepper.cycles().map(({ data }, index) => ({
      kind: this.kindOfCycle(index),
      address: this.addressOfCycle(index),
      data,
    }));
  }

  private addressOfCycle(index: number): number {
    const { card, stepper } = this.runner;
    const [status, address] = [stepper.status[index], stepper.address[index]];
    return status === INPUT || status === OUTPUT ? card.ports.portAt(address) : address;
  }

  private kindOfCycle(index: number): BusCycle['kind'] {
    const { card, stepper } = this.runner;
    const status = stepper.status[index];
    if (status & STATUS_INTA) return 'interrupt';
    if (status === FETCH) return 'fetch';
    if (status === HALT_ACKNOWLEDGE) return 'halt';
    if (status === INPUT) return 'input';
    if (status === OUTPUT) return 'output';
    if (index < card.lengthOf(stepper.data[0])) return 'operand';
    return status & STATUS_WO ? 'read' : 'written';
  }
}

// The 4004 of any board, as the debugger sees it.

import {
  type AccessKind,
  type BusCycle,
  type Disassembly,
  factsOf,
  type MachineName,
  type Register,
} from '../../../preload/protocol';
import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import { RD0, RDR, SBM, WMP, WR0, WRR } from '../cpus/i4004/bus';
import { disassemble4004 } from '../cpus/i4004/disassemble';
import type { I4004 } from '../cpus/i4004/i4004';
import { byteCountOf, mnemonicOf } from '../cpus/i4004/opcodes';
import { I4040 } from '../cpus/i4004/i4040';
import { registersAddedBy4040, registersOf4004 } from '../cpus/i4004/registers';
import type { CallStack, NameOf, Processor } from '../cpus/processor';
import { checkedRegister, type RegisterAccess, valuesOf } from '../cpus/registers';
import { switchedOff } from '../power';

import { characterAt, dataAddress, FIRST_RAM_PORT, MCS4_DATA_SIZE } from './addresses';
import { type Board, type BoardRunner, PROGRAM_BYTES } from './board';

/** The stack is a ring that starts from level 0 at RESET, so the level is the depth unless it has overflowed. */
function stackOf(cpuNow: () => I4004): CallStack {
  return {
    isMissing: false,
    calls: () => {
      const { stack, level } = cpuNow();
      return stack
        .slice(0, level)
        .reverse()
        .map((returnsTo) => ({ caller: (returnsTo - 2) & (PROGRAM_BYTES - 1), returnsTo }));
    },
    mark: (of) => {
      const { stack, level } = cpuNow();
      return of === 'here' ? level : (level || stack.length) - 1;
    },
    hasUnwoundTo: (mark) => cpuNow().level === mark,
  };
}

export class BoardProcessor implements Processor {
  readonly family = '4004';
  readonly codeSize = PROGRAM_BYTES;
  readonly hasDataSpace = true;
  readonly dataSize = MCS4_DATA_SIZE;
  readonly dataBits = 4;
  readonly portCount = 2 * FIRST_RAM_PORT;

  readonly stack = stackOf(() => this.board.cpu);
  lastAddress = 0;

  constructor(
    private readonly machine: MachineName,
    private readonly lagging: Board,
    private readonly runner: BoardRunner,
  ) {}

  get pc(): number {
    return this.board.cpu.pc;
  }

  get whyStopped(): string | null {
    if (!this.runner.isStarted) return switchedOff(this.machine);
    if (!this.lagging.isRunning) return `the ${this.title} is not running a program`;
    const standstill = this.lagging.has4040 ? this.board.cpu.standstill : null;
    return standstill && (standstill === 'halted' ? 'the CPU has halted' : 'STOP is on');
  }

  get isHeld(): boolean {
    return this.lagging.cpu.standstill === 'stopped';
  }

  get time(): number {
    this.runner.catchUp();
    return this.runner.time;
  }

  get cycles(): number {
    return this.board.cpu.countedCycles;
  }

  get instructions(): number {
    return this.board.cpu.instructions;
  }

  get lastFlow(): 'call' | 'return' | null {
    const mnemonic = mnemonicOf(this.peekCode(this.lastAddress));
    return mnemonic === 'JMS'
      ? 'call'
      : mnemonic === 'BBL' || (mnemonic === 'BBS' && this.lagging.has4040)
        ? 'return'
        : null;
  }

  registers(): Register[] {
    return valuesOf(this.registerAccess);
  }

  peekCode(address: number): number {
    return (this.isWritable(address) ? this.board : this.lagging).fetch(address & (PROGRAM_BYTES - 1));
  }

  peekData(address: number): number {
    const { chip, index } = characterAt(address);
    return this.board.ram.at(chip)?.characters[index] ?? 0;
  }

  peekPort(port: number): number {
    const { board } = this;
    return port < FIRST_RAM_PORT ? board.peekRomPort(port) : (board.ram.at(port - FIRST_RAM_PORT)?.port ?? 0);
  }

  isWritable(address: number): boolean {
    return this.lagging.isProgramRam?.(address) ?? false;
  }

  disassemble(address: number, nameOf?: NameOf, bytes?: readonly number[]): Disassembly {
    return disassemble4004(address, bytes ?? [this.peekCode(address), this.peekCode(address + 1)], nameOf);
  }

  idleLoop(): null {
    return null;
  }

  setRegister(name: string, value: number): void {
    const register = checkedRegister(this.registerAccess, name, value);
    this.runner.change(() => register.set(value));
  }

  setMemory(space: 'code' | 'data', address: number, values: Uint8Array): void {
    if (space === 'code') this.setCode(address, values);
    else this.setCharacters(address, values);
  }

  setPort(): void {
    throw new InputError(`only the ${this.title}'s own program can set its ports`);
  }

  runInstruction(): boolean {
    const { board } = this;
    const { pc, cycles, instructions } = board.cpu;
    this.lastAddress = pc;
    board.runUntil(cycles + 1);
    return board.cpu.instructions !== instructions;
  }

  lastTouched(kind: AccessKind, low: number, high: number): boolean {
    return this.lastAccesses().some(
      (access) => access.kind === kind && access.address >= low && access.address <= high,
    );
  }

  lastCycles(): BusCycle[] {
    const { lastAddress } = this;
    const opcode = this.peekCode(lastAddress);
    const cycles: BusCycle[] = [{ kind: 'fetch', address: lastAddress, data: opcode }];
    if (byteCountOf(opcode) === 2)
      cycles.push({ kind: 'operand', address: lastAddress + 1, data: this.peekCode(lastAddress + 1) });
    return [...cycles, ...this.lastAccesses()];
  }

  /** The board lags behind the bench until it is inspected. */
  private get board(): Board {
    this.runner.catchUp();
    return this.lagging;
  }

  private get registerAccess(): RegisterAccess[] {
    const { cpu, has4040 } = this.board;
    return [...registersOf4004(cpu), ...(has4040 && cpu instanceof I4040 ? registersAddedBy4040(cpu) : [])];
  }

  private get title(): string {
    return factsOf(this.machine).title;
  }

  private setCode(address: number, values: Uint8Array): void {
    const { lagging } = this;
    const isRam = this.isWritable(address);
    if (factsOf(this.machine).sockets.count > 0 && !isRam)
      throw new InputError(`the ${this.title}'s program is in PROMs`);
    if (address + values.length > PROGRAM_BYTES)
      throw new InputError(`the program ends at ${hexNumber(PROGRAM_BYTES - 1)}`);
    if (isRam) return this.runner.change(() => lagging.writeProgramRam?.(address, values));
    const program = lagging.program.slice();
    program.set(values, address);
    this.runner.change(() => lagging.load(program));
  }

  private setCharacters(address: number, values: Uint8Array): void {
    const { ram } = this.lagging;
    const characters = Array.from(values, (value, offset) => {
      const { chip, index } = characterAt(address + offset);
      if (address + offset >= MCS4_DATA_SIZE || chip >= ram.length)
        throw new InputError(`there is no RAM at ${hexNumber(address + offset)}`);
      if (value > 15) throw new InputError(`a character of RAM holds 4 bits, too few for ${value}`);
      return { chip, index, value };
    });
    this.runner.change(() =>
      characters.forEach(({ chip, index, value }) => (ram[chip].characters[index] = value)),
    );
  }

  /** An I/O instruction changes neither DCL nor SRC, so they still say where it went. */
  private lastAccesses(): BusCycle[] {
    const opcode = this.peekCode(this.lastAddress);
    if (opcode >> 4 !== 0xe) return [];
    const { board } = this;
    const operation = opcode & 15;
    const data = board.cpu.accumulator;
    if (operation === RDR || operation === WRR)
      return [{ kind: operation === RDR ? 'input' : 'output', address: board.romPort, data }];
    const isStatus = operation >= RD0 || (operation >= WR0 && operation < SBM);
    return board.selectedRam(board.cpu.ramCode).map((chip): BusCycle => {
      if (operation === WMP) return { kind: 'output', address: FIRST_RAM_PORT + chip, data };
      const address = dataAddress(chip, board.ram[chip].address, isStatus ? operation & 3 : null);
      return { kind: operation < SBM ? 'written' : 'read', address, data: this.peekData(address) };
    });
  }
}

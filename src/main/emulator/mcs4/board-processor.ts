// The 4004 of whichever kit is on the bench, as the debugger sees it.

import type { Bench } from '../bench/bench';
import { RD0, RDR, SBM, WMP, WR0, WRR } from '../cpus/i4004/bus';
import { byteCountOf, mnemonicOf } from '../cpus/i4004/opcodes';
import type { RunOptions } from '../chassis/chassis';
import { type Board, PROGRAM_BYTES } from './board';
import { KITS } from '../kits/catalogue';
import { disassemble4004 } from '../cpus/i4004/disassemble';
import { characterAt, dataAddress, FIRST_RAM_PORT, KIT_DATA_SIZE } from './addresses';
import type {
  AccessKind,
  BusCycle,
  Disassembly,
  Frame,
  NameOf,
  Processor,
  Register,
} from '../cpus/processor';
import { registersOf4004, valuesOf } from '../cpus/registers';

export class KitProcessor implements Processor {
  readonly family = '4004';
  readonly codeSize = PROGRAM_BYTES;
  readonly dataSize = KIT_DATA_SIZE;
  readonly dataBits = 4;
  lastAddress = 0;

  constructor(private readonly bench: Bench) {}

  get pc(): number {
    return this.board.cpu.pc;
  }

  get whyStopped(): string | null {
    const { isPowered, chosen } = this.bench.kits;
    if (isPowered && this.board.isRunning) return null;
    return `the ${KITS[chosen].title} is ${isPowered ? 'not running a program' : 'switched off'}`;
  }

  get lastFlow(): 'call' | 'return' | null {
    const mnemonic = mnemonicOf(this.peekCode(this.lastAddress));
    return mnemonic === 'JMS' ? 'call' : mnemonic === 'BBL' ? 'return' : null;
  }

  registers(): Register[] {
    return valuesOf(registersOf4004(this.board.cpu));
  }

  peekCode(address: number): number {
    return this.bench.kits.board.fetch(address & (PROGRAM_BYTES - 1));
  }

  peekData(address: number): number {
    const { chip, index } = characterAt(address);
    return this.board.ram.at(chip)?.characters[index] ?? 0;
  }

  peekPort(port: number): number {
    const { board } = this;
    return port < FIRST_RAM_PORT ? board.peekRomPort(port) : (board.ram.at(port - FIRST_RAM_PORT)?.port ?? 0);
  }

  disassemble(address: number, nameOf?: NameOf, bytes?: readonly number[]): Disassembly {
    return disassemble4004(address, bytes ?? [this.peekCode(address), this.peekCode(address + 1)], nameOf);
  }

  /** The stack is a ring that starts from level 0 at RESET, so the level is the depth unless it has overflowed. */
  callStack(): Frame[] {
    const { stack, level } = this.board.cpu;
    return stack
      .slice(0, level)
      .reverse()
      .map((returnsTo) => ({ caller: (returnsTo - 2) & (PROGRAM_BYTES - 1), returnsTo }));
  }

  stackMark(of: 'here' | 'caller'): number {
    const { stack, level } = this.board.cpu;
    return of === 'here' ? level : (level || stack.length) - 1;
  }

  hasUnwoundTo(mark: number): boolean {
    return this.board.cpu.level === mark;
  }

  /** The board runs every instruction that has begun, so the bench is taken just into the next one. */
  advance(limit: number, options?: RunOptions): boolean {
    const { bench } = this;
    const { instructions, cycles, pc } = this.board.cpu;
    const next = this.whyStopped === null ? bench.kits.clock.timeOfCycle(cycles + 1) : limit;
    bench.runFor(Math.min(limit, next) - bench.now, options);
    this.lastAddress = pc;
    return this.board.cpu.instructions !== instructions;
  }

  idleLoop(): null {
    return null;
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

  /** The board lags behind the bench until somebody looks. */
  private get board(): Board {
    const { kits } = this.bench;
    kits.clock.catchUp();
    return kits.board;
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

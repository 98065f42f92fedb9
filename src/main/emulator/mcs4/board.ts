// What all the 4004 boards have: a CPU, a program, banks of 4002s, and ports that each wires in its own way.
// MCS-4 Micro Computer Set Users Manual, section III, on the command lines.

import type { z } from 'zod';
import { CHIPS_PER_BANK, CPU_FAMILIES } from '../../../preload/protocol';
import { I4002, type I4002State, i4002State } from '../chips/i4002';
import { type I4004Bus, RDR, WRR } from '../cpus/i4004/bus';
import type { I4004, I4004State } from '../cpus/i4004/i4004';
import type { Lagging, LaggingRunner } from '../running/lagging-runner';
import { isSameData } from '../running/same-data';
import type { SchemaTools } from '../schema';
import type { LevelPin } from '../scope/pins';

export const PROGRAM_BYTES = CPU_FAMILIES[4004].addressSpace;

const NO_CHIP = -1;

export interface BoardState<Wiring = unknown> {
  readonly cpu: I4004State;
  readonly ram: readonly I4002State[];
  readonly romPort: number;
  readonly visibleChanges: number;
  readonly wiring: Wiring;
}

/** For any board. */
export type BoardRunner = Omit<LaggingRunner<BoardState>, 'save' | 'restore'>;

export function boardState<Wiring>(
  { z, part, nibble, total }: SchemaTools,
  { cpu, ramChips, wiring }: { cpu: z.ZodType<I4004State>; ramChips: number; wiring: z.ZodType<Wiring> },
): z.ZodType<BoardState<Wiring>> {
  return z.object({
    cpu,
    ram: z.array(part(i4002State)).length(ramChips),
    romPort: nibble,
    visibleChanges: total,
    wiring,
  });
}

/** What the scope has seen, for pins that the board keeps no state of. */
export interface PortTraffic {
  /** The one for which pins are being read. */
  readonly cycle: number;
  /** By ROM port: the last WRR and the last RDR, or UNKNOWN_LEVEL. */
  readonly written: Int8Array;
  readonly read: Int8Array;
  /** It has power, and a program under way. */
  isRunning(): boolean;
}

/** `Wiring` is the state of all that is the board's own. */
export abstract class Board<Wiring = unknown> implements I4004Bus, Lagging<BoardState<Wiring>> {
  abstract readonly cpu: I4004;
  /** Bank after bank. */
  readonly ram: readonly I4002[];
  /** The ROM port that the last SRC chose. */
  romPort = 0;

  visibleChanges = 0;
  /** Runs each instruction while the scope has a probe on the board. */
  probedStep: (() => void) | null = null;

  readonly inputPeriodCycles: number = 1;
  private bytes: Uint8Array = new Uint8Array(PROGRAM_BYTES);

  constructor(ramChips: number) {
    this.ram = Array.from({ length: ramChips }, (_, chip) => new I4002(chip % CHIPS_PER_BANK));
  }

  /** The true bytes that the CPU reads. Unless it is RAM, the array is replaced, never changed, so it can be shared. */
  get program(): Uint8Array {
    return this.bytes;
  }

  get isRunning(): boolean {
    return true;
  }

  /** It has all of a 4040's instructions. */
  get has4040(): boolean {
    return false;
  }

  get isInMotion(): boolean {
    return false;
  }

  /** It has a `step` of its own, which must see each instruction for now. */
  protected get needsEveryStep(): boolean {
    return false;
  }

  /** A jump to itself is the nearest that a 4004 has to a halt. */
  get isParked(): boolean {
    const { pc } = this.cpu;
    return ((this.fetch(pc) << 8) | this.fetch(pc + 1)) === (0x4000 | pc);
  }

  load(program: Uint8Array): void {
    this.bytes = program;
  }

  /** For a board whose programs can change their own code: whether that address is RAM, and the writing of it. */
  isProgramRam?(address: number): boolean;
  writeProgramRam?(address: number, values: Uint8Array): void;

  /** One instruction, for whoever runs the board by those. */
  step(): void {
    this.cpu.step();
  }

  runUntil(cycle: number): void {
    const { cpu } = this;
    if (!this.isRunning) cpu.cycles = Math.max(cpu.cycles, cycle);
    if (this.probedStep) while (cpu.cycles < cycle) this.probedStep();
    else if (this.needsEveryStep) while (cpu.cycles < cycle) this.step();
    else cpu.runUntil(cycle);
  }

  reset(): void {
    this.cpu.reset();
    this.romPort = 0;

    this.ram.forEach((chip, index) => {
      const { port } = chip;
      chip.reset();
      this.ramPortChanged(index, 0, port);
    });
  }

  powerOn(): void {
    this.cpu.cycles = this.cpu.instructions = 0;
    this.reset();
  }

  fetch(address: number): number {
    return this.bytes[address & (PROGRAM_BYTES - 1)];
  }

  abstract test(): boolean;

  /** Only the banks that are on the line hear it, and the others keep the address that they had. */
  select(ramCode: number, address: number): void {
    this.romPort = address >> 4;
    const { ram } = this;
    for (let banks = this.banksOf(ramCode), first = 0; banks > 0; banks >>= 1, first += CHIPS_PER_BANK) {
      if ((banks & 1) === 0) continue;
      for (let index = first; index < first + CHIPS_PER_BANK && index < ram.length; index++)
        ram[index].address = address;
    }
  }

  read(ramCode: number, operation: number): number {
    if (operation === RDR) return this.readRomPort(this.romPort);
    let data = 0;
    for (let banks = this.banksOf(ramCode), bank = 0; banks > 0; banks >>= 1, bank++) {
      const index = banks & 1 ? this.selectedIn(bank) : NO_CHIP;
      if (index !== NO_CHIP) data |= this.ram[index].read(operation);
    }
    return data;
  }

  write(ramCode: number, operation: number, data: number): void {
    if (operation === WRR) return this.writeRomPort(this.romPort, data);
    for (let banks = this.banksOf(ramCode), bank = 0; banks > 0; banks >>= 1, bank++) {
      const index = banks & 1 ? this.selectedIn(bank) : NO_CHIP;
      if (index === NO_CHIP) continue;
      const chip = this.ram[index];
      const { port } = chip;
      chip.write(operation, data);
      if (chip.port !== port) this.ramPortChanged(index, data, port);
    }
  }

  /** The 4002s that an instruction would reach now, by their place in `ram`. */
  selectedRam(ramCode: number): number[] {
    const banks = this.banksOf(ramCode);
    return this.ram.flatMap((chip, index) => (isInBanks(index, banks) && chip.isSelected ? [index] : []));
  }

  /** What RDR would get. Reading a port can move a key or a count along, so the wiring is put back. */
  peekRomPort(port: number): number {
    const wiring = this.saveWiring();
    const data = this.readRomPort(port);
    this.restoreWiring(wiring);
    return data;
  }

  /** For the scope, all but the RAM ports. A board that knows its wiring can say more than this. */
  ownPins({ written, read }: PortTraffic): LevelPin[] {
    return [
      { name: 'TEST', bits: 1, isExternal: true, read: () => Number(this.test()) },
      ...Array.from(written, (_, port) => [
        { name: `ROM ${port} out`, bits: 4, read: () => written[port] },
        { name: `ROM ${port} in`, note: 'as last read', bits: 4, isExternal: true, read: () => read[port] },
      ]).flat(),
    ];
  }

  isBackAt(mark: BoardState<Wiring>): boolean {
    const { cpu } = this;
    const { cycles, instructions, stack, level, accumulator, registers } = mark.cpu;
    // These rule out nearly every look without saving the board.
    if (cpu.pc !== stack[level] || cpu.accumulator !== accumulator) return false;
    for (let index = 0; index < registers.length; index++)
      if (cpu.registers[index] !== registers[index]) return false;
    const state = this.save();
    return isSameData({ ...state, cpu: { ...state.cpu, cycles, instructions } }, mark);
  }

  save(): BoardState<Wiring> {
    const { cpu, ram, romPort, visibleChanges } = this;
    const wiring = this.saveWiring();
    return { cpu: cpu.save(), ram: ram.map((chip) => chip.save()), romPort, visibleChanges, wiring };
  }

  restore(state: BoardState<Wiring>): void {
    this.cpu.restore(state.cpu);
    this.ram.forEach((chip, index) => chip.restore(state.ram[index]));
    this.romPort = state.romPort;
    this.visibleChanges = state.visibleChanges;
    this.restoreWiring(state.wiring);
  }

  /** A bit for each bank. DCL's bits drive CM-RAM1 to 3, several at once if asked; with none, CM-RAM0. */
  protected banksOf(ramCode: number): number {
    return ramCode << 1 || 1;
  }

  protected abstract readRomPort(port: number): number;
  protected abstract writeRomPort(port: number, data: number): void;
  protected abstract ramPortChanged(chip: number, data: number, before: number): void;
  protected abstract saveWiring(): Wiring;
  protected abstract restoreWiring(wiring: Wiring): void;

  /** All the chips of a bank have heard the same SRC, whose top two bits choose one of them. */
  private selectedIn(bank: number): number {
    const first = bank * CHIPS_PER_BANK;
    if (first >= this.ram.length) return NO_CHIP;
    const index = first + (this.ram[first].address >> 6);
    return index < this.ram.length ? index : NO_CHIP;
  }
}

function isInBanks(chip: number, banks: number): boolean {
  return ((banks >> Math.floor(chip / CHIPS_PER_BANK)) & 1) === 1;
}

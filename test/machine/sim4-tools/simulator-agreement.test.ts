// The simulator against the emulated 4004, on random programs.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteCountOf, isDefinedOn4004 } from '../../../src/main/emulator/cpus/i4004/opcodes';
import { Sim4Board } from '../../../src/main/emulator/machines/sim4/board';
import { BELL, ramRegister, simulatorAfter } from './simulator-board';

const MOST_STEPS = 120;
const isValid = (opcode: number) => isDefinedOn4004(opcode) && opcode !== 0xe3;
const OPCODES = Array.from({ length: 256 }, (_, opcode) => opcode).filter(isValid);

const nibbles = (length: number) => fc.uint8Array({ minLength: length, maxLength: length, max: 15 });
const instruction = fc.record({
  opcode: fc.oneof(
    { weight: 150, arbitrary: fc.constantFrom(...OPCODES) },
    { weight: 50, arbitrary: fc.constantFrom(...OPCODES.filter((opcode) => opcode >= 0xe0)) },
    { weight: 1, arbitrary: fc.nat(255) },
  ),
  operand: fc.nat(0xfff),
});
const machines = fc.noBias(
  fc.record({
    base: fc.nat(63),
    first: fc.nat(4096 - 512),
    size: fc.integer({ min: 400, max: 512 }),
    code: fc.array(instruction, { minLength: 512, maxLength: 512 }),
    ram: nibbles(64 * 20),
    inputs: nibbles(8),
    testSwitch: fc.boolean(),
    trapsStack: fc.constantFrom(false, false, false, true),
    stack: fc.array(fc.nat(399), { minLength: 4, maxLength: 4 }),
  }),
);

const twelve = (value: number) => [(value >> 8) & 15, (value >> 4) & 15, value & 15];
const cellOf = (board, { base }, number: number) => ramRegister(board, base + number).subarray(16);
const placeOf = (board, { base }, offset: number) =>
  ramRegister(board, base + (offset >> 3)).subarray(2 * (offset & 7));

/** Lays the machine out as section 8 of the manual says. What is not set here keeps its random value. */
function furnish(board: Sim4Board, machine) {
  const { first, size, code, ram, inputs, stack } = machine;
  for (let number = 0; number < 64; number++)
    ramRegister(board, number).set(ram.subarray(20 * number, 20 * number + 20));
  const bytes = code.flatMap(({ opcode, operand }) => {
    const target = first + (operand % size);
    if (opcode >> 5 === 2) return [(opcode & 0xf0) | (target >> 8), target & 255];
    return byteCountOf(opcode) === 2 ? [opcode, operand & 255] : [opcode];
  });
  for (let offset = 0; offset < size; offset++)
    placeOf(board, machine, offset).set([bytes[offset] >> 4, bytes[offset] & 15]);
  const cell = (number: number) => cellOf(board, machine, number);
  cell(0).set(twelve(first), 1);
  cell(1).set([machine.trapsStack ? 1 : 3, ...twelve(first + size - 1)]);
  cell(3)[0] &= 1;
  cell(4)[0] &= 3;
  cell(5)[0] &= 7;
  stack.forEach((offset, level) => cell(4 + level).set(twelve(first + offset), 1));
  board.inputs.set([inputs[0] & 14, ...inputs.subarray(1)]);
  board.testSwitch = machine.testSwitch;
}

/** A real 4004 whose program is in the RAM, where the simulator's is. */
class Reference extends Sim4Board {
  private source: number;
  private isOutside = false;
  readonly executed: number[] = [];

  constructor(private readonly machine) {
    super('sim4-02');
    furnish(this, machine);
    const cell = (number: number) => cellOf(this, machine, number);
    const wide = (number: number) => (cell(number)[1] << 8) | (cell(number)[2] << 4) | cell(number)[3];
    this.source = (cell(6)[0] << 4) | cell(7)[0];
    this.cpu.restore({
      accumulator: cell(0)[0],
      carry: cell(3)[0],
      cycles: wide(3),
      level: cell(4)[0],
      command: cell(5)[0],
      stack: [4, 5, 6, 7].map(wide),
      registers: Uint8Array.from([8, 9, 10, 11].flatMap((number) => [...cell(number)])),
      instructions: 0,
    });
  }

  override fetch(address: number) {
    const offset = address - this.machine.first;
    this.isOutside ||= offset < 0 || offset >= this.machine.size;
    const [high, low] = placeOf(this, this.machine, offset);
    return (high << 4) | low;
  }

  override select(ramCode: number, address: number) {
    super.select(ramCode, (this.source = address));
  }

  /** Gives the character of the stop, if any; `unfair` if the instruction would reach what the simulator uses. */
  step() {
    const { cpu, machine } = this;
    // The manual's layout has one SRC address for all the banks.
    this.select(cpu.ramCode, this.source);
    const opcode = this.fetch(cpu.pc);
    if (this.isOutside) return '>';
    if (!isValid(opcode)) return '!';
    const chips = this.selectedRam(cpu.ramCode);
    const isCell = (chip: number) => ((4 * chip + ((this.source >> 4) & 3) - machine.base) & 63) < 12;
    if ((opcode & 0xf4) === 0xe4 && chips.some(isCell)) return 'unfair';
    if (opcode === 0xe1 && chips.includes(0)) return 'unfair';
    const before = cpu.save();
    cpu.step();
    if (this.isOutside) {
      cpu.restore(before);
      return '>';
    }
    this.executed.push(opcode);
    return machine.trapsStack && Math.abs(cpu.level - before.level) === 3 ? '%' : null;
  }

  /** Writes the processor into the cells. */
  record(breakpoint: number) {
    const { accumulator, carry, cycles, level, command, stack, registers } = this.cpu;
    const cell = (number: number) => cellOf(this, this.machine, number);
    cell(0)[0] = accumulator;
    cell(2).set([0, ...twelve(breakpoint)]);
    cell(3).set([carry, ...twelve(cycles)]);
    [level, command, this.source >> 4, this.source & 15].forEach((nibble, index) => {
      cell(4 + index).set([nibble, ...twelve(stack[index])]);
      cell(8 + index).set(registers.subarray(4 * index, 4 * index + 4));
    });
  }
}

/** One that lets the run go as far as it can: the last address that it comes to for the first time. */
function breakpointFor(machine) {
  const trial = new Reference(machine);
  const visited = new Set<number>();
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const stop = trial.step();
    if (stop === 'unfair') break;
    if (stop !== null) return (machine.first + 2048) & 0xfff;
    visited.add(trial.cpu.pc);
  }
  return [...visited].at(-1);
}

const outcomeOf = (board: Sim4Board) => ({
  ram: Array.from({ length: 64 }, (_, number) => ramRegister(board, number).join(' ')),
  // The first two are the teletype's.
  ramPorts: board.ram.slice(2).map(({ port }) => port),
  romPorts: [...board.outputs],
});

test('it ends with the registers, stack, RAM, ports and cycles that a 4004 does', () => {
  const [executed, stops] = [new Set<number>(), new Set<string>()];
  const agrees = (machine) => {
    const breakpoint = breakpointFor(machine);
    if (breakpoint === undefined) return;
    const reference = new Reference(machine);
    let stop: string | null = null;
    while (stop === null) stop = reference.step() ?? (reference.cpu.pc === breakpoint ? '#' : null);
    reference.record(breakpoint);

    const board = simulatorAfter(`Q${machine.base},0,0,`);
    furnish(board, machine);
    cellOf(board, machine, 2).set(twelve(breakpoint), 1);
    expect(board.answer('N')).toBe(stop + BELL);
    cellOf(board, machine, 2)[0] &= 1;
    expect(outcomeOf(board)).toEqual(outcomeOf(reference));
    for (const opcode of reference.executed) executed.add(opcode);
    stops.add(stop);
  };
  fc.assert(fc.property(machines, agrees), { seed: 4004, numRuns: 200, endOnFailure: true });
  expect(OPCODES.filter((opcode) => !executed.has(opcode))).toEqual([]);
  expect([...stops].sort()).toEqual(['!', '#', '%', '>']);
});

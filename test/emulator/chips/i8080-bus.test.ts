// What the 8080 shows on its pins. MCS-80/85 Family User's Manual, chapters 4 and 5.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { REGISTER } from '../../../src/main/emulator/cpus/i8080/i8080';
import { bare8080 } from './bare-8080';

const NAMES: Record<number, string> = {
  0xa2: 'F',
  0x82: 'R',
  0x00: 'W',
  0x86: 'SR',
  0x04: 'SW',
  0x42: 'I',
  0x10: 'O',
  0x8a: 'H',
};

/** By bit pattern, first match wins; a second sequence is for a condition that holds. A cycle is 3 states unless marked. */
const SEQUENCES = `
  01110110 F4 H
  01...110 F4 R
  01110... F4 W
  01...... F5
  10...110 F4 R
  10...... F4
  00...000 F4
  00..0001 F4 R R
  00..1001 F10
  000.0010 F4 W
  000.1010 F4 R
  00100010 F4 R R W W
  00101010 F4 R R R R
  00110010 F4 R R W
  00111010 F4 R R R
  00...011 F5
  0011010. F4 R W
  00...10. F5
  00110110 F4 R W
  00...110 F4 R
  00...111 F4
  11...000 F5 | F5 SR SR
  111.1001 F5
  11...001 F4 SR SR
  11...010 F4 R R
  1100.011 F4 R R
  11010011 F4 R O
  11011011 F4 R I
  11100011 F4 SR SR SW SW5
  11...011 F4
  11...100 F5 R R | F5 R R SW SW
  11..0101 F5 SW SW
  11..1101 F5 R R SW SW
  11...110 F4 R
  11...111 F5 SW SW`
  .trim()
  .split('\n')
  .map((line) => ({
    pattern: new RegExp(line.trim().slice(0, 8)),
    sequences: line.trim().slice(9).split(' | '),
  }));

test('every opcode has its cycles and states, whether its condition holds or not', () => {
  for (let opcode = 0; opcode < 256; opcode++) {
    for (const flags of [0x02, 0xd7]) {
      const { cpu, stepper } = bare8080([opcode]);
      cpu.flags = flags;
      stepper.step();
      const { sequences } = SEQUENCES.find(({ pattern }) =>
        pattern.test(opcode.toString(2).padStart(8, '0')),
      )!;
      const holds = (flags === 0xd7) === ((opcode & 8) !== 0);
      const expected = holds ? sequences.at(-1)! : sequences[0];
      const seen = stepper
        .cycles()
        .map(({ status }, index) => `${NAMES[status]}${stepper.statesOfCycle(index)}`.replace('3', ''));
      expect([opcode, seen.join(' ')]).toEqual([opcode, expected]);
      expect(cpu.states).toBe(
        expected.split(' ').reduce((sum, cycle) => sum + Number(/\d+/.exec(cycle)?.[0] ?? 3), 0),
      );
    }
  }
});

function traced(machine: ReturnType<typeof bare8080>) {
  machine.stepper.step();
  const hex = (value: number, digits: number) => value.toString(16).toUpperCase().padStart(digits, '0');
  return machine.stepper
    .cycles()
    .map(({ status, address, data }) => `${hex(status, 2)} ${hex(address, 4)} ${hex(data, 2)}`);
}

test('addresses and data, in order', () => {
  // LXI H,1234H / SPHL / SHLD 2000H / PUSH H / INR H / XTHL / IN 5 / OUT 7
  const machine = bare8080(
    [0x21, 0x34, 0x12, 0xf9, 0x22, 0x00, 0x20, 0xe5, 0x24, 0xe3, 0xdb, 5, 0xd3, 7],
    0x100,
  );
  expect(Array.from({ length: 8 }, () => traced(machine))).toEqual([
    ['A2 0100 21', '82 0101 34', '82 0102 12'],
    ['A2 0103 F9'],
    ['A2 0104 22', '82 0105 00', '82 0106 20', '00 2000 34', '00 2001 12'],
    ['A2 0107 E5', '04 1233 12', '04 1232 34'],
    ['A2 0108 24'],
    ['A2 0109 E3', '86 1232 34', '86 1233 12', '04 1233 13', '04 1232 34'],
    ['A2 010A DB', '82 010B 05', '42 0505 06'],
    ['A2 010C D3', '82 010D 07', '10 0707 06'],
  ]);
});

test('PC and SP wrap round', () => {
  const machine = bare8080([0xcd], 0xffff);
  machine.memory.set([0x34, 0x12]);
  machine.cpu.sp = 1;
  expect(traced(machine)).toEqual(['A2 FFFF CD', '82 0000 34', '82 0001 12', '04 0000 00', '04 FFFF 02']);
  expect(machine.cpu.pc).toBe(0x1234);
});

test('an instruction run a cycle at a time does what it does flat out', () => {
  const bytes = (length: number) => fc.uint8Array({ minLength: length, maxLength: length });
  for (let opcode = 0; opcode < 256; opcode++) {
    fc.assert(
      fc.property(bytes(8), bytes(2), fc.nat(0xffff), fc.nat(255), (registers, operands, sp, flags) => {
        const [fast, slow] = [0, 1].map(() => {
          const machine = bare8080([opcode, ...operands], 0x100);
          machine.memory.set(registers.subarray(0, 2), Math.min(sp, 0xfffe) | 0x200);
          machine.cpu.registers.set(registers);
          Object.assign(machine.cpu, { sp: Math.min(sp, 0xfffe) | 0x200, flags: (flags & 0xd5) | 2 });
          return machine;
        });
        fast.cpu.run(1);
        do slow.lines.cyclesAllowed = 1;
        while (!slow.stepper.step());
        expect([slow.cpu.save(), slow.outputs]).toEqual([fast.cpu.save(), fast.outputs]);
        expect(Buffer.compare(slow.memory, fast.memory)).toBe(0);
      }),
      { seed: 8080 + opcode, numRuns: 6 },
    );
  }
});

test('a waiting CPU keeps what it has read, and has not yet done the cycle that it waits in', () => {
  const { cpu, memory, lines, stepper } = bare8080([0x32, 0x00, 0x20]);
  cpu.registers[REGISTER.A] = 0x55;
  lines.cyclesAllowed = 3;
  expect(stepper.step()).toBe(false);
  expect([stepper.waitingIn, memory[0x2000]]).toEqual([{ status: 0x00, address: 0x2000, data: 0x55 }, 0]);
  memory[2] = 0x30;
  lines.cyclesAllowed = 1;
  expect(stepper.step()).toBe(true);
  expect([memory[0x2000], memory[0x3000], cpu.states]).toEqual([0x55, 0, 13]);
});

describe('interrupts', () => {
  const [EI, DI, NOP, HLT, RST_2] = [0xfb, 0xf3, 0x00, 0x76, 0xd7];
  function interrupted(program: number[], jammed = RST_2) {
    const machine = bare8080(program, 0x100);
    machine.cpu.sp = 0x2000;
    Object.assign(machine.lines, { interruptRequested: true, jammed });
    return machine;
  }

  test('EI acts after the next instruction; the acknowledge shows PC and disables', () => {
    const machine = interrupted([NOP, EI, NOP, NOP]);
    expect([1, 2, 3].flatMap(() => traced(machine))).toEqual(['A2 0100 00', 'A2 0101 FB', 'A2 0102 00']);
    expect(traced(machine)).toEqual(['23 0103 D7', '04 1FFF 01', '04 1FFE 03']);
    expect(machine.cpu).toMatchObject({ pc: 0x10, interruptsEnabled: false, states: 23 });
  });

  test('DI straight after EI lets none in', () => {
    const machine = interrupted([EI, DI, NOP]);
    expect([1, 2, 3].flatMap(() => traced(machine)).at(-1)).toBe('A2 0102 00');
  });

  test('one ends a halt, and returns to after the HLT', () => {
    const machine = interrupted([EI, HLT]);
    expect([1, 2].flatMap(() => traced(machine)).at(-1)).toBe('8A 0102 00');
    expect(traced(machine)).toEqual(['2B 0102 D7', '04 1FFF 01', '04 1FFE 02']);
  });

  test('with interrupts disabled, only RESET ends a halt, and the registers survive it', () => {
    const { cpu, stepper } = interrupted([0x3e, 7, HLT]);
    expect([1, 2, 3].map(() => stepper.step())).toEqual([true, true, false]);
    cpu.reset();
    expect([cpu.halted, cpu.pc, cpu.sp, cpu.registers[REGISTER.A]]).toEqual([false, 0, 0x2000, 7]);
  });

  test('any one-byte instruction can be jammed, and PC stays', () => {
    const machine = interrupted([EI, NOP, NOP], 0x3c);
    for (let count = 0; count < 3; count++) machine.stepper.step();
    expect([machine.cpu.registers[REGISTER.A], machine.cpu.pc]).toEqual([1, 0x102]);
  });
});

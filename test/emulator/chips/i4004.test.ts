import { describe, expect, test } from 'vitest';
import { byteCountOf, isDefinedOn4004, mnemonicOf } from '../../../src/main/emulator/cpus/i4004/opcodes';
import { bare4004 } from './bare-4004';

const counting = (count: number) => [...Array(count).keys()];
const hex = (byte: number) => byte.toString(16).padStart(2, '0');

describe('arithmetic', () => {
  /** The accumulator and the carry, with the operand in register 1 and in RAM. */
  function after(opcode: string, accumulator: number, carry: number, operand = 0) {
    const { cpu, bus, run } = bare4004(opcode, { accumulator, carry });
    cpu.registers[1] = bus.data = operand;
    run();
    return [cpu.accumulator, cpu.carry];
  }

  test.each([
    ['ADD and SUB', '81', '91'],
    ['ADM and SBM', 'EB', 'E8'],
  ])('%s: carry in is a borrow, and carry out is the lack of one', (_, add, subtract) => {
    for (const index of counting(512)) {
      const [a, b, carry] = [index & 15, (index >> 4) & 15, index >> 8];
      expect(after(add, a, carry, b)).toEqual([(a + b + carry) % 16, Number(a + b + carry > 15)]);
      expect(after(subtract, a, carry, b)).toEqual([(a - b - carry + 16) % 16, Number(a >= b + carry)]);
    }
  });

  test.each([
    ['SBM of 5 from 7 and a borrow does not borrow', 'E8', [7, 1, 5], [1, 1]],
    ['CLB', 'F0', [9, 1], [0, 0]],
    ['CLC', 'F1', [9, 1], [9, 0]],
    ['IAC can clear the carry', 'F2', [3, 1], [4, 0]],
    ['IAC overflows', 'F2', [15, 0], [0, 1]],
    ['CMC', 'F3', [9, 1], [9, 0]],
    ['CMA', 'F4', [6, 1], [9, 1]],
    ['RAL goes up through the carry', 'F5', [0b1101, 0], [0b1010, 1]],
    ['RAR goes down through it', 'F6', [0b0110, 1], [0b1011, 0]],
    ['TCC', 'F7', [8, 1], [1, 0]],
    ['DAC sets the carry', 'F8', [1, 0], [0, 1]],
    ['DAC clears it only from 0', 'F8', [0, 1], [15, 0]],
    ['TCS without carry', 'F9', [3, 0], [9, 0]],
    ['TCS with carry', 'F9', [3, 1], [10, 0]],
    ['STC', 'FA', [3, 0], [3, 1]],
    ['DAA leaves 9', 'FB', [9, 0], [9, 0]],
    ['DAA may set the carry', 'FB', [10, 0], [0, 1]],
    ['DAA never clears it', 'FB', [2, 1], [8, 1]],
    ['LD', 'A1', [2, 1, 7], [7, 1]],
    ['LDM', 'D7', [2, 1], [7, 1]],
    ['RDM', 'E9', [2, 1, 7], [7, 1]],
    ['BBL overwrites the accumulator and keeps the carry', 'C0', [9, 1], [0, 1]],
    ['INC leaves the carry alone', '61', [2, 0, 15], [2, 0]],
    ['ISZ too', '71 00', [2, 0, 15], [2, 0]],
  ])('%s', (_, opcode, [accumulator, carry, operand], result) => {
    expect(after(opcode, accumulator, carry, operand)).toEqual(result);
  });

  test('KBP numbers a lone bit, gives 15 for several, and keeps the carry', () => {
    const positions = { 0: 0, 1: 1, 2: 2, 4: 3, 8: 4 };
    for (const keys of counting(16)) expect(after('FC', keys, 1)).toEqual([positions[keys] ?? 15, 1]);
  });

  test('XCH, and FIM with the even register high', () => {
    const cpu = bare4004('24 A5 D3 B5').run(3);
    expect([cpu.accumulator, cpu.registers[4], cpu.registers[5]]).toEqual([5, 0xa, 3]);
  });

  test('DCL takes three bits', () => {
    expect(bare4004('DD FD').run(2).command).toBe(5);
  });
});

describe('jumps', () => {
  test('JCN samples TEST in its first cycle', () => {
    const { bus, cpu, run } = bare4004('11 80');
    bus.test = () => cpu.cycles !== 1;
    expect([run().pc, cpu.cycles]).toEqual([0x80, 2]);
  });
  test('JCN takes any of the chosen tests, then inverts: 0 is never and 8 always', () => {
    for (const index of counting(128)) {
      const [condition, isZero, carry, testPin] = [index & 15, index & 16, index & 32, index & 64];
      const { bus, run } = bare4004(`${hex(0x10 + condition)} 80`, {
        accumulator: isZero ? 0 : 4,
        carry: carry / 32,
      });
      bus.testPin = Boolean(testPin);
      const any = Boolean(
        (condition & 4 && isZero) || (condition & 2 && carry) || (condition & 1 && !testPin),
      );
      expect(run().pc).toBe((condition & 8 ? !any : any) ? 0x80 : 2);
    }
  });

  test('ISZ jumps until the register comes to zero', () => {
    const { bus, run } = bare4004('DE B3 73 02');
    run(5);
    expect(bus.fetched).toEqual([0, 1, 2, 3, 2, 3, 4]);
  });

  test.each([
    ['JCN', '18 20', 0x1fd, 0x120],
    ['JCN', '18 20', 0x1fe, 0x220],
    ['JCN', '18 20', 0x1ff, 0x220],
    ['ISZ', '70 20', 0x1fd, 0x120],
    ['ISZ', '70 20', 0x1fe, 0x220],
    ['ISZ', '70 20', 0x1ff, 0x220],
    ['JIN', '33', 0x1fe, 0x120],
    ['JIN', '33', 0x1ff, 0x220],
    ['NOP', '00', 0x1ff, 0x200],
    ['NOP', '00', 0xfff, 0x000],
  ])('the page is that of the next instruction: %s (%s) at %i', (_, code, pc, target) => {
    const { cpu, run } = bare4004({ [pc]: code }, { pc });
    cpu.setPair(2, 0x20);
    expect(run().pc).toBe(target);
  });

  test.each([
    [0x1fe, 0x11],
    [0x1ff, 0x22],
  ])('FIN at %i addresses through pair 0, whatever pair it loads', (pc, byte) => {
    const { cpu, run } = bare4004({ [pc]: '34', 0x140: '11', 0x240: '22' }, { pc });
    cpu.setPair(0, 0x40);
    cpu.setPair(4, 0x99);
    run();
    expect([cpu.pair(4), cpu.pair(0), cpu.pc]).toEqual([byte, 0x40, pc + 1]);
  });

  test('three calls return', () => {
    const { bus, run } = bare4004({ 0: '51 00', 0x100: '52 00 C0', 0x200: '53 00 C0', 0x300: 'C0' });
    expect(run(6).pc).toBe(2);
    expect(bus.fetched.slice(-2)).toEqual([0x202, 0x102]);
  });

  test('a fourth loses the oldest return, and the ring comes round to the innermost routine', () => {
    const code = { 0: '51 00', 0x100: '52 00 C0', 0x200: '53 00 C0', 0x300: '54 00 C0', 0x400: 'C0' };
    expect(bare4004(code).run(8).pc).toBe(0x401);
  });
});

describe('every opcode', () => {
  test('takes two cycles if it has two bytes or is FIN, taken or not, and otherwise one', () => {
    for (const opcode of counting(256)) {
      const hasTwoBytes = /^([1457].|2[02468ace])$/.test(hex(opcode));
      const { cycles, instructions } = bare4004(hex(opcode)).run();
      expect([cycles, instructions]).toEqual([hasTwoBytes || mnemonicOf(opcode) === 'FIN' ? 2 : 1, 1]);
      expect(byteCountOf(opcode)).toBe(hasTwoBytes ? 2 : 1);
    }
  });

  test('that the 4004 does not define does nothing', () => {
    const undefinedCodes = counting(256).filter((opcode) => !isDefinedOn4004(opcode));
    expect(undefinedCodes).toEqual([...counting(16).slice(1), 0xfe, 0xff]);
    const stateAfter = (opcode: number) =>
      bare4004(`2455 DA FA ${hex(opcode)}`)
        .run(4)
        .save();
    for (const opcode of undefinedCodes) expect(stateAfter(opcode)).toEqual(stateAfter(0));
  });
});

test('RESET clears the registers, the carry and the stack, and selects bank 0', () => {
  const cpu = bare4004('2E FF D4 FD FA 53 00').run(5);
  cpu.reset();
  expect(cpu.save()).toEqual({ ...bare4004('').cpu.save(), cycles: 7, instructions: 5 });
});

import { describe, expect, test } from 'vitest';
import { bare4040 } from './bare-4004';

const BANK_1 = 0x1000;

test('SB1 swaps registers 0 to 7 only, and OR and AN follow the bank and keep the carry', () => {
  const { cpu, run } = bare4040('24 12 26 63 28 AB 0B 24 48 FA D0 04 05 0A 04 05 06 07');
  run(9);
  expect([cpu.accumulator, cpu.pair(6), cpu.pair(8)]).toEqual([0xc, 0, 0xab]);
  expect(run(3).accumulator).toBe(0xf);
  expect([run().accumulator, run().accumulator, cpu.carry]).toEqual([6, 2, 1]);
});

test('seven calls return, and an eighth loses the oldest', () => {
  const nested = (depth: number) => {
    const calls = Array.from({ length: depth }, (_, page) => [page << 8, `5${page + 1} 00 C0`]);
    return bare4040({ ...Object.fromEntries(calls), [depth << 8]: 'C0' }).run(2 * depth).pc;
  };
  expect([nested(7), nested(8)]).toEqual([2, 0x801]);
});

describe('ROM banks', () => {
  test('DB1 takes effect on the third cycle after it, and the stack does not hold the bank', () => {
    const { bus, run } = bare4040({ 0: '09 52 60', [BANK_1 + 0x260]: 'C0' });
    run(4);
    expect(bus.fetched).toEqual([0, 1, 2, BANK_1 + 0x260, BANK_1 + 3]);
  });

  test('so a return to the other bank needs one instruction between DB0 and BBL', () => {
    const { bus, run } = bare4040({ 0: '09 52 60', [BANK_1 + 0x260]: '08 B7 C0' });
    run(6);
    expect(bus.fetched.slice(3)).toEqual([BANK_1 + 0x260, BANK_1 + 0x261, BANK_1 + 0x262, 3]);
  });

  test('LCR reads all four bits, and DCL cannot change the fourth', () => {
    expect(bare4040('DD FD 03').run(3).accumulator).toBe(5);
    expect(bare4040({ 0: '09 D2 FD', [BANK_1 + 3]: '03' }).run(4).accumulator).toBe(0xa);
  });
});

describe('interrupts', () => {
  /** The main program selects 41H and register bank 0; the routine selects 99H and bank 1, and spoils the rest. */
  const PROGRAM = { 0: '41 00', 3: '0B 20 99 21 D2 FD FA 02', 0x100: '0C 20 41 21 D7 00' };

  test('are disabled by RESET and by DIN', () => {
    const { cpu, run } = bare4040('00 0C 0D 00 0C', { interruptRequested: true });
    expect(run().pc).toBe(1);
    cpu.interruptRequested = false;
    run(2).interruptRequested = true;
    expect(run(2).pc).toBe(5);
    cpu.reset();
    expect(run().pc).toBe(1);
  });

  test('force a two-cycle call to 003, on one level only', () => {
    const { cpu, run } = bare4040(PROGRAM);
    const { cycles } = run(4);
    cpu.interruptRequested = true;
    expect([run().pc, cpu.cycles - cycles, cpu.stack[0]]).toEqual([3, 2, 0x104]);
    expect(run(2).pc).toBe(6);
  });

  test('BBS brings back the instruction not yet run, SRC and the register bank, and nothing else', () => {
    const { bus, cpu, run } = bare4040(PROGRAM);
    run(4).interruptRequested = true;
    run().interruptRequested = false;
    run(7);
    expect(bus.selected).toEqual([0x41, 0x99, 0x41]);
    expect([cpu.pc, cpu.pair(0), cpu.interruptAcknowledge]).toEqual([0x104, 0x41, false]);
    expect([cpu.accumulator, cpu.carry, cpu.command]).toEqual([2, 1, 2]);
  });

  test('wait while the ROM bank changes, and then go to 003 in the new one', () => {
    const { bus, run } = bare4040('0C 09 00 00');
    run(2).interruptRequested = true;
    expect(run(2).pc).toBe(4);
    run(2);
    expect(bus.fetched.at(-1)).toBe(BANK_1 + 3);
  });

  test('are outranked by STOP', () => {
    const { cpu, run } = bare4040('0C');
    Object.assign(run(), { interruptRequested: true, stopRequested: true });
    expect(run(5).pc).toBe(1);
    cpu.stopRequested = false;
    expect(run().pc).toBe(3);
  });
});

describe('HLT', () => {
  test('lets cycles pass until STOP comes and goes', () => {
    const { cpu, run } = bare4040('01 D5');
    expect([run(10).pc, cpu.cycles, cpu.instructions]).toEqual([1, 10, 1]);
    cpu.stopRequested = true;
    run().stopRequested = false;
    expect(run().accumulator).toBe(5);
  });

  test('is left by an interrupt, which returns to the instruction after it', () => {
    const { run } = bare4040('0C 01 00 02');
    run(5).interruptRequested = true;
    run().interruptRequested = false;
    expect([run().pc, run().pc]).toEqual([2, 3]);
  });
});

test('WPM and RPM share one flip-flop, so a lone WPM puts them out of step', () => {
  const { bus, run } = bare4040('20 80 21 D1 E3 D2 E3 0E 0E D3 E3 0E');
  run(6);
  expect(bus.programRam[0x80]).toBe(0x21);
  expect([run().accumulator, run().accumulator, run(3).accumulator]).toEqual([1, 2, 2]);
});

test('a saved state carries on the same, from any instruction', () => {
  const code = { 0: '0C 20 11 21 0B 20 22 09 00 00', [BANK_1 + 10]: '0A 01' };
  for (let steps = 0; steps <= 10; steps++) {
    const [first, second] = [bare4040(code), bare4040(code)];
    const saved = first.run(steps).save();
    first.run(12 - steps);
    second.cpu.restore(saved);
    expect(second.run(12 - steps).save()).toEqual(first.cpu.save());
  }
});

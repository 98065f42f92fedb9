// Operator's Manual, section 3.3.2: the nine entry points, and the memory that MEMCK reports.

import { describe, expect, test } from 'vitest';
import { TICKS_PER_SECOND } from '../../../src/main/emulator/bench/scheduler';
import type { RamKilobytes } from '../../../src/preload/protocol';
import { Operator } from '../operator';
import { loadCode, reply } from './monitor-operator';

const [CI, RI, CO, PO, LO, CSTS, IOCHK, IOSET, MEMCK] = Array.from({ length: 9 }, (_, n) => 0x3803 + 3 * n);
const BEFORE = { a: 0x11, b: 0x22, c: 0x43, d: 0x44, e: 0x55, h: 0x66, l: 0x77 };
const STACK_FILL = 0xee;
const RESULTS = 0x400;

/** Switched on, with the monitor never started. */
function unstarted(ioByte = 0, ramKilobytes: RamKilobytes = 16) {
  const operator = new Operator({ cold: true, ramKilobytes });
  operator.set('POWER');
  operator.poke(3, [ioByte]);
  return operator;
}

/** Calls an entry point with the stack at 100H, and checks that it wrote to little of that and nowhere else. */
function call(operator: Operator, entry: number, stackBytes = 6) {
  const setUp = ['MVI A,11H', 'LXI B,2243H', 'LXI D,4455H', 'LXI H,6677H', 'STC'];
  const report = [`LXI SP,${RESULTS + 8}`, 'PUSH PSW', 'PUSH B', 'PUSH D', 'PUSH H', 'HLT'];
  loadCode(operator, 0x200, ...setUp, `CALL ${entry}`, ...report);
  operator.poke(0xe0, Array(0x20).fill(STACK_FILL));
  const memory = () => operator.bench.machines.mod80.memory.visible.slice();
  const before = memory();
  operator.perform({ type: 'jump', address: 0x200 });
  operator.runUntil(() => operator.bench.machines.mod80.runner.isHalted);
  operator.settle();

  const changed = [...memory().keys()].filter(
    (address) => before[address] !== operator.bench.machines.mod80.peek(address),
  );
  const allowed = (address: number) =>
    (address >= 0x100 - stackBytes && address < 0x100) ||
    (address >= RESULTS && address < RESULTS + 8) ||
    (address === 3 && entry === IOSET);
  expect(changed.filter((address) => !allowed(address))).toEqual([]);
  const [l, h, e, d, c, b, flags, a] = operator.peek(RESULTS, 8);
  return { registers: { a, b, c, d, e, h, l }, carry: (flags & 1) === 1 };
}

describe('before any cold start', () => {
  test.each([
    ['teletype', 0, 0xcb],
    ['crt', 1, 0x6b],
  ] as const)('CI returns a key from the %s, with no echo', (terminal, ioByte, a) => {
    const operator = unstarted(ioByte);
    operator.perform({ type: 'jump', address: 0 });
    operator.startTyping('k', terminal);
    expect(call(operator, CI).registers).toEqual({ ...BEFORE, a });
    expect(operator.printed + operator.crtText.trim()).toBe('');
  });

  test('CI in batch returns the next frame that is not blank', () => {
    const operator = unstarted(0b0110);
    operator.mountTape('\0\0K', 'fast');
    expect(call(operator, CI, 8).registers).toEqual({ ...BEFORE, a: 0x4b });
  });

  describe.each([
    ['teletype', 0b0000],
    ['fast', 0b0100],
  ] as const)('RI on the %s reader', (reader, ioByte) => {
    test('returns all eight bits of each frame, with carry clear', () => {
      const operator = unstarted(ioByte);
      operator.mountTape('\xa5\0\xff', reader);
      for (const a of [0xa5, 0, 0xff])
        expect(call(operator, RI)).toEqual({ registers: { ...BEFORE, a }, carry: false });
    });

    test('gives up after 250 ms, with carry set and A = 0', () => {
      const operator = unstarted(ioByte);
      expect(call(operator, RI)).toEqual({ registers: { ...BEFORE, a: 0 }, carry: true });
      expect(operator.bench.machines.mod80.cpu.states / TICKS_PER_SECOND).toBeCloseTo(0.25, 2);
    });
  });

  test.each([
    ['CO', 'teletype', CO, 0x00],
    ['CO', 'CRT', CO, 0x01],
    ['PO', 'teletype', PO, 0x00],
    ['PO', 'fast punch', PO, 0x10],
    ['LO', 'teletype', LO, 0x00],
    ['LO', 'CRT', LO, 0x40],
  ])('%s sends C to the %s', (_, device, entry, ioByte) => {
    const operator = unstarted(ioByte);
    expect(call(operator, entry).registers).toEqual({ ...BEFORE, a: expect.any(Number) });
    const received = {
      teletype: operator.printed,
      CRT: operator.crtText.trim(),
      'fast punch': operator.tearOffTape('fast'),
    };
    expect(received).toEqual({ teletype: '', CRT: '', 'fast punch': '', [device]: 'C' });
  });

  test.each([
    ['teletype', 0],
    ['crt', 1],
  ] as const)('CSTS tells of a key on the %s, and leaves it for CI', (terminal, ioByte) => {
    const operator = unstarted(ioByte);
    expect(call(operator, CSTS).registers).toEqual({ ...BEFORE, a: 0 });
    operator.perform({ type: 'type', terminal, text: 'K' });
    operator.runFor(1);
    expect(call(operator, CSTS).registers).toEqual({ ...BEFORE, a: 0xff });
    expect(call(operator, CI).registers.a & 0x7f).toBe(0x4b);
    expect(call(operator, CSTS).registers.a).toBe(0);
  });

  test('CSTS in batch finds no key', () => {
    const operator = unstarted(0b10);
    operator.mountTape('K');
    expect(call(operator, CSTS).registers).toEqual({ ...BEFORE, a: 0 });
  });

  test('IOSET stores C in the I/O status byte, and IOCHK returns it', () => {
    const operator = unstarted();
    expect(call(operator, IOSET).registers).toEqual(BEFORE);
    expect(operator.peek(3)).toEqual([BEFORE.c]);
    expect(call(operator, IOCHK).registers).toEqual({ ...BEFORE, a: BEFORE.c });
  });

  test('MEMCK stays below a PROM that hides RAM', () => {
    const operator = unstarted();
    operator.perform({ type: 'addChip', place: { in: 'card', socket: 2 } });
    expect(call(operator, MEMCK).registers).toEqual({ ...BEFORE, b: 0x31, a: 0xbf });
  });
});

describe.each([
  [8, 0x1fbf],
  [12, 0x2fbf],
  [16, 0x36bf],
  [64, 0x36bf],
] as const)('with %dK', (ramKilobytes, top) => {
  test('MEMCK reports the highest free address', () => {
    const { registers } = call(unstarted(0, ramKilobytes), MEMCK);
    expect(registers).toEqual({ ...BEFORE, b: top >> 8, a: top & 0xff });
  });

  test('the monitor changes nothing from 10H up to that address', () => {
    const operator = new Operator({ ramKilobytes });
    const pattern = Array.from({ length: top + 1 - 0x10 }, (_, index) => index % 251);
    operator.poke(0x10, pattern);
    operator.press('RESET');
    operator.type('W10,30\rB10,11\rD10,11\rX\rXS10\r');
    expect(reply(operator, 'G200,200,300')).toBe('\r\n*0200');
    expect(operator.peek(0x10, pattern.length)).toEqual(pattern);
  });
});

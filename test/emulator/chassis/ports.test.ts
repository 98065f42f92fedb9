// The boards at their ports, with no monitor: what somebody else's firmware would meet.

import { describe, expect, test } from 'vitest';
import { Operator } from '../../machine/operator';

function halted() {
  const operator = new Operator({ cold: true });
  operator.set('POWER');
  const { io } = operator.bench.machines.mod80;
  const out = (port: number, ...bytes: number[]) => bytes.forEach((byte) => io.output(port, byte));
  return { operator, io, out, wait: (ms: number) => operator.runFor(ms / 1000) };
}

describe('memory', () => {
  test.each([
    [8, 0x2000],
    [12, 0x3000],
    [16, 0x4000],
  ] as const)('%iK ends at its size; beyond it reads FFH and ignores writes', (ramKilobytes, end) => {
    const operator = new Operator({ ramKilobytes });
    const { memory } = operator.bench.machines.mod80;
    const last = Math.min(end, 0x3800) - 1;
    for (const address of [last, end]) memory.write(address, 0x12);
    expect([...operator.peek(last), ...operator.peek(end)]).toEqual([0x12, 0xff]);
  });

  test('a chip on the card hides the RAM beneath it, which is still there afterwards', () => {
    const operator = new Operator({ ramKilobytes: 64 });
    operator.poke(0x3100, [0x11]);
    operator.perform({
      type: 'addChip',
      place: { in: 'card', socket: 1 },
      cells: new Uint8Array(256).fill(0x22),
    });
    operator.bench.machines.mod80.memory.write(0x3100, 0x33);
    expect(operator.peek(0x30ff, 2)).toEqual([0, 0x22]);
    operator.perform({
      type: 'moveChip',
      id: operator.bench.chips.chips.at(-1)!.id,
      place: { in: 'drawer' },
    });
    expect(operator.peek(0x3100)).toEqual([0x11]);
  });

  test('an image that does not fit is refused whole', () => {
    const operator = new Operator({ ramKilobytes: 8 });
    expect(() => operator.poke(0x1fff, [1, 2])).toThrow(
      'test: error: it has a byte for 2000H, but RAM ends at 8K',
    );
    const image = { segments: [{ address: 0x3fff, bytes: Uint8Array.of(1, 2) }] };
    expect(() => operator.perform({ type: 'fitImage', name: 'big', image })).toThrow(
      'PROM card holds 3000H to 3FFFH',
    );
    expect([operator.peek(0x1fff), operator.bench.chips.chips.length]).toEqual([[0], 8]);
  });
});

describe('the terminals', () => {
  test('the teletype is sent inverted bytes, ten a second, through a double buffer', () => {
    const { io, out, wait } = halted();
    out(0, 0xff ^ 0x41);
    expect(io.input(1) & 4).toBe(0);
    out(0, 0xff ^ 0x42);
    expect([wait(99.9), io.input(1) & 4, wait(0.1), io.input(1) & 4, wait(99.9), wait(0.1)]).toEqual([
      '',
      4,
      'A',
      0,
      '',
      'B',
    ]);
  });

  test('a key arrives inverted, with bit 7; a second overruns it; BREAK is a framing error', () => {
    const { operator, io, wait } = halted();
    const key = (text: string) => {
      operator.perform({ type: 'type', terminal: 'teletype', text });
      wait(300);
    };
    key('a');
    expect([io.input(1), io.input(0), io.input(1)]).toEqual([0x5a, 0xff ^ 0xc1, 0x5b]);
    key('BC');
    expect([io.input(1), io.input(0)]).toEqual([0x58, 0xff ^ 0xc3]);
    operator.pressBreak();
    wait(100);
    expect([io.input(1), io.input(0)]).toEqual([0x52, 0xff]);
  });

  test('the CRT is the same on ports 4 and 5, and has lower case', () => {
    const { operator, io, out, wait } = halted();
    out(4, 0xff ^ 0x68, 0xff ^ 0x69);
    operator.perform({ type: 'type', terminal: 'crt', text: 'k' });
    wait(20);
    expect([operator.crtText, io.input(5) & 5, io.input(4), io.input(5) & 5]).toEqual([
      'hi',
      0,
      0xff ^ 0x6b,
      1,
    ]);
  });
});

describe('tape', () => {
  test('09H then 08H steps the reader one frame, through the UART', () => {
    const { operator, io, out, wait } = halted();
    operator.mountTape('\x81\x02');
    const frames = [1, 2, 3].map(() => {
      out(1, 0x09, 0x08);
      wait(500);
      return io.input(1) & 1 ? 'none' : 0xff ^ io.input(0);
    });
    expect(frames).toEqual([0x81, 0x02, 'none']);
  });

  test('with the relay held, the reader runs at ten frames a second', () => {
    const { operator, out, wait } = halted();
    operator.mountTape('X'.repeat(100));
    out(1, 0x09);
    wait(2950);
    expect(operator.bench.reader('teletype').loaded.position).toBe(30);
  });

  test('0CH then 08H steps the fast reader: bit 5 rises, and the data is true', () => {
    const { operator, io, out, wait } = halted();
    operator.mountTape('\x81', 'fast');
    out(1, 0x0c, 0x08);
    expect(io.input(1) & 0x20).toBe(0);
    wait(5);
    expect([io.input(1) & 0x20, io.input(3), io.input(1) & 0x20]).toEqual([0x20, 0x81, 0]);
    out(1, 0x0c, 0x08);
    wait(300);
    expect(io.input(1) & 0x20).toBe(0);
  });

  test('0AH then 08H punches true data, and bit 6 is low meanwhile', () => {
    const { operator, io, out, wait } = halted();
    out(3, 0x81);
    out(1, 0x0a, 0x08);
    expect(io.input(1) & 0x40).toBe(0);
    wait(14);
    expect([io.input(1) & 0x40, operator.tearOffTape('fast')]).toEqual([0x40, '\x81']);
  });
});

describe('the programmer', () => {
  function withBlankChip() {
    const bench = halted();
    bench.operator.insertProm();
    bench.operator.set('PRGM PROM PWR');
    const pulse = (address: number, data: number) => {
      bench.out(2, 0xff ^ address);
      bench.out(3, 0xff ^ data);
      bench.out(1, 0x80, 0x00);
    };
    return { ...bench, pulse };
  }

  test('a pulse of 3.25 ms only sets bits, and address and data are inverted', () => {
    const { operator, io, wait, pulse } = withBlankChip();
    pulse(5, 0x0f);
    wait(3.2);
    expect(io.input(2)).toBe(0xff);
    wait(0.05);
    pulse(5, 0x31);
    wait(20);
    expect([0xff ^ io.input(2), operator.promCells.slice(4, 7)]).toEqual([0x3f, [0, 0x3f, 0]]);
  });

  test('without PRGM PROM PWR nothing is burned', () => {
    const { operator, wait, pulse } = withBlankChip();
    operator.set('PRGM PROM PWR', false);
    pulse(0, 0xff);
    wait(20);
    expect(operator.promCells).toEqual(Array(256).fill(0));
  });

  test('a disabled chip reads as an empty socket does', () => {
    const { operator, io, out } = halted();
    out(1, 0x00);
    expect(0xff ^ io.input(2)).toBe(0xff);
    operator.insertProm();
    expect(0xff ^ io.input(2)).toBe(0x00);
    out(1, 0x08);
    expect(0xff ^ io.input(2)).toBe(0xff);
  });
});

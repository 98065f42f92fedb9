import { describe, expect, test } from 'vitest';
import { ownMonitor } from '../../../src/main/host/own-programs';
import { assembled4004, lines } from '../kits/programs';
import { ERROR, MODELS, MonitorOperator, pattern, PROMPT } from './monitor-operator';

test('the monitor fills four PROMs, and no more', () => {
  const addresses = ownMonitor('mod4')!.segments.flatMap(({ address, bytes }) => [
    address,
    address + bytes.length - 1,
  ]);
  expect(new Set(addresses.map((address) => address >> 8))).toEqual(new Set([0, 1, 2, 3]));
});

describe.each(MODELS)('%s', (model) => {
  test('it starts with the prompt alone, and idles there', () => {
    const operator = new MonitorOperator(model);
    expect(operator.printed).toBe(PROMPT);
    operator.runFor(1);
    expect(operator.bench.isIdle).toBe(true);
  });

  test('S shows, replaces and advances', () => {
    const operator = new MonitorOperator(model);
    operator.poke(0x100, [0x01, 0x23, 0x45, 0x67]);
    expect(operator.type('S100\r  5\r')).toBe('S100\r\n01- 23- 45-5\r\r\n.');
    expect(operator.peek(0x100, 4)).toEqual([0x01, 0x23, 0x05, 0x67]);
    expect(operator.type('SFFF\r1ABC 0 \r')).toBe('SFFF\r\n00-1ABC 00-0 00-\r\r\n.');
    expect(operator.peek(0xfff, 2)).toEqual([0xbc, 0]);
  });

  test.each(['SYSTEM', 'CPU'] as const)('a reset at %s breaks off a listing, and keeps the RAM', (mode) => {
    const operator = new MonitorOperator(model);
    operator.poke(0, pattern(4));
    for (const seconds of [0.01, 0.04, 0.07]) {
      operator.startTyping('D0,FFF\r');
      operator.runUntilPrinted('0B');
      operator.runFor(seconds);
      expect(operator.reset(mode)).toMatch(/^[^]?\r\n\.$/);
    }
    expect(operator.command('D0,3')).toBe('000 0B 30 55 7A');
  });

  test('it starts after a program that left every port, bank and character set', () => {
    const operator = new MonitorOperator(model);
    const { segments } = assembled4004(
      lines(`FILL: SRC P0| LDM 15| WRM| WR0| WR1| WR2| WR3| WMP| WRR| ISZ R1,FILL| ISZ R0,FILL
        FIM P0,0E0H| SRC P0| WPM| LDM 1| DCL| STC
DONE: JUN DONE`),
    );
    operator.poke(0, segments[0].bytes);
    operator.act({ type: 'setSwitch', name: 'MODE', on: false });
    operator.act({ type: 'press', name: 'RAM' });
    operator.runFor(0.2);
    expect(operator.board.ram[1].port).toBe(15);
    operator.act({ type: 'press', name: 'MON' });
    expect(operator.runFor(0.01) + operator.settle()).toBe(PROMPT);
    expect(operator.board.ram[1].port).toBe(0);
    operator.mountTape(':01020000A558\r\n:00');
    expect(operator.command('R')).toBe(':01020000A558\r\n:00');
    expect(operator.peek(0x200)).toEqual([0xa5]);
  });
});

test('any first character but a command is an error at once', () => {
  const operator = new MonitorOperator();
  for (const key of 'ACFGHOQUVXYZ@0129"$,. \x02\x12\r') expect(operator.type(key)).toBe(key + ERROR);
});

test('a number has only the sixteen digits', () => {
  const operator = new MonitorOperator();
  for (const key of ' /:?@GOQ!-\n\x01') expect(operator.type(`D1${key}`)).toBe(`D1${key}${ERROR}`);
  operator.type('S0\r01 23 45 67 89 AB CD EF\r');
  expect(operator.peek(0, 8)).toEqual([0x01, 0x23, 0x45, 0x67, 0x89, 0xab, 0xcd, 0xef]);
  expect(operator.command('D0,7')).toBe('000 01 23 45 67 89 AB CD EF');
});

test('a number keeps its last three digits, and an empty one is 0', () => {
  const operator = new MonitorOperator();
  expect(operator.command('D98ABC,FABD')).toBe('ABC 00 00');
  expect(operator.command('D,1')).toBe('000 00 00');
  expect(operator.command('D,')).toBe('000 00');
});

test.each([
  ['EJKNRST', 1],
  ['BDILW', 2],
  ['MP', 3],
])('%s take %i numbers', (letters, count) => {
  const operator = new MonitorOperator();
  for (const letter of letters) {
    const surplus = letter + '1,'.repeat(count);
    expect(operator.type(surplus)).toBe(surplus + ERROR);
    for (let commas = 0; commas < count - 1; commas++)
      expect(operator.command(`${letter}${'1,'.repeat(commas)}2`)).toBe('*');
  }
  expect(operator.peek(0, 4096).filter(Boolean)).toEqual([]);
});

test('D begins a line at each multiple of 16, and stops at its end', () => {
  const operator = new MonitorOperator();
  operator.poke(0x1fe, [1, 2, 3]);
  expect(operator.type('D10E,110\r')).toBe('D10E,110\r\n10E 00 00\r\n110 00\r\n.');
  expect(operator.command('D1FE,20F')).toBe(`1FE 01 02\r\n200 03${' 00'.repeat(15)}`);
  expect(operator.command('DFFE,FFF')).toBe('FFE 00 00');
});

test('a reversed range has one byte, whichever digit reverses it', () => {
  const operator = new MonitorOperator();
  for (const to of ['344', '33F', '2FF', '0']) expect(operator.command(`D345,${to}`)).toBe('345 00');
});

test('S stores nothing at an error, and keeps what went before', () => {
  const operator = new MonitorOperator();
  expect(operator.type('S10\r11 22,')).toBe(`S10\r\n00-11 00-22,${ERROR}`);
  expect(operator.type('S10\rG')).toBe(`S10\r\n11-G${ERROR}`);
  expect(operator.peek(0x10, 2)).toEqual([0x11, 0]);
});

test('M copies upward, so an overlap fills', () => {
  const operator = new MonitorOperator();
  operator.poke(0x100, pattern(300));
  expect(operator.type('M100,103,7FE\r')).toBe('M100,103,7FE\r\n\r\n.');
  expect(operator.peek(0x7fd, 6)).toEqual([0, ...pattern(4), 0]);
  operator.command('M100,22B,F00');
  expect(operator.peek(0xf00, 301)).toEqual([...pattern(300), 0]);
  operator.command('M100,103,101');
  expect(operator.peek(0x100, 6)).toEqual([11, 11, 11, 11, 11, pattern(6)[5]]);
});

test('I complements its range, which may be all of the RAM', () => {
  const operator = new MonitorOperator();
  operator.poke(0, pattern(4096));
  expect(operator.command('I0,FFF')).toBe('');
  expect(operator.peek(0, 4096)).toEqual(pattern(4096).map((byte) => byte ^ 0xff));
  operator.command('I1,2');
  expect(operator.peek(0, 4)).toEqual([0xf4, 0x30, 0x55, 0x85]);
});

test('a key is echoed while it is still coming in', () => {
  const operator = new MonitorOperator();
  operator.startTyping('D');
  while (!operator.bench.teletype.isSending) operator.runFor(0.001);
  expect(operator.runFor(0.1)).toBe('D');
});

test('keys at the full speed of the line are all taken', () => {
  const operator = new MonitorOperator();
  const { cpu, line } = operator.board;
  let paper = '';
  for (const key of 'D123,124\r') {
    operator.bench.machines.mod4.runner.change(() => line.frameStarts(key.charCodeAt(0) | 0x80, cpu.cycles));
    paper += operator.runFor(0.1);
  }
  expect(paper + operator.settle()).toBe('D123,124\r\n123 00 00\r\n.');
});

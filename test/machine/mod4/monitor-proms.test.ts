import { describe, expect, test } from 'vitest';
import { requireOwnProgram } from '../../../src/main/host/own-programs';
import { burnsUntil, nextBurnOf } from '../burn-times';
import { KitOperator } from '../kits/kit-operator';
import { MODELS, MonitorOperator, pattern, PROMPT } from './monitor-operator';

const blank = (length: number) => Array(length).fill(0);

function ready(cells?: number[], model: (typeof MODELS)[number] = 'mod4') {
  const operator = new MonitorOperator(model);
  operator.insertProm(cells);
  operator.powerProgrammer();
  return operator;
}

/** Types a command, and lists the chip's address at each burn until the prompt. */
function burnsOf(operator: MonitorOperator, command: string) {
  operator.startTyping(`${command}\r`);
  const { paper, addresses } = burnsUntil(PROMPT, operator);
  return { answer: paper.slice(`${command}\r\n`.length, -PROMPT.length), addresses };
}

describe.each(MODELS)('%s', (model) => {
  test('P burns a range at the chip address given, and T reads the whole chip back', () => {
    const operator = ready(undefined, model);
    operator.poke(0x1fe, pattern(5));
    expect(operator.command('P1FE,201,4E')).toBe('');
    const cells = [...blank(0x4e), ...pattern(4), ...blank(256 - 0x52)];
    expect(operator.promCells).toEqual(cells);
    operator.poke(0x37f, Array(258).fill(9));
    expect(operator.command('T380')).toBe('');
    expect(operator.peek(0x37f, 258)).toEqual([9, ...cells, 9]);
  });

  test.each(['SYSTEM', 'CPU'] as const)('a reset at %s stops a burn, and harms no other byte', (mode) => {
    const operator = ready(undefined, model);
    operator.poke(0, [0x11, 0x22, 0x44]);
    operator.startTyping('P0,2,55\r');
    operator.runUntil(() => operator.promCells[0x56] !== 0);
    expect(operator.reset(mode)).toBe(PROMPT);
    expect(operator.board.ram[1].port).toBe(0);
    operator.command('T100');
    expect(operator.promCells).toEqual([...blank(0x55), 0x11, 0x22, ...blank(256 - 0x57)]);
  });
});

test('a whole chip takes two and a quarter minutes, and P stops at its end', () => {
  const operator = ready();
  operator.poke(0, pattern(300));
  const start = operator.bench.now;
  expect(operator.command('P0,FFF,0')).toBe('');
  expect(operator.promCells).toEqual(pattern(256));
  expect((operator.bench.now - start) / 2e6 / 60).toBeCloseTo(2.3, 1);
});

test('P holds the bit for 520 ms, and compares 9 ms later', () => {
  const operator = ready();
  operator.startTyping('P0,2,10\r');
  operator.runUntil(() => operator.board.ram[1].port === 2);
  expect(nextBurnOf(operator.board)).toEqual({ control: 2, address: 0x11, heldMs: 520, settledMs: 9 });
});

test('P burns even a byte that is right already, and drops the third digit of the chip address', () => {
  expect(burnsOf(ready(), 'P0,5,3FE')).toEqual({ answer: '', addresses: [0xfe, 0xff] });
});

test.each([0x01, 0x80])('a bit that will not clear (%i) fails after three tries', (stuck) => {
  const operator = ready(blank(256).fill(stuck, 0x45, 0x46));
  operator.poke(0x100, [0x12, 0x34, 0x56]);
  expect(burnsOf(operator, 'P100,102,44')).toEqual({ answer: ' 45*', addresses: [0x44, 0x45, 0x45, 0x45] });
  expect(operator.promCells.slice(0x44, 0x47)).toEqual([0x12, 0x34 | stuck, 0]);
});

test('a byte that takes at the second try is no failure', () => {
  const operator = new MonitorOperator();
  operator.insertProm();
  operator.poke(0, [0x12, 0x34]);
  operator.startTyping('P0,1,0\r');
  operator.runUntil(() => operator.board.ram[1].port === 2);
  operator.runFor(0.7);
  expect(operator.promCells[0]).toBe(0);
  operator.powerProgrammer();
  expect(operator.settle()).toBe(PROMPT);
  expect(operator.promCells.slice(0, 3)).toEqual([0x12, 0x34, 0]);
});

test('without programming power, P fails at the first byte that is not 00, and T works', () => {
  const operator = new MonitorOperator();
  operator.insertProm(blank(256).fill(7, 255));
  operator.poke(0, [0, 0, 5]);
  expect(operator.command('P0,2,0')).toBe(' 02*');
  operator.command('T0');
  expect(operator.peek(0, 256)).toEqual([...blank(255), 7]);
});

test('an empty socket reads FF, and fails to burn', () => {
  const operator = new MonitorOperator();
  operator.powerProgrammer();
  expect(operator.command('P0,1,A0')).toBe(' A0*');
  operator.command('TF80');
  expect(operator.peek(0xf7f, 258)).toEqual([0, ...Array(256).fill(0xff), 0]);
});

test('I before P gives a chip that runs in a SIM4', () => {
  const operator = ready();
  const { bytes } = requireOwnProgram('greeting').image.segments[0];
  operator.poke(0, bytes);
  const last = (bytes.length - 1).toString(16).toUpperCase();
  operator.command(`I0,${last}`);
  expect(operator.command(`P0,${last},0`)).toBe('');

  const kit = new KitOperator('sim4-01');
  const place = { in: 'socket', machine: 'sim4-01', socket: 0 };
  kit.perform({ type: 'addChip', place, cells: Uint8Array.from(operator.promCells) });
  kit.perform({ type: 'resetKit' });
  expect(kit.runOut()).toBe('\r\nHELLO FROM A 4004\r\n');
});

import { expect, test } from 'vitest';
import { writeIntelHex } from '../../src/main/formats/intel-hex';
import { LiveBench } from '../../src/main/host/live-bench';
import { monitorWarnings } from '../../src/main/host/monitor-warnings';
import { Operator } from '../machine/operator';

// The first three keep RESET working, and the fourth leaves the teletype in charge.
const BYTES = [0xc3, 0x00, 0x38, 0x00, ...Array(252).fill(0x55)];
const hexTape = (address: number, bytes = BYTES) =>
  writeIntelHex({ segments: [{ address, bytes: Uint8Array.from(bytes) }] });
const BNPF_TAPE = ['PPNNNNPP', 'NNNNNNNN', 'NNPPPNNN', 'NNNNNNNN', 'NPNPNPNP']
  .map((bits) => `B${bits}F `)
  .join('');

function watched() {
  const operator = new Operator();
  const type = (keys: string) => {
    const before = monitorWarnings(operator.bench);
    operator.type(keys);
    return [...before, ...monitorWarnings(operator.bench)];
  };
  return { operator, type };
}

test.each([
  ['R', 'at 0', hexTape(0), 1],
  ['R', 'of address 3 alone', hexTape(3, [0]), 1],
  ['L0,4', 'of BNPF', BNPF_TAPE, 1],
  ['R1000', 'at 0', hexTape(0), 0],
  ['L100,104', 'of BNPF', BNPF_TAPE, 0],
  ['R', 'at 4', hexTape(4), 0],
  ['R', 'of the first three bytes', hexTape(0, BYTES.slice(0, 3)), 0],
  ['R', 'of text', 'NOT A PROGRAM', 0],
])('%s of a tape %s', (command, _kind, tape, count) => {
  const { operator, type } = watched();
  operator.mountTape(tape);
  expect(type(`${command}\r`)).toEqual(Array(count).fill(expect.stringContaining('read over address 3')));
});

test('it warns although the bytes above 0FH have changed since', () => {
  const { operator, type } = watched();
  operator.mountTape(hexTape(0));
  expect(type('R\rF10,FF,0\r')).toHaveLength(1);
});

test('it warns once for each reading, on either reader', () => {
  const { operator, type } = watched();
  operator.mountTape(hexTape(0), 'fast');
  expect(type('AR=P\rR\r')).toHaveLength(1);
  expect(type('AR=P\r')).toEqual([]);
  operator.rewind('fast');
  expect(type('R\r')).toHaveLength(1);
});

test.each([
  ['T0', BYTES, 1],
  ['T0', [0xc3, 0x01, 0x38, 0x40, ...BYTES.slice(4)], 1],
  ['P0,FF,0', undefined, 1],
  ['T1000', BYTES, 0],
  ['P1000,10FF,0', undefined, 0],
])('%s, with a chip in the socket', (command, cells, count) => {
  const { operator, type } = watched();
  operator.poke(0x1000, BYTES);
  operator.insertProm(cells);
  operator.set('PRGM PROM PWR');
  expect(type(`${command}\r`)).toEqual(Array(count).fill(expect.stringContaining('address 0')));
  expect(type('\r')).toEqual([]);
});

test("the window's user is told", () => {
  const operator = new Operator();
  const live = new LiveBench(operator.bench);
  operator.mountTape(hexTape(0));
  operator.type('R\r');
  live.update();
  expect(live.control.notice).toMatchObject({ kind: 'error', text: expect.stringContaining('address 3') });
});

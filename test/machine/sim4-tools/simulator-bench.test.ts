// The simulator with the whole teletype: its reader, its punch and its BREAK key.

import { expect, test } from 'vitest';
import { readBnpf } from '../../../src/main/formats/bnpf';
import { promSet } from '../../../src/main/formats/prom-set';
import { KitOperator } from '../kits/kit-operator';
import { bytesOf } from '../operator';
import { BELL, binary, loading, PROMPT, ramRegister, SIMULATOR, simulatorAfter } from './simulator-board';

function operatorAfter(keys: string) {
  const operator = new KitOperator('sim4-02');
  operator.perform({ type: 'fitKitProgram', name: 'simulator', image: SIMULATOR });
  operator.settle();
  operator.type(keys);
  return operator;
}

const wordOf = (byte: number) => `B${binary(byte, 8).replaceAll('0', 'P').replaceAll('1', 'N')}F `;
const wordsOn = (tape: string) => tape.match(/B[PN]{8}F /g);

function punched(operator: KitOperator, first: number, last: number) {
  operator.type(`P${first},${last}`);
  operator.setPunch(true);
  operator.type('\r');
  operator.setPunch(false);
  return operator.tearOffTape();
}

test('it is idle while it waits for a key, at the prompt and in a number', () => {
  const operator = operatorAfter('');
  expect(operator.printed).toBe(PROMPT);
  for (const keys of ['', '=1']) {
    operator.type(keys);
    operator.runFor(1);
    expect(operator.bench.isIdle).toBe(true);
  }
});

test("I reads the resident assembler's tape, which waits in the reader until then", () => {
  const line = (address: number, ...bytes: number[]) =>
    `\x01${String(address).padStart(4)}:\x02${bytes.map(wordOf).join('')}`;
  const blank = '\0'.repeat(20);
  const operator = operatorAfter('Q16,0,127\r');
  operator.mountTape(
    `${blank}${line(0)}${line(0, 0xd5)}${line(1, 0x40, 104)}${line(3)}${line(104, 0xf2)}\r\n${line(105, 1)}${line(106)}F${blank}`,
  );
  expect(operator.runFor(1)).toBe('');
  expect(operator.type('I').endsWith(`F${PROMPT}`)).toBe(true);
  expect(operator.type('ZN')).toBe(`Z${PROMPT}N!${BELL}${PROMPT}`);
  expect(operator.type('E')).toContain(' 0 0110    0  105');
});

test("P's tape reads back, and has the pins of a SIM4's chip", () => {
  const bytes = [0x00, 0xff, 0xeb, 0x80, 0x01, 0x5a, 0x46, 0x42, 0xc3];
  const tape = punched(operatorAfter(`Q0,256,264\r${loading(`ORG 256| DB ${bytes.join(',')}`)}`), 256, 264);
  const image = { segments: [{ address: 256, bytes: Uint8Array.from(bytes) }] };
  const [{ cells }] = promSet('test', image, 'sim4');
  expect(readBnpf('tape', bytesOf(tape)).image.segments).toMatchObject([
    { address: 256, bytes: cells.slice(0, bytes.length) },
  ]);

  const other = operatorAfter('Q40,250,300\r');
  other.mountTape(tape);
  expect(other.type('I')).not.toContain(BELL);
  other.runFor(1);
  other.mountTape('\0');
  expect(punched(other, 256, 264)).toBe(tape);
  expect(wordsOn(String.fromCharCode(...bytesOf(tape).map((frame) => frame & 0x7f)))).toEqual(
    bytes.map(wordOf),
  );
});

test.each(['N', 'T'])('%s takes no pasted key while it runs, and BREAK stops it', (directive) => {
  const operator = operatorAfter(`Q0,0,9\r${loading('AGAIN: NOP| JUN AGAIN')}ZB9\r`);
  operator.startTyping(directive);
  operator.runFor(1.5);
  expect(operator.bench.forecast().kind).toBe('busy');
  operator.pressBreak();
  expect(operator.settle().endsWith(`#${BELL}${PROMPT}`)).toBe(true);
});

test('three RAMs are enough', () => {
  const board = simulatorAfter();
  board.ram.length = 3;
  board.type(`Q0,0,95\r${loading('FIM P7,18| JUN 95| ORG 95| DB 1')}Z`);
  expect(board.answer('N')).toBe(`!${BELL}`);
  expect(board.shown('L')).toBe('95');
  expect([...ramRegister(board, 11).subarray(14)]).toEqual([0, 1, 0, 0, 1, 2]);
});

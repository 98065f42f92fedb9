import { expect, test } from 'vitest';
import { Paper, PAPER_LINES } from '../../../src/main/emulator/bench/teletype/paper';
import { bytesOf } from '../../machine/operator';

function printed(text: string) {
  const paper = new Paper();
  bytesOf(text).forEach((byte) => paper.print(byte));
  return paper.roll;
}

test.each([
  ['RETURN alone overstrikes, and a blank erases nothing', 'ABC\r/ /', [['ABC', '/ /']]],
  ['a strike on clean paper is a first strike', 'A C\r B', [['ABC']]],
  ['LINE FEED leaves the carriage where it is', 'AB\nC', [['AB'], ['  C']]],
  ['characters pile up in column 72', `${'-'.repeat(71)}XYX`, [[`${'-'.repeat(71)}X`, `${' '.repeat(71)}Y`]]],
  ['lower case prints as capitals', 'abc{~', [['ABC[^']]],
  ['parity is ignored', '\xc8\xc9\x8d\x0a', [['HI'], []]],
  ['ESC, TAB, backspace, NUL and RUBOUT do nothing', 'A\x1bc\t\b\0\x7f\xffB', [['ACB']]],
])('%s', (_name, text, lines) => {
  expect(printed(text).lines).toEqual(lines);
});

test('the bell rings and prints nothing', () => {
  expect(printed('\x07\x07')).toMatchObject({ bells: 2, lines: [[]], column: 0 });
});

test('the roll keeps its newest lines, and does not grow for ever', () => {
  const { lines, firstLine } = printed(`${'\n'.repeat(3 * PAPER_LINES)}END`);
  expect(lines.length).toBeGreaterThanOrEqual(PAPER_LINES);
  expect(lines.length).toBeLessThan(1.1 * PAPER_LINES);
  expect([firstLine + lines.length - 1, lines.at(-1)]).toEqual([3 * PAPER_LINES, ['END']]);
});

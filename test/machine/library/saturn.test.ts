import { expect, test } from 'vitest';
import { LibraryOperator, SIGN_ON } from './library-operator';

const operator = new LibraryOperator('saturn');
const printed = operator.type('G100\r');
const rows = operator.bench.teletype.paper.roll.lines.slice(4, 25);
const strikesAt = (row: number, column: number) =>
  rows[row]
    .map((layer) => layer[column] ?? '')
    .join('')
    .trim();

test("it keeps to the teletype's characters and columns, and ends at the monitor", () => {
  expect(printed.split(/[\r\n]/).filter((pass) => !/^[ -_]{0,72}$/.test(pass))).toEqual([]);
  expect(printed.endsWith(`S A T U R N\r\n${SIGN_ON}`)).toBe(true);
});

test('the globe is lit from the upper left, and its night side is struck twice', () => {
  expect(strikesAt(5, 29)).toBe('.');
  expect(strikesAt(18, 44)).toBe('MW');
});

test('away from its edges, every place has the globe, a ring or neither, as the geometry says', () => {
  const seen = { globe: 0, ring: 0, sky: 0 };
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < 72; column++) {
      const [x, y, tilt] = [3 * column - 106, 5 * row - 50, (18 * Math.PI) / 180];
      const u = x * Math.cos(tilt) - y * Math.sin(tilt);
      const v = x * Math.sin(tilt) + y * Math.cos(tilt);
      const [globe, ring] = [Math.hypot(u, v), Math.hypot(u, 4 * v)];
      const isClear = ring < 64 || ring > 119;
      let kind: keyof typeof seen;
      if (ring > 79 && ring < 94 && (v > 0 || globe > 56)) kind = 'ring';
      else if (globe < 52 && (isClear || v < -1)) kind = 'globe';
      else if (globe > 56 && isClear) kind = 'sky';
      else continue;
      const ink = { globe: /^[.:+*OXHM]/, ring: /^=$/, sky: /^$/ }[kind];
      expect(strikesAt(row, column), `row ${row}, column ${column}`).toMatch(ink);
      seen[kind]++;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

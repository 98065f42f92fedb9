import { describe, expect, test } from 'vitest';
import { CALCULATOR_KEYS } from '../../../src/preload/protocol/machines/busicom';
import { Calculator, OVERFLOW } from './calculator';

const paperOf = (keys: string, switches = {}) => new Calculator(switches).press(keys).join(' | ');

const KEYS = [
  ['1234567890 #', '1234567890 #'],
  ['1 00 2 000 . 00 3 #', '1002000.003 #'],
  ['0007 # . 5 # 1.2.3 # . # 4. #', '7 # | 0.5 # | 1.23 # | 0 # | 4 #'],
  ['99999999999999 # .1234567890123 #', '99999999999999 # | 0.1234567890123 #'],
  ['1 SIGN 2 # 3 SIGN SIGN # 0 SIGN # 0 SIGN .5 #', '12 # (red) | 3 # | 0 # | 0.5 # (red)'],
  ['12.34 + 56.78 - =', '12.34 + | 56.78 - | 44.44 * (red)'],
  ['5 + + + = =', '5 + | 5 + | 5 + | 15 * | 0 *'],
  ['5 SIGN - =', '5 - (red) | 5 *'],
  ['5 - 5 + =', '5 - | 5 + | 0 *'],
  ['1 + 2 =', '1 + | 2 + | 3 *'],
  ['1 + 2 + # 77 # 4 + 9 ## =', '1 + | 2 + | 3 ◇ | 77 # | 4 + | 7 ◇ | 7 *'],
  ['12.3 * 4.56 =', '12.3 × | 4.56 = | 56.088 *'],
  ['5 * =', '5 × | 5 = | 25 *'],
  ['6 * / 3 =', '6 × | 6 ÷ | 3 = | 2 *'],
  ['2 * 3 / 4 = * 2 =', '2 × | 3 ÷ | 4 = | 1.5 * | 1.5 × | 2 = | 3 *'],
  ['1 + 2 * 3 = =', '1 + | 2 × | 3 = | 6 * | 1 *'],
  ['2 * 3 + 4 * 5 - =', '2 × | 3 = | 6 * | 6 + | 4 × | 5 = | 20 * | 20 - | 14 * (red)'],
  ['2 / 8 EX =', '2 ÷ | 2 Ex | 2 = | 4 *'],
  ['200 * 5 % 30 / 120 % 7 %', '200 × | 5 % | 10 * | 30 ÷ | 120 % | 25 * | 7 % | 0.07 *'],
  ['2 SQRT', '2 √ | 1.4142135623730 √'],
  ['3 * 16 SQRT =', '3 × | 16 √ | 4 √ | 4 = | 12 *'],
  ['0 SIGN SQRT', '0 √ | 0 √'],
  ['5 M+ 7 M- RM CM RM', '5 M+ | 7 M- | 2 R M (red) | 2 C M (red) | 0 R M'],
  ['2 * 3 M+ = * RM =', '2 × | 3 M+ | 3 = | 6 * | 6 × | 3 R M | 3 = | 18 *'],
  ['2 * 3 M=+ 8 / 4 M=- RM', '2 × | 3 = | 6 * | 6 M+ | 8 ÷ | 4 = | 2 * | 2 M- | 4 R M'],
  ['2 + 3 + M=+ = RM', '2 + | 3 + | 5 * | 5 M+ | 0 * | 5 R M'],
  ['1 + 2 * 9 CE 3 = =', '1 + | 2 × | 3 = | 6 * | 1 *'],
  ['4 M+ 1 + 2 * 9 C = EX RM', '4 M+ | 1 + | 2 × | 0 C | 0 * | 0 Ex | 4 R M'],
  ['1 FEED FEED 2 # FEED', ' |  | 12 # | '],
];

describe('the keys', () => {
  test.each(KEYS)('%s prints %s', (keys, paper) => {
    expect(paperOf(keys)).toBe(paper);
  });

  test('are all tried above', () => {
    const tried = KEYS.flatMap(([keys]) => keys.split(' ')).flatMap((word) =>
      /^[\d.]+$/.test(word) ? [word, ...word] : word,
    );
    expect(CALCULATOR_KEYS.filter((key) => !tried.includes(key))).toEqual([]);
  });

  /** Holds contacts closed, without the queue of keys: the columns of each line. */
  function holding(steps: Record<number, number>[]) {
    const calculator = new Calculator();
    calculator.runSectors(3);
    for (const columns of [...steps, {}]) {
      calculator.mechanism.keys.readColumns = (shifter) =>
        Object.entries(columns).reduce((all, [line, bits]) => ((shifter >> +line) & 1 ? all : all | bits), 0);
      calculator.runSectors(60);
    }
    return calculator.lines;
  }

  test('act once however long they are held, and not while two are down', () => {
    const [seven, four, nine, hash] = [{ 6: 1 }, { 6: 2 }, { 4: 1 }, { 2: 1 }];
    expect(holding([seven, {}, hash])).toEqual(['7 #']);
    expect(holding([{ 6: 3 }, {}, { ...seven, ...nine }, {}, four, {}, hash])).toEqual(['4 #']);
  });
});

describe('the switches', () => {
  test('pad items, round only results, and mark one that was rounded up', () => {
    expect(paperOf('5 + .004 + .004 + # =', { decimals: 2, rounding: 'round' })).toBe(
      '5.00 + | 0.004 + | 0.004 + | 5.01 ◇ | 5.01 ^ *',
    );
    expect(paperOf('1234567890123 M+', { decimals: 4, rounding: 'truncate' })).toBe('1234567890123.0 M+');
  });

  test('make it an overflow for a total to lose its cents, unless it floats', () => {
    const keys = '9999999999999 + .25 + #';
    expect(paperOf(keys, { decimals: 2, rounding: 'round' })).toBe(
      `9999999999999.0 + | 0.25 + | ${OVERFLOW}`,
    );
    expect(paperOf(keys)).toBe('9999999999999 + | 0.25 + | 9999999999999.2 ◇');
  });

  test('can be moved in the middle of a sum', () => {
    const calculator = new Calculator();
    calculator.press('2 / 3');
    calculator.mechanism.keys.setSwitches({ decimals: 3, rounding: 'round' });
    expect(calculator.press('=')).toEqual(['3 =', '0.667 ^ *']);
  });
});

test('the lamps show a memory that is not zero, an overflow, and a negative number', () => {
  const calculator = new Calculator();
  for (const [keys, lamps] of [
    ['5', []],
    ['SIGN', ['minus']],
    ['M+', ['memory', 'minus']],
    ['1', ['memory']],
    ['/ 0 =', ['memory', 'overflow']],
    ['C', ['memory']],
    ['5 M+', []],
    ['1 - =', ['minus']],
    ['* 0 *', []],
    ['3 M+ CM', []],
  ] as const) {
    calculator.press(keys);
    expect(calculator.litLamps, keys).toEqual(lamps);
  }
});

describe('an overflow', () => {
  test.each([
    '123456789012345',
    '123456789012 000',
    '1.23456789012345',
    '.00000000000001',
    '99999999999999 +',
    '99999999999999 M+',
    '10000000 * 10000000 =',
    '10000000 * 10000000 *',
    '10000000 * 10000000 +',
    '10000000 * 10000000 M=+',
    '99999999999999 / .1 =',
    '1 / 0 =',
    '0 / 0 %',
    '4 SIGN SQRT',
  ])('from %s shows, and spares the total and the memory', (keys) => {
    const calculator = new Calculator();
    calculator.press('7 + 8 M+');
    expect(calculator.press(keys).at(-1)).toBe(OVERFLOW);
    expect(calculator.litLamps).toEqual(['memory', 'overflow']);
    expect(calculator.press('CE # RM')).toEqual(['7 ◇', '8 R M']);
    expect(calculator.litLamps).toEqual(['memory']);
  });

  test('locks every key but CE, C and FEED', () => {
    const calculator = new Calculator();
    calculator.press('7 + 1 / 0 =');
    const locked = CALCULATOR_KEYS.filter((key) => key !== 'C' && key !== 'CE');
    expect(calculator.press(locked.join(' '))).toEqual(['']);
    expect(calculator.litLamps).toEqual(['overflow']);
    expect(calculator.press('C = 2 * 3 =')).toEqual(['0 C', '0 *', '2 ×', '3 =', '6 *']);
  });

  test('lets another divisor be tried after CE', () => {
    expect(paperOf('1 / 0 = CE 4 =')).toBe(`1 ÷ | 0 = | ${OVERFLOW} | 4 = | 0.25 *`);
  });
});

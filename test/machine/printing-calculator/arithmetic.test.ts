import { expect, test } from 'vitest';
import {
  type CalculatorSwitches,
  DECIMAL_PLACES,
  ROUNDINGS,
} from '../../../src/preload/protocol/machines/busicom';
import { Calculator, OVERFLOW } from './calculator';
import {
  fitted,
  FLOAT,
  type Fraction,
  fraction,
  negated,
  NO_ANSWER,
  product,
  quotient,
  root,
  sum,
} from './exact';

const ROUNDS = Number(process.env.INTELLEC_MODEL_RUNS ?? 2);
const SETTINGS = ROUNDINGS.flatMap((rounding) => DECIMAL_PLACES.map((decimals) => ({ decimals, rounding })));
const HUNDRED = fraction('100');

const keysOf = (number: string) => (number.startsWith('-') ? `${number.slice(1)} SIGN` : number);

/** A total or a step of a chain: cut to 14 digits, or else carrying its overflow on. */
const kept = (value: Fraction) => fitted(value, FLOAT)?.value ?? NO_ANSWER;

/** With the places fixed, a total may lose only digits beyond the first that is not printed. */
function tallied(value: Fraction, { decimals, rounding }: CalculatorSwitches) {
  const cut = kept(value);
  const isExact = cut.top * value.bottom === value.top * cut.bottom;
  return isExact || rounding === 'float' || cut.bottom > 10n ** BigInt(decimals) ? cut : NO_ANSWER;
}

/** For three numbers: the keys, the true answer, and the symbols after it. */
function sumsOf(numbers: string[], switches: CalculatorSwitches): [string, Fraction, string][] {
  const [a, b, c] = numbers.map(keysOf);
  const [x, y, z] = numbers.map(fraction);
  const added = (p: Fraction, q: Fraction) => tallied(sum(p, q), switches);
  return [
    [`${a} + ${b} + =`, added(x, y), '*'],
    [`${a} - ${b} + ${c} - =`, added(added(negated(x), y), negated(z)), '*'],
    [`${a} M+ ${c} M- RM`, added(x, negated(z)), 'R M'],
    [`${a} * ${b} =`, product(x, y), '*'],
    [`${a} / ${b} =`, quotient(x, y), '*'],
    [`${b} * ${c} / ${a} =`, quotient(kept(product(y, z)), x), '*'],
    [`${a} * ${c} %`, quotient(product(x, z), HUNDRED), '*'],
    [`${a} / ${c} %`, product(quotient(x, z), HUNDRED), '*'],
    [`${a} SQRT`, root(x), '√'],
  ];
}

function check(switches: CalculatorSwitches, numbers: string[]) {
  for (const [keys, answer, symbols] of sumsOf(numbers, switches)) {
    const result = fitted(answer, switches);
    const up = result?.isRaised && symbols === '*' ? '^ ' : '';
    const line = result ? `${result.text} ${up}${symbols}${result.isNegative ? ' (red)' : ''}` : OVERFLOW;
    expect(new Calculator(switches).press(keys).at(-1), `${keys} ${JSON.stringify(switches)}`).toBe(line);
  }
}

/** Of every length and size, and rich in the runs of digits that carry, borrow and tie. */
function seededNumbers(seed: number) {
  const below = (limit: number) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
  return () => {
    const alphabet = ['0123456789', '0123456789', '9', '09', '0015'][below(5)];
    const length = 1 + below(14);
    const digits = Array.from({ length }, () => alphabet[below(alphabet.length)]).join('');
    const whole = 1 + below(length);
    return `${below(4) ? '' : '-'}${digits.slice(0, whole)}${whole < length ? '.' : ''}${digits.slice(whole)}`;
  };
}

test.each(SETTINGS.map((switches, index) => ({ ...switches, seed: 1971 + index * 7919 })))(
  'seeded sums agree with exact arithmetic at $rounding, $decimals places',
  ({ seed, ...switches }) => {
    const next = seededNumbers(seed);
    for (let round = 0; round < ROUNDS; round++) check(switches, [next(), next(), next()]);
  },
);

test.each([
  ['99999999999999', '99999999999999', '0.0000000000001'],
  ['0.0000000000001', '0.0000000000001', '99999999999999'],
  ['99999999999999', '0.0000000000001', '1'],
  ['10000000000000', '10', '-0.1'],
  ['9999999.9999999', '1.0000000000001', '0.5'],
  ['0', '0', '0'],
  ['-1', '1', '-1'],
  ['152.2756', '0.005', '8'],
])('so do the extremes %s, %s and %s', (...numbers) => {
  check(FLOAT, numbers);
  check({ decimals: 0, rounding: 'round' }, numbers);
  check({ decimals: 8, rounding: 'round' }, numbers);
});

test('a result that only rounding makes too long is an overflow', () => {
  const keys = '15.5 * 6451612903225.8 =';
  expect(new Calculator({ decimals: 0, rounding: 'truncate' }).press(keys).at(-1)).toBe('99999999999999 *');
  expect(new Calculator({ decimals: 0, rounding: 'round' }).press(keys).at(-1)).toBe(OVERFLOW);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LibraryOperator, SIGN_ON } from './library-operator';

const ONE = 10n ** 20n;
const NINES = '9'.repeat(20);

function started() {
  const operator = new LibraryOperator('calculator', { ramKilobytes: 8 });
  operator.type('G100\r');
  return operator;
}

const calculator = started();

/** A count of units in the twentieth place, as the calculator prints it. */
function written(units: bigint): string {
  if (units < 0n) return written(-units).replace(/^(?=\d)/, '-');
  if (units >= ONE * ONE) return 'TOO LARGE';
  return `${units / ONE}.${String(units % ONE).padStart(20, '0')}`.replace(/\.?0*$/, '');
}

const numbers = fc
  .tuple(fc.integer({ min: 1, max: 40 }), fc.nat(40), fc.bigInt(-ONE * ONE + 1n, ONE * ONE - 1n))
  .map(
    ([digits, noughts, units]) => (units % 10n ** BigInt(digits)) * 10n ** BigInt(noughts % (41 - digits)),
  );

test.each([
  ['+', (a: bigint, b: bigint) => written(a + b)],
  ['-', (a: bigint, b: bigint) => written(a - b)],
  ['*', (a: bigint, b: bigint) => written((a * b) / ONE)],
  ['/', (a: bigint, b: bigint) => (b === 0n ? 'DIVISION BY ZERO' : written((a * ONE) / b))],
])('%s agrees with BigInt', (sign, expected) => {
  const agrees = fc.property(numbers, numbers, (a, b) => {
    expect(calculator.ask(written(a))).toBe(written(a));
    expect(calculator.ask(`ANS${sign}${written(b)}`)).toBe(expected(a, b));
  });
  fc.assert(agrees, { seed: 1974, numRuns: 20 });
});

test('a root is the largest number whose square is not too large', () => {
  const isRoot = fc.property(numbers, (signed) => {
    const units = signed < 0n ? -signed : signed;
    const [whole, fraction = ''] = calculator.ask(`SQR ${written(units)}`).split('.');
    const root = BigInt(whole + fraction.padEnd(20, '0'));
    return root ** 2n <= units * ONE && (root + 1n) ** 2n > units * ONE;
  });
  fc.assert(isRoot, { seed: 1974, numRuns: 20, examples: [[0n], [1n], [ONE * ONE - 1n]] });
});

test.each([
  ['.1+.2', '0.3'],
  ['2 + 3*4 - 6/4', '12.5'],
  ['10-4-3', '3'],
  ['(2+3)*-(4)', '-20'],
  ['sqr(3*3+4*4)+1', '6'],
  ['SQR 2', '1.4142135623730950488'],
  ['-0', '0'],
  ['007.', '7'],
  [`.${NINES}99`, `0.${NINES}`],
  [`${'1+('.repeat(17)}1${')'.repeat(17)}`, '18'],
  [`${NINES}+1`, 'TOO LARGE'],
  [`-${NINES}-1`, 'TOO LARGE'],
  [`${NINES}*${NINES}`, 'TOO LARGE'],
  [`1${NINES}`, 'TOO LARGE'],
  ['1/0', 'DIVISION BY ZERO'],
  ['SQR -4', 'ROOT OF A NEGATIVE'],
  ['(1', 'MISSING )'],
  ['1 2', 'OPERATOR EXPECTED'],
  ['1+', 'NUMBER EXPECTED'],
  ['.', 'NUMBER EXPECTED'],
  ['('.repeat(72), 'NUMBER EXPECTED'],
])('%s gives %s', (formula, answer) => {
  expect(calculator.ask(formula)).toBe(answer);
});

test('an error keeps ANS, and BYE returns to the monitor', () => {
  const operator = started();
  expect(['ANS', '6*7', '1/0', 'ANS'].map((line) => operator.ask(line))).toEqual([
    '0',
    '42',
    'DIVISION BY ZERO',
    '42',
  ]);
  expect(operator.type('BYE\r')).toBe(`BYE\r\n${SIGN_ON}`);
});

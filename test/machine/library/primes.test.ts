import { expect, test } from 'vitest';
import { LibraryOperator, SIGN_ON } from './library-operator';

function primesUpTo(limit: number) {
  const primes: number[] = [];
  for (let n = 2; n <= limit; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  return primes;
}

function started(ramKilobytes: 8 | 16 = 16) {
  const operator = new LibraryOperator('primes', { ramKilobytes });
  return { operator, most: Number(/2-(\d+)/.exec(operator.type('G100\r'))?.[1]) };
}

function expectPrimes(operator: LibraryOperator, limit: number) {
  const [list, rest] = operator.type(`${limit}\r`).split('\r\nIN ALL: ');
  const expected = primesUpTo(limit);
  expect(list.split(/\s+/).slice(1).map(Number)).toEqual(expected);
  expect(rest).toBe(`${expected.length}${SIGN_ON}`);
}

test.each([2, 3, 4, 9, 96, 97, 121])('the primes up to %i', (limit) => {
  expectPrimes(started().operator, limit);
});

test('the sieve takes all the memory that there is', () => {
  const { operator, most } = started(8);
  expect(started(16).most - most).toBe(2 * (0x36bf - 0x1fbf));
  expectPrimes(operator, most);
});

test('it asks again after a limit that it cannot take', () => {
  const { operator, most } = started();
  for (const limit of ['', '1', 'TEN', '10X', '65546', most + 1]) {
    expect(operator.type(`${limit}\r`)).toBe(`${limit}\r\nPRIMES UP TO (2-${most})? `);
  }
});

test('BREAK stops the printing', () => {
  const { operator } = started();
  operator.startTyping('9000\r');
  operator.runUntilPrinted(' 13');
  operator.pressBreak();
  expect(operator.settle()).toMatch(/^[\d ]{0,10}\r\nINTELLEC/);
});

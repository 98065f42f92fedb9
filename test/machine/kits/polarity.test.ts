import { expect, test } from 'vitest';
import { promSet } from '../../../src/main/formats/prom-set';
import { OWN_PROGRAMS } from '../../../src/main/host/own-programs';
import type { PromTarget } from '../../../src/preload/protocol';
import { KitOperator } from './kit-operator';
import { assembled4004, lines, SAYS_OK } from './programs';

const TWO_CHIPS = assembled4004(lines(`JUN 100H| ORG 100H\n`) + SAYS_OK);

/** A target for the chip in each socket. */
function fitted(image: typeof TWO_CHIPS, targetOf: (socket: number) => PromTarget | null) {
  const operator = new KitOperator('sim4-02');
  for (const { page } of promSet('test', image, 'sim4')) {
    const target = targetOf(page);
    if (target === null) continue;
    const { cells } = promSet('test', image, target).find((chip) => chip.page === page)!;
    operator.perform({ type: 'addChip', place: { in: 'kit', board: 'sim4-02', socket: page }, cells });
  }
  return operator;
}

test('chips burned for a SIM4 run, and nothing is said', () => {
  const operator = fitted(TWO_CHIPS, () => 'sim4');
  expect([operator.runOut(), operator.kit.diagnosis]).toEqual(['OK', null]);
});

test('chips burned with true bytes are run as their complement', () => {
  const operator = fitted(TWO_CHIPS, () => 'intellec8');
  expect([...operator.kit.board.program.subarray(0, 2)]).toEqual([0xbe, 0xff]);
  expect(operator.runFor(5)).not.toContain('OK');
  expect(operator.kit.diagnosis).toMatch(/^The chips seem to be burned in the wrong polarity.*target sim4/);
});

test('one wrong chip, an empty socket and a blank chip are each named', () => {
  expect(fitted(TWO_CHIPS, (socket) => (socket === 1 ? '4289' : 'sim4')).kit.diagnosis).toMatch(
    /^The chip in socket 1 seems to be burned in the wrong polarity/,
  );
  const operator = fitted(TWO_CHIPS, (socket) => (socket === 0 ? 'sim4' : null));
  expect(operator.kit.diagnosis).toBe('The program goes to socket 1, which is empty.');
  operator.perform({ type: 'addChip', place: { in: 'kit', board: 'sim4-02', socket: 1 } });
  expect(operator.kit.diagnosis).toBe('The program goes to socket 1, where the chip is blank.');
});

test('a chip that the program does not reach is not blamed', () => {
  const image = assembled4004(`${SAYS_OK}\n ORG 100H\n BBL 0`);
  expect(fitted(image, (socket) => (socket === 0 ? '4289' : 'sim4')).kit.diagnosis).toMatch(
    /^The chip in socket 0/,
  );
});

test.each(OWN_PROGRAMS.filter(({ machines }) => machines.includes('sim4-02')))(
  'the polarity of $name is told either way',
  ({ image }) => {
    expect(fitted(image, () => 'sim4').kit.diagnosis).toBeNull();
    expect(fitted(image, () => '4289').kit.diagnosis).toContain('wrong polarity');
  },
);

import { expect, test } from 'vitest';
import { requireOwnProgram } from '../../src/main/host/own-programs';
import { KitOperator } from '../machine/kits/kit-operator';

test('a line that began with text is not said to have had none', () => {
  // The calculator finds the start bit on TEST and the rest on ROM port 0, so here it echoes every key as RUBOUT.
  const operator = new KitOperator('4289', requireOwnProgram('calculator').source);
  operator.startTyping('12+34=');
  operator.runOut();
  expect(operator.bench.teletype.paper.text()).toContain('4004 CALCULATOR');
  expect(operator.bench.machines['4289'].serialPorts.teletype.advice({ isFinal: true })?.text).toBe(
    'text came on ram0.0 at 110 baud, and then 6 characters that are not legible; the keys go to test alone, and the program reads test and rom0',
  );
});

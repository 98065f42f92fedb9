// On the whole bench, with every cycle run, as `intellec kit` does it.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { busicom } from '../../../src/main/emulator/machines/busicom/definition';
import { KitOperator } from '../kits/kit-operator';
import { FIRMWARE } from './calculator';

const MANUAL = readFileSync(new URL('../../../docs/printing-calculator.md', import.meta.url), 'utf8');
const EXAMPLES = [
  ...MANUAL.matchAll(/^\$ npx intellec kit busicom --rom printing-calculator (.*)\n([^$`]*)/gm),
];
const { actionsFor, printed } = busicom.commandLine;

/** It returns only once the calculator has been found idle. */
function paperAfter(options: Record<string, string>) {
  const operator = new KitOperator('busicom');
  operator.perform({ type: 'fitKitProgram', name: 'printing-calculator', image: FIRMWARE });
  const machine = operator.bench.machines.busicom;
  for (const action of actionsFor!(options)) machine.perform(action);
  operator.runOut();
  return printed!(machine).lines;
}

test('every command in the manual is tried', () => {
  expect(EXAMPLES.length).toBeGreaterThan(0);
  expect(EXAMPLES).toHaveLength(MANUAL.match(/^\$ /gm)!.length);
});

test.each(EXAMPLES.map(([, flags, paper]) => [flags, paper]))(
  '%s prints what the manual shows',
  (flags, paper) => {
    const options = [...flags.matchAll(/--(\w+) (?:"(.*?)"|(\S+))/g)].map(([, name, quoted, word]) => [
      name,
      quoted ?? word,
    ]);
    expect(paperAfter(Object.fromEntries(options))).toEqual(paper.trimEnd().split('\n'));
  },
);

test('--keys takes the signs on the keys for their names', () => {
  expect(actionsFor!({ keys: '1 × ÷ − M− M=− √ ◇' })).toEqual(actionsFor!({ keys: '1 * / - M- M=- SQRT #' }));
  expect(() => actionsFor!({ keys: '1 ±' })).toThrow('there is no key ±');
});

test('the firmware fits the five sockets, in as many bytes as the manual says', () => {
  const { segments } = FIRMWARE;
  expect(Math.max(...segments.map(({ address, bytes }) => address + bytes.length))).toBeLessThanOrEqual(
    5 * 256,
  );
  const used = segments.reduce((total, { bytes }) => total + bytes.length, 0);
  expect(MANUAL).toContain(`${used.toLocaleString('en')} of the`);
});

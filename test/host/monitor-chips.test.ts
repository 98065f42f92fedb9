import { expect, test } from 'vitest';
import { writeIntelHex } from '../../src/main/formats/intel-hex';
import { atTheWindow } from './at-the-window';
import { scratchFolder } from './scratch-folder';

/** Each byte is the number of its page. */
const pages = (first: number, count: number) =>
  Uint8Array.from({ length: 256 * count }, (_, at) => first + (at >> 8));
const hex = (address: number, bytes: Uint8Array) => writeIntelHex({ segments: [{ address, bytes }] });

async function fit(name: string, contents: string | Uint8Array, confirms = false) {
  const window = atTheWindow();
  await window.ask({ type: 'fitMonitorDump' }, scratchFolder({ [name]: contents })(name), confirms);
  return {
    ...window,
    at: (...addresses: number[]) => addresses.map((address) => window.bench.machines.mod80.peek(address)),
  };
}

test('restoring the monitor replaces the chips that are missing or wrong, and starts it', async () => {
  const { ask, bench, run, view } = atTheWindow();
  await ask({ type: 'discardChip', id: 1 });
  await ask({ type: 'addChip', place: { in: 'card', socket: 12 }, label: 'Mine', cells: pages(1, 1) });
  expect(view().hint).toContain('Restore the Monitor');
  await ask({ type: 'chooseOwnProgramToBurn', name: 'chaser' });
  await ask({ type: 'setBurnChoices', target: 'sim4', dialect: null, from: null });
  await expect(ask({ type: 'startBurning' })).rejects.toThrow('Restore the Monitor');

  for (let twice = 0; twice < 2; twice++) await ask({ type: 'restoreMonitor' });
  await ask({ type: 'paste', terminal: 'teletype', text: 'H1,2\r' });
  run(8);
  expect(bench.teletype.paper.text()).toMatch(/0003 FFFF\n\.$/);
  const loose = bench.chips.chips.filter(({ place }) => place.in === 'drawer');
  expect([loose.map(({ label }) => label), view().hint]).toEqual([['Monitor 3C00H', 'Mine'], null]);
});

test.each([
  ['raw.bin', pages(0x38, 8)],
  ['from-0.hex', hex(0, pages(0x38, 8))],
  ['placed.hex', hex(0x3800, pages(0x38, 8))],
  ['card.hex', hex(0x3000, pages(0x30, 16))],
])('the dump %s is fitted unasked', async (name, contents) => {
  const { at, questions } = await fit(name, contents);
  expect([at(0x3800, 0x3fff), questions]).toEqual([[0x38, 0x3f], []]);
});

test.each([
  ['card.bin', pages(0x30, 16)],
  ['card.hex', hex(0, pages(0x30, 16))],
])('%s, of the whole card, is offered a place at 3000H', async (name, contents) => {
  const { at, questions } = await fit(name, contents, true);
  expect([at(0x3000, 0x3800, 0x3fff), questions]).toEqual([
    [0x30, 0x38, 0x3f],
    [expect.stringContaining('whole PROM card')],
  ]);
  expect((await fit(name, contents)).bench.chips.chips).toHaveLength(8);
});

test.each([
  ['one-chip.bin', pages(0x38, 1)],
  ['low.hex', hex(0x3000, pages(0x30, 8))],
  ['late.hex', hex(0x3801, pages(0x38, 8).subarray(1))],
  ['large.bin', pages(0, 32)],
])('%s does not cover the monitor, and is refused', async (name, contents) => {
  await expect(fit(name, contents, true)).rejects.toThrow('a monitor covers 3800H-3FFFH');
});

test('a dump that falls a little short is asked about', async () => {
  const { questions, bench } = await fit('short.bin', pages(0x38, 8).subarray(0, 2000));
  expect([questions, bench.chips.chips.length]).toEqual([[expect.stringContaining('2000 of the 2048')], 8]);
});

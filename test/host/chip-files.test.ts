// The window reads and writes the same chip files as the command line, and passes on the readers' warnings.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as shown from '../../src/renderer/proms/checksums';
import { checksumInWords } from '../../src/main/formats/chip-types';
import { CHIP_NAMES, sumOf } from '../../src/preload/protocol';
import { atTheWindow } from './at-the-window';
import { scratchFolder } from './scratch-folder';

const patchedAt = (page: string, sums: string[]) =>
  `:03${page}0000010203${sums[0]}\n:01${page}010009${sums[1]}\n:00000001FF\n`;
const PATCHED = patchedAt('01', ['F6', 'F4']);

test.each([
  [{ type: 'openChip', place: { in: 'drawer' } }, PATCHED],
  [{ type: 'loadImageFile', address: 0 }, PATCHED],
  [{ type: 'fitImageFile', socket: 0 }, patchedAt('31', ['C6', 'C4'])],
  [{ type: 'openKitProgram', address: 0 }, PATCHED],
  [{ type: 'openTape', reader: 'fast' }, PATCHED],
  [{ type: 'dropTape', reader: 'fast', name: 'p.hex', bytes: new TextEncoder().encode(PATCHED) }, ''],
])('an overlap is told of: %#', async (request, contents) => {
  const { ask, live } = atTheWindow();
  await ask(request, scratchFolder({ 'p.hex': contents })('p.hex'));
  expect(live.control.notice).toMatchObject({
    kind: 'warning',
    text: expect.stringContaining('p.hex:2: warning: this record overlaps'),
  });
});

test("a list takes the window's address, and a dump its name's unless a socket is chosen", async () => {
  const path = scratchFolder({
    'list.txt': 'D5, 40\n',
    'chip_3100.txt': `0000 ${'A5 '.repeat(16)}\n*\n0100\n`,
  });
  const { ask, bench } = atTheWindow();
  await ask({ type: 'loadImageFile', address: 0x200 }, path('list.txt'));
  await ask({ type: 'fitImageFile', socket: 0 }, path('chip_3100.txt'));
  await ask({ type: 'fitImageFile', socket: 3 }, path('chip_3100.txt'));
  const bytes = [0x200, 0x3000, 0x3100, 0x3300].map(
    (address) => bench.machines.mod80.memory.visible[address],
  );
  expect(bytes).toEqual([0xd5, 0, 0xa5, 0xa5]);
});

async function planned() {
  const path = scratchFolder({ 'two.asm': ' NOP\n LDM 5\n ORG 400H\n BBL 1\n', 'out/note': '' });
  const window = atTheWindow();
  await window.ask({ type: 'openProgramToBurn' }, path('two.asm'));
  await window.ask({ type: 'setBurnChoices', target: '4289-inverted', dialect: null, from: null });
  return { ...window, path, saved: (name: string) => new Uint8Array(readFileSync(path(`out/${name}`))) };
}

test("a program's files are saved for a larger chip, with the checksums that its plan shows", async () => {
  const { ask, path, saved, view } = await planned();
  await ask({ type: 'saveProgramChips', format: 'bin', chip: '2716' }, path('out'));
  const cells = Object.assign(new Uint8Array(2048).fill(0xff), { 1: 0x2a, 0x400: 0x3e });
  expect(saved('two-0.bin')).toEqual(cells);
  expect(view().burn.plan.sums['2716']).toEqual([{ page: 0, sum: 2046 * 0xff + 0x2a + 0x3e }]);
});

test("a burned set's files have the checksums that its card shows, for every chip", async () => {
  const { ask, path, saved, bench, live, runUntil } = await planned();
  await ask({ type: 'startBurning' });
  runUntil(() => live.burner.view.job === null);
  const pages = bench.chips.chips.flatMap(({ set, cells }) =>
    set ? { page: set.page, sum: sumOf(cells) } : [],
  );
  for (const chip of CHIP_NAMES) {
    await ask({ type: 'saveSet', id: 1, format: 'bin', chip }, path('out'), true);
    const sums = shown.sumsAs(chip, pages);
    expect(sums.map(({ page }) => page)).toEqual(chip === '1702A' || chip === '2708' ? [0, 4] : [0]);
    for (const { page, sum } of sums)
      expect(checksumInWords(saved(`two-${page}.bin`))).toBe(`checksum ${shown.checksumOf(sum)}`);
  }
  expect([0, 1, 2, 0x100, 0x400].map((at) => saved('two-0.bin')[at])).toEqual([0xff, 0x2a, 0, 0xff, 0x3e]);
  expect(live.control.notice).toMatchObject({
    kind: 'warning',
    text: expect.stringContaining('already: two-4.bin'),
  });

  await ask({ type: 'saveSet', id: 1, format: 's19' }, path('out'));
  expect(readdirSync(path('out'))).toEqual(expect.arrayContaining(['two-0.s19', 'two-4.s19']));
  expect(readFileSync(path('out/two-4.s19'), 'latin1')).toContain('S11300003E00');
});

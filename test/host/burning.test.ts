import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { BurnTarget } from '../../src/preload/protocol';
import { atTheWindow } from './at-the-window';
import { scratchFolder } from './scratch-folder';

const TWO_PAGES = ' NOP\n LDM 5\n ORG 100H\n BBL 1\n';

async function planning(name: string, contents: string | Uint8Array, target: BurnTarget) {
  const path = scratchFolder({ [name]: contents, 'out/note': '' });
  const window = atTheWindow();
  await window.ask({ type: 'openProgramToBurn' }, path(name));
  await window.ask({ type: 'setBurnChoices', target, dialect: null, from: null });
  const finish = () => window.runUntil(() => window.live.burner.view.job === null);
  const drawer = () => window.bench.chips.chips.filter(({ place }) => place.in === 'drawer');
  return {
    ...window,
    path,
    finish,
    drawer,
    burn: async () => (await window.ask({ type: 'startBurning' }), finish()),
  };
}

test.each([
  ['sim4', [0xff, 0x2a, 0x00], 0x3e],
  ['4289', [0x00, 0xd5, 0x00], 0xc1],
  ['4289-inverted', [0xff, 0x2a, 0x00], 0x3e],
] as const)('a set for %s ends up labelled in the drawer, in its polarity', async (target, first, second) => {
  const { burn, drawer, bench } = await planning('two.asm', TWO_PAGES, target);
  await burn();
  expect(drawer().map(({ label, set }) => [label, set?.target])).toEqual([
    ['two-0', target],
    ['two-1', target],
  ]);
  expect([[...drawer()[0].cells.subarray(0, 3)], drawer()[1].cells[0]]).toEqual([first, second]);
  expect(bench.machines.mod80.panel.switches['PRGM PROM PWR']).toBe(false);
});

test('a set for the Intellec is fitted on the card and runs', async () => {
  const { burn, ask, bench, runUntil } = await planning(
    'rom.asm',
    ' ORG 3100H\n MVI A,42\n OUT 0FFH\n HLT',
    'intellec8',
  );
  await burn();
  await ask({ type: 'plugSet', id: 1, board: 'card' });
  await ask({ type: 'paste', terminal: 'teletype', text: 'G3100\r' });
  runUntil(() => bench.machines.mod80.runner.isHalted);
  expect(bench.machines.mod80.io.lampLatch).toBe(42);
  await expect(ask({ type: 'plugSet', id: 1, board: 'sim4-01' })).rejects.toThrow('no socket for this page');
});

test('a blank chip in the socket is used; one that is not blank stops the job before it begins', async () => {
  const { ask, burn, bench, drawer } = await planning('two.asm', TWO_PAGES, 'sim4');
  await ask({
    type: 'addChip',
    place: { in: 'programmer' },
    label: 'Used',
    cells: new Uint8Array(256).fill(1),
  });
  const before = bench.save();
  await expect(burn()).rejects.toThrow('Used, in the programming socket, is not blank');
  expect(bench.save()).toEqual(before);
  await ask({ type: 'addChip', place: { in: 'programmer' }, part: '1602A' });
  await burn();
  expect(drawer().map(({ label, part }) => `${label} ${part}`)).toEqual([
    'Used 1702A',
    'two-0 1602A',
    'two-1 1702A',
  ]);
});

test.each([
  ['big.bin', new Uint8Array(4097), /too large/],
  ['cut.hex', ':01000000AA55\n:01000000BB44\n', /cut\.hex:2.*cut short/],
  ['tape.bnpf', 'BPPPPNNNNF', /choose the board that it was made for/],
])('%s gets no plan, but a reason', async (name, contents, reason) => {
  const { view, burn, drawer } = await planning(name, contents, 'sim4');
  expect(view().burn).toMatchObject({ plan: null, problem: expect.stringMatching(reason) });
  await expect(burn()).rejects.toThrow(reason);
  expect(drawer()).toEqual([]);
});

test('BNPF is burned once its polarity is named, and a malformed word is refused', async () => {
  const choices = { type: 'setBurnChoices', target: '4289', dialect: null, from: 'sim4' } as const;
  const good = await planning('tape.bnpf', 'BPPPPNNNNF', '4289');
  await good.ask(choices);
  await good.burn();
  expect(good.drawer()[0].cells[0]).toBe(0x0f);
  const bad = await planning('tape.bnpf', 'BPPPPNNNNF\nBPPXF', '4289');
  await bad.ask(choices);
  expect(bad.view().burn.problem).toMatch(/tape\.bnpf:2: error/);
});

test('if the power is switched off meanwhile, the job stops and labels nothing', async () => {
  const { ask, live, runUntil, finish, drawer } = await planning('two.asm', TWO_PAGES, 'sim4');
  await ask({ type: 'startBurning' });
  runUntil(() => live.burner.view.job?.step === 'burning');
  await ask({ type: 'setSwitch', name: 'PRGM PROM PWR', on: false });
  finish();
  expect([live.control.notice, drawer()]).toEqual([
    expect.objectContaining({ kind: 'error', text: expect.stringContaining('stopped at two-0') }),
    [],
  ]);
});

test('a set is saved for the AT4004 as true bytes, and replaces no file unasked', async () => {
  const { ask, burn, path, questions } = await planning('two.asm', TWO_PAGES, 'sim4');
  await burn();
  await ask({ type: 'saveSet', id: 1, format: 'at4004' }, path('out'));
  expect(readdirSync(path('out')).sort()).toEqual(['note', 'two.bin', 'two.txt']);
  await ask({ type: 'labelChip', id: 9, label: 'x', set: { id: 2, name: 'two', target: '4289', page: 0 } });
  await ask({ type: 'saveSet', id: 2, format: 'at4004' }, path('out'));
  expect([questions, [...readFileSync(path('out/two.bin')).subarray(0, 2)]]).toEqual([
    [expect.stringContaining('already has two.bin')],
    [0x00, 0xd5],
  ]);
});

test('a burn starts from any state of the teletype and the panel, and punches nothing', async () => {
  const { ask, burn, bench, drawer } = await planning('two.asm', TWO_PAGES, 'sim4');
  await ask({ type: 'setTeletypeMode', mode: 'OFF' });
  await ask({ type: 'setReaderLever', lever: 'STOP' });
  await ask({ type: 'setPunch', on: true });
  await ask({ type: 'setSwitch', name: 'POWER', on: false });
  await ask({ type: 'paste', terminal: 'teletype', text: 'G0\r' });
  await ask({ type: 'pause' });
  await burn();
  expect([drawer().length, bench.teletype.punch.frames.length]).toEqual([2, 0]);
});

test('a chip that takes other bytes than the program is not labelled, although C passes it', async () => {
  const { ask, live, runUntil, finish, drawer } = await planning('two.asm', TWO_PAGES, 'sim4');
  await ask({ type: 'startBurning' });
  runUntil(() => live.burner.view.job?.step === 'burning');
  await ask({
    type: 'setMemory',
    processor: 'intellec',
    space: 'data',
    address: 0x10ff,
    values: Uint8Array.of(1),
  });
  finish();
  expect([live.control.notice.text, drawer()]).toEqual([
    expect.stringContaining('does not hold the program'),
    [],
  ]);
});

test('the number of a set that was thrown away is not given again, after a launch too', async () => {
  const first = await planning('two.asm', TWO_PAGES, 'sim4');
  await first.burn();
  const { ask, live, burn, drawer } = await planning('two.asm', TWO_PAGES, 'sim4');
  live.restore(first.live.save());
  for (const { id } of drawer()) await ask({ type: 'discardChip', id });
  await burn();
  await ask({ type: 'undo' });
  expect(drawer().map(({ set }) => set.id)).toEqual([1, 2, 2]);
});

test('the plan says which reading a source was given, if not the usual one', async () => {
  const cautions = async (text: string) => (await planning('a.asm', text, '4289')).view().burn.plan.cautions;
  expect(await cautions(' cpu 4040\n nop\n')).toEqual([
    expect.stringContaining('note: read for the 4040 in the dialect asl'),
  ]);
  expect(await cautions(' NOP\n')).toEqual([]);
});

test('nothing takes the place of the program while it is being burned', async () => {
  const { ask, finish, view } = await planning('two.asm', TWO_PAGES, 'sim4');
  await ask({ type: 'startBurning' });
  for (const request of [
    { type: 'chooseOwnProgramToBurn', name: 'chaser' },
    { type: 'setBurnChoices', target: '4289', dialect: null, from: null },
    { type: 'startBurning' },
    { type: 'restoreMonitor' },
    { type: 'fitMonitorDump' },
    { type: 'startLesson', lesson: 0 },
  ] as const)
    await expect(ask(request)).rejects.toThrow('a set is being burned');
  finish();
  expect(view()).toMatchObject({ burn: { name: 'two.asm', target: 'sim4' }, notice: { kind: 'done' } });
});

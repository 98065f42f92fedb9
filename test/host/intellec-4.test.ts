// The Intellec 4s, and the other machines that get their chips when first used, as members of the bench.

import { describe, expect, test } from 'vitest';
import { withoutGaps } from '../../src/main/formats/image-builder';
import { complementOf } from '../../src/main/formats/prom-target';
import { ownMonitor } from '../../src/main/host/own-programs';
import { operate, programmerPlaceOf } from '../../src/preload/protocol';
import { assembled4004, fastEcho, lines, withTeletype } from '../machine/kits/programs';
import { scopeOf } from './at-the-scope';
import { atTheWindow } from './at-the-window';
import { atTheWorkbench } from './at-the-workbench';
import { launch } from './saving/benches';
import { scratchFolder } from './scratch-folder';

const SHOWS_9 = lines('NOP| FIM P0,50H| SRC P0| LDM 8| IAC| WRR\nHERE: JUN HERE');

describe.each(['mod4', 'mod40'] as const)('the %s', (machine) => {
  async function withSource(text = SHOWS_9) {
    const desk = await atTheWorkbench({ 'p.asm': text });
    await desk.ask({ type: 'plugTeletype', into: machine });
    return { ...desk, face: () => desk.view().machines[machine] };
  }

  test('runs the workbench’s program from RAM, and after Burn and run from its PROM card, twice', async () => {
    const { ask, run, face, finishBurn, edit, drawer, live } = await withSource();
    await ask({ type: 'runSource', stopAtStart: false, machine });
    run(0.1);
    expect([face().bank, face().romOutputs[5]]).toEqual(['RAM', 9]);
    for (const value of [3, 5]) {
      await edit(SHOWS_9.replace('LDM 8', `LDM ${value - 1}`));
      await ask({ type: 'burnAndRun', machine });
      finishBurn();
      run(0.1);
      expect([face().bank, face().romOutputs[5], drawer()]).toEqual(['PROM', value, []]);
      expect(live.bench.cables.teletype.machine.name).toBe(machine);
    }
  });

  test('stops at a line’s breakpoint, is wound back, and shows the next cycle on its lamps', async () => {
    const { ask, run, face, edit, settle, view } = await withSource();
    await edit(SHOWS_9, [7]);
    await ask({ type: 'runSource', stopAtStart: false, machine });
    run(0.1);
    expect([view().debugger.machine, view().debugger.isStopped, face().instruction]).toEqual([
      machine,
      true,
      'JUN 07H',
    ]);
    await ask({ type: 'stepBack', by: 'line' });
    settle();
    expect([face().instruction, face().romOutputs[5], face().processor.accumulator]).toEqual(['WRR', 0, 9]);
  });

  test('has its prompt decoded on the scope', async () => {
    const desk = atTheWindow();
    await desk.ask({ type: 'startMonitor', machine });
    desk.run(0.6);
    const scope = scopeOf(desk);
    await scope.open(machine);
    await desk.ask({ type: 'zoomScope', factor: 4, about: null });
    expect(scope.text('Serial out')).toBe('\r\n.');
  });

  test('is saved in mid-burn, and goes on to the same chip', async () => {
    const folder = scratchFolder()('');
    const first = launch(folder);
    first.perform(
      { type: 'startMonitor', machine },
      { type: 'loadImage', machine, name: 'p', image: assembled4004(SHOWS_9) },
      { type: 'addChip', place: programmerPlaceOf(machine) },
      operate(machine, { type: 'setSwitch', name: 'PRGM PROM PWR', on: true }),
    );
    first.type('P0,8,0\r', 3);
    await first.work.save();
    const second = launch(folder);
    const cells = () => second.bench.chips.chipAt(programmerPlaceOf(machine))!.cells.slice(0, 9);
    expect(cells().at(-1)).toBe(0);
    second.run(5);
    expect([cells(), second.paper().slice(-10)]).toEqual([
      withoutGaps(assembled4004(SHOWS_9)).bytes,
      '.P0,8,0\n\n.',
    ]);
  });
});

test('a source for the 4040 is said to be so on a MOD 4, and not on a MOD 40', async () => {
  const { ask, live } = await atTheWorkbench({ 'p.asm': ' CPU 4040\n OR4\n HLT\n' });
  await ask({ type: 'runSource', stopAtStart: false, machine: 'mod40' });
  expect(live.control.notice?.text ?? '').not.toContain('source for the 4040');
  await ask({ type: 'runSource', stopAtStart: false, machine: 'mod4' });
  expect(live.control.notice?.text).toContain('p.asm is a source for the 4040, and the MOD 4 has a 4004');
});

describe("a user's monitor", () => {
  const SAYS_HI =
    withTeletype("FIM P1,'H'| JMS PUT| FIM P1,'I'| JMS PUT\nHERE: JUN HERE") + lines('| ORG 3FFH| DB 0');
  const trueBytes = withoutGaps(assembled4004(SAYS_HI)).bytes;
  const chip = (page: number) => complementOf(trueBytes.subarray(256 * page, 256 * page + 256));
  const pathOf = scratchFolder.bind(null, {
    'true.bin': trueBytes,
    'reads.bin': complementOf(trueBytes),
    ...Object.fromEntries([0, 1, 2, 3].map((page) => [`a${page + 8}.bin`, chip(page)])),
  });

  async function fitted(names: string[], confirms = false) {
    const [desk, path] = [atTheWindow(), pathOf()];
    await desk.ask({ type: 'tearOffPaper', terminal: 'teletype' });
    await desk.ask({ type: 'fitMonitorDump', machine: 'mod4' }, names.map(path), confirms);
    desk.run(1);
    return { ...desk, paper: () => desk.bench.teletype.paper.text().trim() };
  }

  test.each([[['true.bin']], [['a10.bin', 'a8.bin', 'a11.bin', 'a9.bin']]])(
    'runs from %j, until ours is restored',
    async (names) => {
      const { paper, questions, ask, run } = await fitted(names);
      expect([paper(), questions]).toEqual(['HI', []]);
      await ask({ type: 'restoreMonitor', machine: 'mod4' });
      run(1);
      expect(paper()).toBe('HI\n.');
    },
  );

  test('that is the wrong way up is asked about, and fitted only if the user agrees', async () => {
    const refused = await fitted(['reads.bin']);
    expect([refused.paper(), refused.questions]).toEqual(['', [expect.stringContaining('only inverted')]]);
    expect((await fitted(['reads.bin'], true)).paper()).toBe('HI');
  });

  test('with a chip missing is refused', async () => {
    await expect(fitted(['a8.bin', 'a9.bin', 'a10.bin'])).rejects.toThrow('4 chips, and 3 files');
    await expect(fitted(['a8.bin'])).rejects.toThrow('choose all 4 files at once');
  });
});

describe('the chips that a machine comes with', () => {
  const labelsOf = ({ bench }, machine: string) =>
    bench.chips.chips.filter(({ place }) => place.machine === machine).map(({ label }) => label);

  test('come once, when it is first used, and the monitor’s hold the complement', async () => {
    const desk = atTheWindow();
    expect(desk.bench.chips.chips).toHaveLength(8);
    await desk.ask({ type: 'setPower', machine: 'mod4', on: true });
    const first = desk.bench.chips.find({ in: 'socket', machine: 'mod4', socket: 16 })!;
    expect(complementOf(first.cells)).toEqual(withoutGaps(ownMonitor('mod4')!).bytes.slice(0, 256));
    for (const id of [9, 10, 11, 12]) await desk.ask({ type: 'moveChip', id, place: { in: 'drawer' } });
    await desk.ask({ type: 'startMonitor', machine: 'mod4' });
    expect([labelsOf(desk, 'mod4'), desk.view().hints.mod4?.remedy.label]).toEqual([
      [],
      'Restore the monitor',
    ]);
  });

  test("make the Busicom calculate, and give way to a user's ROM", async () => {
    const desk = atTheWindow();
    await desk.ask({ type: 'setPower', machine: 'busicom', on: true });
    await desk.ask(operate('busicom', { type: 'pressKeys', keys: ['6', '*', '7', '='] }));
    desk.run(5);
    expect(desk.view().calculatorPaper.map(({ columns }) => columns.join('').trim())).toContain('42  *');
    await desk.ask(
      { type: 'runProgramFile', machine: 'busicom', address: 0 },
      scratchFolder({ 'rom.asm': SHOWS_9 })('rom.asm'),
    );
    expect(labelsOf(desk, 'busicom')).toEqual(['rom.asm page 0']);
  });

  test("never displace a user's own", async () => {
    const desk = atTheWindow();
    await desk.ask({
      type: 'addChip',
      place: { in: 'socket', machine: 'busicom', socket: 4 },
      label: 'Mine',
    });
    await desk.ask({ type: 'chooseKit', board: 'busicom' });
    expect(labelsOf(desk, 'busicom')).toEqual(['Mine']);
  });
});

test('the hint for a line that is set wrongly leads, a button at a time, to legible text', async () => {
  const path = scratchFolder({ 'p.asm': fastEcho('test', '/rom4.2') });
  const { ask, run, view, bench } = atTheWindow();
  await ask({ type: 'runProgramFile', machine: '4289', address: 0 }, path('p.asm'));
  const labels: string[] = [];
  for (run(1); view().hints['4289'] && labels.length < 5; run(1)) {
    const { label, request, afterwards } = view().hints['4289']!.remedy;
    labels.push(label);
    await ask(request);
    await ask(afterwards!);
  }
  await ask({ type: 'type', terminal: 'crt', text: 'ok' });
  run(1);
  expect(labels).toEqual(['Set 2400 baud and reset', 'Listen there and reset']);
  expect(bench.crt.paper.text()).toMatch(/ready>ok$/);
});

test('a set is burned although the MOD 80’s line had been set to another rate', async () => {
  const { ask, burn, view } = await atTheWorkbench({ 'p.asm': SHOWS_9 });
  await ask({ type: 'setBaud', machine: 'mod80', baud: 9600 });
  expect([await burn(), view().baud]).toEqual([1, 110]);
});

test('a chip that is being burned by hand is neither saved nor abandoned unawares', async () => {
  const { ask, run, bench, path, read, live } = await atTheWorkbench({ 'p.asm': SHOWS_9 });
  await ask({ type: 'startMonitor', machine: 'mod4' });
  await ask({ type: 'addChip', place: programmerPlaceOf('mod4'), label: 'Mine' });
  await ask(operate('mod4', { type: 'setSwitch', name: 'PRGM PROM PWR', on: true }));
  await ask({ type: 'paste', terminal: 'teletype', text: 'I0,7\rP0,7,0\r' });
  run(4);
  const { id } = bench.chips.find(programmerPlaceOf('mod4'))!;
  await expect(ask({ type: 'saveChip', id }, path('mine.bin'))).rejects.toThrow('still being burned');
  for (const request of [{ type: 'burnAndRun' }, { type: 'runSource', stopAtStart: false }])
    await expect(ask({ ...request, machine: 'mod4' })).rejects.toThrow('the MOD 4 is burning Mine');
  while (!bench.isIdle) run(0.1);
  await ask({ type: 'saveChip', id }, path('mine.bin'));
  expect([read('mine.bin').slice(0, 9), live.control.notice?.text]).toEqual([
    '\xff'.repeat(8) + '\0',
    'Saved mine.bin.',
  ]);
});

test('each SIM4 offers the tools that it has sockets for', async () => {
  const { ask, view } = atTheWindow();
  const toolsOf = async (board: string) => (
    await ask({ type: 'chooseKit', board }),
    view()
      .kit.programs.slice(2)
      .map(({ name }) => name)
  );
  expect(await toolsOf('sim4-01')).toEqual(['assembler', 'programmer']);
  expect(await toolsOf('sim4-02')).toEqual(['assembler', 'programmer', 'simulator']);
});

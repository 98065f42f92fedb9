import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/main/host/workbench/examples';
import { textOf } from '../machine/operator';
import { atTheWindow } from './at-the-window';
import { scratchFolder } from './scratch-folder';

const FILES = {
  'project/main.asm': ' ORG 100H\r\n INCLUDE ../common.asm\r\n CALL SUB1\r\n HLT\r\n INCLUDE lib/sub.asm\r\n',
  'project/lib/sub.asm': 'SUB1: MVI A,VALUE\n RET\n',
  'project/notes.txt': 'private',
  'common.asm': 'VALUE EQU 7\n',
  'other.asm': 'SECRET EQU 1\n',
};

async function opened(name = 'project/main.asm', files: Record<string, string> = FILES) {
  const path = scratchFolder(files);
  const window = atTheWindow();
  await window.ask({ type: 'setWorkbenchOpen', on: true });
  await window.ask({ type: 'openSource' }, path(name));
  const edit = (file: string, text: string, breakLines: number[] = []) =>
    window.ask({ type: 'editSource', file, text, breakLines });
  return { ...window, path, edit, sources: window.live.workbench.sources };
}

test('a breakpoint in an included file stops there, and shows that file', async () => {
  const { ask, edit, sources, runUntil, view, live } = await opened();
  expect(sources.assembly.errors).toEqual([]);
  await edit('lib/sub.asm', FILES['project/lib/sub.asm'], [2]);
  await ask({ type: 'runSource', stopAtStart: false });
  runUntil(() => live.debug.stop !== null && !live.workbench.isBusy);
  expect(view().source.shown.name).toBe('lib/sub.asm');
  expect(view().inspection).toMatchObject({
    place: { file: 'lib/sub.asm', line: 2 },
    calls: ['SUB1+2 (lib/sub.asm, line 2)', '100H (main.asm, line 3)'],
  });
});

test('running to a line needs the machine to hold the program as written', async () => {
  const { ask, edit, runUntil, live, bench } = await opened();
  await ask({ type: 'runSource', stopAtStart: true });
  await ask({ type: 'runToLine', file: 'main.asm', line: 4 });
  runUntil(() => live.debug.stop !== null);
  expect(bench.machines.mod80.cpu.pc).toBe(0x103);
  await edit('main.asm', ' NOP');
  await expect(ask({ type: 'runToLine', file: 'main.asm', line: 1 })).rejects.toThrow('run it first');
});

test('it punches a source tape with its includes, and an object tape', async () => {
  const { ask, bench } = await opened();
  for (const form of ['source', 'object'] as const) await ask({ type: 'punchSource', form });
  expect(bench.shelf.tapes.map(({ frames }) => textOf(frames))).toEqual([
    ' ORG 100H\r\nVALUE EQU 7\r\n CALL SUB1\r\n HLT\r\nSUB1: MVI A,VALUE\r\n RET\r\n',
    expect.stringMatching(/^:07010000CD0401763E07C9..\r\n:00000001FF/),
  ]);
});

test('a program that does not fit is refused, and the machine is left as it was', async () => {
  const { ask, edit, bench } = await opened();
  await edit('main.asm', ' ORG 3800H\n NOP');
  const before = bench.save();
  await expect(ask({ type: 'runSource', stopAtStart: false })).rejects.toThrow('a PROM is fitted there');
  expect(bench.save()).toEqual(before);
});

test('running on a kit again does not fill the drawer', async () => {
  const { ask, bench, sources } = await opened('kit.asm', { 'kit.asm': ' NOP\n LDM 3\nHERE: JUN HERE\n' });
  expect(sources.state.cpu).toBe('4004');
  for (let run = 0; run < 3; run++) await ask({ type: 'runSource', stopAtStart: false });
  expect(bench.chips.chips.slice(8).map(({ place }) => place)).toEqual([
    { in: 'socket', machine: 'sim4-02', socket: 0 },
  ]);
});

test('the AT4004 is started at the first byte of its program', async () => {
  const { ask, bench, runUntil } = await opened('kit.asm', {
    'kit.asm': ' ORG 0E10H\n LDM 3\nHERE: JUN HERE\n',
  });
  await ask({ type: 'chooseKit', board: 'at4004' });
  await ask({ type: 'runSource', stopAtStart: false });
  runUntil(() => bench.kit.board.cpu.accumulator === 3);
  expect(bench.kit.board.cpu.pc).toBe(0xe11);
});

test.each(EXAMPLES)('the example %s assembles', async (example) => {
  const { ask, live } = atTheWindow();
  await ask({ type: 'newSource', example });
  expect(live.workbench.sources.assembly.errors).toEqual([]);
});

describe('nothing is lost', () => {
  test('saving keeps the line endings, and the file is among the recent ones', async () => {
    const { ask, edit, path, view } = await opened();
    await edit('main.asm', ' NOP\n HLT\n');
    await ask({ type: 'saveSource', as: false });
    expect(readFileSync(path('project/main.asm'), 'utf8')).toBe(' NOP\r\n HLT\r\n');
    await ask({ type: 'newSource' });
    await ask({ type: 'openRecentSource', index: 0 });
    expect(view().source.shown).toMatchObject({ name: 'main.asm', text: ' NOP\n HLT\n' });
  });

  test('edits are neither replaced nor written over a newer file unasked', async () => {
    const { ask, edit, path, sources, questions } = await opened();
    await edit('main.asm', '; mine');
    writeFileSync(path('project/main.asm'), '; theirs');
    sources.reloadUnedited();
    await ask({ type: 'newSource' });
    await ask({ type: 'saveSource', as: false });
    expect(questions).toEqual([
      expect.stringContaining('not saved'),
      expect.stringContaining('changed on disk'),
    ]);
    expect([sources.file('main.asm').text, readFileSync(path('project/main.asm'), 'utf8')]).toEqual([
      '; mine',
      '; theirs',
    ]);
  });
});

describe('text from the window names no path of its own', () => {
  test('not by INCLUDE, even after saving and opening the recent file', async () => {
    const { ask, edit, path, sources } = await opened();
    symlinkSync(path('other.asm'), path('project/link.asm'));
    for (const name of ['../other.asm', path('other.asm'), 'notes.txt', 'link.asm']) {
      await edit('main.asm', ` INCLUDE '${name}'`);
      await ask({ type: 'saveSource', as: false });
      await ask({ type: 'openRecentSource', index: 0 });
      expect(sources.assembly.errors[0].message).toContain('use Open… to allow it');
    }
    await expect(edit(path('other.asm'), '')).rejects.toThrow('no longer part of the program');
  });

  test('nor at the console', async () => {
    const { ask, path, view, runUntil, live } = await opened();
    writeFileSync(path('project/sneak.asm'), ' INCLUDE ../other.asm\n DB SECRET');
    for (const text of ['INCLUDE ../other.asm', `LOAD '${path('other.asm')}'`, 'LOAD sneak.asm']) {
      await ask({ type: 'enterConsoleLine', text });
      runUntil(() => !live.workbench.isBusy);
      expect(view().console.lines.at(-1)).toContain('use Open… to allow it');
    }
  });
});

test('Pause drops a block that is still being typed at the console', async () => {
  const { ask, view } = await opened();
  await ask({ type: 'enterConsoleLine', text: 'REPEAT' });
  expect(view().console.prompt).toBe('.*');
  await ask({ type: 'pause' });
  await ask({ type: 'enterConsoleLine', text: 'WRITE 7' });
  expect(view().console.prompt).toBe('*');
  expect(view().console.lines.slice(-3)).toEqual(['The open block is dropped.', '*WRITE 7', '07H']);
});

import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bytesOf } from '../machine/operator';
import { atTheWorkbench } from './at-the-workbench';

const SAVE = { type: 'saveSource', as: false } as const;
const SAVE_AS = { type: 'saveSource', as: true } as const;
const PROJECT = {
  'old/main.asm': ' INCLUDE lib/sub.asm\n DB ONE\n',
  'old/lib/sub.asm': 'ONE EQU 1\r\n',
  'far/new/note': '',
};

describe('Save As into another folder', () => {
  test('takes the includes along, edits too, and leaves the old folder as it was', async () => {
    const { ask, edit, path, read, sources, questions } = await atTheWorkbench(PROJECT);
    void sources.assembly;
    await edit('ONE EQU 2\n', [], 'lib/sub.asm');
    await ask(SAVE_AS, path('far/new/copy.asm'));
    expect([read('far/new/lib/sub.asm'), read('old/lib/sub.asm')]).toEqual([
      'ONE EQU 2\r\n',
      'ONE EQU 1\r\n',
    ]);
    expect([questions, sources.hasChanges]).toEqual([[], false]);
    await ask({ type: 'openRecentSource', index: 0 });
    expect([sources.state.files[0].name, ...sources.assembly.image.segments[0].bytes]).toEqual([
      'copy.asm',
      2,
    ]);
  });

  test('asks before it replaces another file, and writes nothing if told not to', async () => {
    const { ask, path, read, questions } = await atTheWorkbench({
      ...PROJECT,
      'far/new/lib/sub.asm': '; other',
    });
    await ask(SAVE_AS, path('far/new/main.asm'));
    expect(questions).toEqual([expect.stringContaining('is there already')]);
    expect([read('far/new/lib/sub.asm'), existsSync(path('far/new/main.asm'))]).toEqual(['; other', false]);
  });

  test('asks before it writes outside the folder that was chosen', async () => {
    const files = { ...PROJECT, 'old/main.asm': ' INCLUDE ../up.asm\n', 'up.asm': ' RET\n' };
    const { ask, path, read, questions, sources } = await atTheWorkbench(files);
    await ask(SAVE_AS, path('far/new/main.asm'), true);
    expect(questions).toEqual([expect.stringContaining(path('far/up.asm'))]);
    expect([read('far/up.asm'), sources.assembly.errors]).toEqual([' RET\n', []]);
  });

  test('does not write the main file over one of its includes', async () => {
    const { ask, path, read } = await atTheWorkbench(PROJECT);
    await expect(ask(SAVE_AS, path('old/lib/sub.asm'), true)).rejects.toThrow('includes a file of that name');
    expect(read('old/lib/sub.asm')).toBe(PROJECT['old/lib/sub.asm']);
  });
});

test('files that were deleted count as unsaved, and Save brings them back with their folder', async () => {
  const { ask, path, read, sources, questions } = await atTheWorkbench(PROJECT);
  void sources.assembly;
  rmSync(path('old'), { recursive: true });
  await ask({ type: 'newSource' });
  expect(questions).toEqual([expect.stringContaining('not saved')]);
  await ask(SAVE);
  expect([read('old/main.asm'), read('old/lib/sub.asm')]).toEqual(Object.values(PROJECT).slice(0, 2));
  expect(readdirSync(path('old')).sort()).toEqual(['lib', 'main.asm']);
});

test.each([
  ['Windows-1252', bytesOf(" DB 'gr\xf6\xdfer'\n")],
  ['UTF-16', Buffer.from(' NOP ; wide\n', 'utf16le')],
  ['parity', bytesOf(' NOP\r\n').map((byte) => byte | 0x80)],
  ['Control-Z', bytesOf(' NOP\n\x1a RET\n')],
  ['not UTF-8', bytesOf(' NOP ; \xff\n')],
])('a file with %s is rewritten only with consent, which is asked once', async (cause, bytes) => {
  const { ask, edit, path, read, questions } = await atTheWorkbench({ 'old.asm': bytes });
  await edit(' HLT');
  await ask(SAVE);
  await ask(SAVE_AS, path('old.asm'));
  expect(bytesOf(read('old.asm'))).toEqual(Uint8Array.from(bytes));
  await ask(SAVE, undefined, true);
  await edit(' RET');
  await ask(SAVE);
  expect([questions, read('old.asm')]).toEqual([Array(3).fill(expect.stringContaining(cause)), ' RET']);
});

test('the padding of a CP/M file is no loss', async () => {
  const { ask, edit, read, questions } = await atTheWorkbench({ 'old.asm': ' NOP\r\n\x1a\x1a\x1a' });
  await edit(' HLT\n');
  await ask(SAVE);
  expect([questions, read('old.asm')]).toEqual([[], ' HLT\r\n']);
});

describe('a key that crosses a reload from disk', () => {
  async function crossed(text: string, breakLines: number[]) {
    const desk = await atTheWorkbench({ 'a.asm': ' NOP\n' });
    const basedOn = desk.view().source.replacements;
    writeFileSync(desk.path('a.asm'), '; theirs\n');
    desk.live.workbench.checkDisk();
    await desk.ask({ type: 'editSource', file: 'a.asm', text, breakLines, basedOn });
    desk.live.workbench.checkDisk();
    return { ...desk, basedOn };
  }

  test('keeps both texts, as a conflict', async () => {
    const { ask, view, read, questions } = await crossed(' NOP\n;', []);
    expect(view().source).toMatchObject({ shown: { text: ' NOP\n;' }, conflicts: ['a.asm'] });
    await ask(SAVE);
    expect([questions.length, read('a.asm')]).toEqual([1, '; theirs\n']);
  });

  test('is no conflict if it only sets a breakpoint', async () => {
    const { view } = await crossed(' NOP\n', [1]);
    expect(view().source).toMatchObject({ shown: { text: '; theirs\n', breakLines: [1] }, conflicts: [] });
  });

  test('never lands in another program of the same name', async () => {
    const { ask, path, basedOn, view } = await crossed(' NOP\n', []);
    await ask({ type: 'openSource' }, path('a.asm'));
    const stale = ask({ type: 'editSource', file: 'a.asm', text: 'x', breakLines: [], basedOn });
    await expect(stale).rejects.toThrow('another program has been opened');
    expect(view().source.shown.text).toBe('; theirs\n');
  });
});

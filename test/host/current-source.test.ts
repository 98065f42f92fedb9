// What is burned, run or punched is the source as it is now, or the user is told which it is.

import { rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { handleRequest } from '../../src/main/host/requests/table';
import { textOf } from '../machine/operator';
import { atTheWorkbench } from './at-the-workbench';

const FILES = { 'kit.asm': ' NOP\n INCLUDE n.inc\n LDM N\n', 'n.inc': 'N EQU 1\n' };
const withN = (n: number) => [0x00, 0xd0 + n];

async function planned() {
  const desk = await atTheWorkbench(FILES);
  await desk.planBurn('4289');
  const burned = async () => (await desk.burnPlanned(), [...desk.drawer().at(-1).cells.subarray(0, 2)]);
  return { ...desk, burned };
}

test('an edit after Burn… is burned, in the main file or an include', async () => {
  const { edit, burned } = await planned();
  await edit('N EQU 2\n', [], 'n.inc');
  expect(await burned()).toEqual(withN(2));
  await edit(' NOP\n LDM 3\n');
  expect(await burned()).toEqual(withN(3));
});

test('so is a change on disk, with the workbench closed, even one that keeps the time and size', async () => {
  const { ask, path, burned, sources } = await planned();
  utimesSync(path('n.inc'), 1e9, 1e9);
  sources.reloadUnedited();
  await ask({ type: 'setWorkbenchOpen', on: false });
  writeFileSync(path('n.inc'), 'N EQU 4\n');
  utimesSync(path('n.inc'), 1e9, statSync(path('n.inc')).atime);
  expect(await burned()).toEqual(withN(4));
});

test('an edit that breaks the program burns nothing', async () => {
  const { edit, ask, view, drawer } = await planned();
  await edit(' NOP\n LDM NOWHERE\n');
  await expect(ask({ type: 'startBurning' })).rejects.toThrow('NOWHERE');
  expect([view().burn.plan, drawer()]).toEqual([null, []]);
});

test('the plan follows the text, and a file that was opened for burning', async () => {
  const { edit, ask, path, view, live } = await planned();
  const pages = () => (live.update(), view().burn.plan?.chips.map(({ page }) => page));
  await edit(' NOP\n ORG 100H\n BBL 0\n');
  await vi.waitFor(() => expect(pages()).toEqual([0, 1]), 30_000);
  await ask({ type: 'openProgramToBurn' }, path('kit.asm'));
  await ask({ type: 'setBurnChoices', target: 'sim4', dialect: null, from: null });
  writeFileSync(path('n.inc'), 'N EQU 1\n ORG 200H\n');
  await vi.waitFor(() => expect(pages()).toEqual([0, 2]), 30_000);
});

test('another program on the workbench needs its board chosen again', async () => {
  const { ask, view } = await planned();
  await ask({ type: 'newSource', example: 'hello' });
  expect(view().burn).toMatchObject({ name: 'hello.asm', target: null });
  await expect(ask({ type: 'startBurning' })).rejects.toThrow('choose a program and the board');
});

test('an edit during the burning is told of at its end, and when the set is plugged in', async () => {
  const { ask, edit, finishBurn, live, drawer, view } = await planned();
  await ask({ type: 'startBurning' });
  await edit(' NOP\n LDM 3\n NOP\n');
  expect(view().burn.plan.chips[0].used).toBe(2);
  finishBurn();
  expect(view().burn.plan.chips[0].used).toBe(3);
  expect([...drawer()[0].cells.subarray(0, 2)]).toEqual(withN(1));
  expect(live.control.notice).toMatchObject({
    kind: 'warning',
    text: expect.stringContaining('has changed meanwhile'),
  });
  await ask({ type: 'plugSet', id: 1, board: 'sim4-01' });
  expect(live.control.notice.text).toBe('These chips do not hold kit.asm as it is on the workbench now.');
});

test('Run now and Punch take what is on disk now', async () => {
  const { ask, path, bench } = await planned();
  writeFileSync(path('n.inc'), 'N EQU 5\n');
  await ask({ type: 'runSource', stopAtStart: false });
  expect([...bench.kit.board.program.subarray(0, 2)]).toEqual(withN(5));
  writeFileSync(path('n.inc'), 'N EQU 6\n');
  await ask({ type: 'punchSource', form: 'source' });
  writeFileSync(path('n.inc'), 'N EQU 7\n');
  await ask({ type: 'punchSource', form: 'object' });
  expect(bench.shelf.tapes.map(({ frames }) => textOf(frames))).toEqual([
    expect.stringContaining('N EQU 6'),
    expect.stringContaining(':0200000000D7'),
  ]);
});

test('where the editor and the disk differ, each action says which it took', async () => {
  const { ask, edit, path, view, live, planBurn } = await planned();
  await edit(`${FILES['kit.asm']}; mine\n`);
  writeFileSync(path('kit.asm'), '; theirs\n');
  rmSync(path('n.inc'));
  const both =
    /kit\.asm has changed on disk too, and this is the text in the editor[^]*n\.inc is no longer on disk/;
  await planBurn();
  expect(view().burn.plan.cautions.join()).toMatch(both);
  await ask({ type: 'runSource', stopAtStart: false });
  expect(live.control.notice.text).toMatch(both);
  await ask({ type: 'punchSource', form: 'object' });
  expect(live.control.notice.text).toMatch(both);
});

test('text after a Control-Z is warned of on the workbench and on the Burn page', async () => {
  const { view, run, planBurn } = await atTheWorkbench({ 'cut.asm': ' NOP\n LDM 1\n\x1a BBL 0\n' });
  await planBurn();
  run(1);
  expect(view().assembly.warnings).toMatchObject([
    { line: 3, message: expect.stringContaining('Control-Z') },
  ]);
  expect(view().burn.plan.cautions).toEqual([expect.stringMatching(/^cut\.asm:3:.*Control-Z/)]);
});

test('two bytes for one address are not burned', async () => {
  const { ask } = await atTheWorkbench({ 'twice.asm': ' ORG 3000H\n RET\n ORG 3000H\n HLT\n' });
  await expect(ask({ type: 'burnSource' })).rejects.toThrow(/twice\.asm:4/);
});

test("the library's includes are found, until the user makes a file of that name", async () => {
  const { ask, path, sources, bench } = await atTheWorkbench({
    'm.asm': ' INCLUDE mcs4-macros.asm\n LDM 5\n',
  });
  expect([...sources.assembly.image.segments[0].bytes]).toEqual([0xd5]);
  writeFileSync(path('mcs4-macros.asm'), 'LDM MACRO N\n DB N\n ENDM\n');
  await ask({ type: 'punchSource', form: 'object' });
  expect(textOf(bench.shelf.tapes[0].frames)).toContain(':0100000005');
});

test('an include that was missing is taken once it is there', async () => {
  const { ask, path, sources } = await atTheWorkbench({ 'm.asm': ' INCLUDE late.inc\n' });
  expect(sources.assembly.errors).toHaveLength(1);
  writeFileSync(path('LATE.INC'), ' RET\n');
  await ask({ type: 'punchSource', form: 'object' });
  expect([...sources.assembly.image.segments[0].bytes]).toEqual([0xc9]);
});

test("a program for another processor of the board's family is not burned in silence", async () => {
  const { planBurn, view } = await atTheWorkbench({ 'm.asm': ' NOP\n LDM 1\n SB1\n' });
  await planBurn('sim4');
  expect(view().burn.plan.cautions).toContainEqual(expect.stringContaining('a source for the 4040'));
});

test('files for real chips hold the program as it is when their folder has been chosen', async () => {
  const { live, path, read } = await planned();
  const toFolder = async () => (writeFileSync(path('n.inc'), 'N EQU 9\n'), path(''));
  await handleRequest({ type: 'saveProgramChips', format: 'bin', chip: '1702A' }, live, {
    toFolder,
  } as never);
  expect([read('kit-0.bin').slice(0, 2), live.control.notice.text]).toEqual([
    '\x00\xd9',
    expect.stringContaining('changed meanwhile'),
  ]);
});

test('a binary include is read afresh too, and goes along with Save As', async () => {
  const files = { 'a/m.asm': ' cpu 8080\n binclude "font.dat"\n', 'a/font.dat': '\x01', 'b/note': '' };
  const { ask, path, read, sources } = await atTheWorkbench(files);
  expect([...sources.assembly.image.segments[0].bytes]).toEqual([1]);
  writeFileSync(path('a/font.dat'), '\x02');
  await ask({ type: 'punchSource', form: 'object' });
  await ask({ type: 'saveSource', as: true }, path('b/m.asm'), true);
  expect([read('b/font.dat'), ...sources.assembly.image.segments[0].bytes]).toEqual(['\x02', 2]);
});

test('the text decides its processor and dialect as it is edited, until the user does', async () => {
  const { ask, edit, sources, planBurn, view } = await atTheWorkbench({ 'm.asm': ' RET\n' });
  const reading = () => `${sources.assembly.cpu} ${sources.assembly.dialect}`;
  await edit(' cpu 4004\nHERE: jcn cn,HERE\n');
  await planBurn('4289');
  expect([reading(), sources.assembly.image.segments[0].bytes[0]]).toEqual(['4004 asl', 0x1a]);
  expect(view().burn.plan.summary[0]).toContain('in the dialect asl');
  await ask({ type: 'setSourceTarget', cpu: '8080', dialect: 'dri' });
  await edit(' LDM 1\n');
  expect(reading()).toBe('8080 dri');
});

test('a damaged tape is warned of when it is mounted', async () => {
  const { ask, path, live } = await atTheWorkbench({
    'm.asm': '',
    'bad.hex': ':040100003E01D3FF00\n:00000001FF\n',
  });
  await ask({ type: 'openTape', reader: 'teletype' }, path('bad.hex'));
  expect(live.control.notice.text).toMatch(
    /bad\.hex:1: warning: the checksum.*R will not read this tape whole/,
  );
});

test('a source with a slip in it is still opened for its own processor', async () => {
  const { sources } = await atTheWorkbench({
    'm.asm': ' LDM 1\n XCH R2\n FIM P1,3\n SRC P1\n JUN NOWHERE\n',
  });
  expect(sources.assembly).toMatchObject({ cpu: '4004', errors: [{ line: 5 }] });
});

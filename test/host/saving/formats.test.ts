// Each format-N.intellec is `busyBench` as the first release of that format saved it. They are never written again:
// every later release has to open them, whole.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf as calculatorText } from '../../../src/main/emulator/machines/busicom/drum-printer';
import { InputError } from '../../../src/main/formats/input-error';
import { decodeAnyFormat, decodeBench, FORMAT_VERSION } from '../../../src/main/host/saving/bench-file';
import { PROGRAMMER } from '../../../src/preload/protocol';
import { textOf } from '../../machine/operator';
import { scratchFolder } from '../scratch-folder';
import { launch, pathsIn } from './benches';

const fileOfFormat = (format: number) => readFileSync(join(import.meta.dirname, `format-${format}.intellec`));
const opened = (format: number) => launch(scratchFolder({ 'bench.intellec': fileOfFormat(format) })(''));
const FORMATS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);
const FILE = fileOfFormat(1);

test.each(FORMATS)('in format %i, everything is where it was left', (format) => {
  const { bench, live, paper } = opened(format);
  const { machines, kit, chips, shelf } = bench;
  const intellec = machines.mod80;
  expect(live.control.notice?.kind).not.toBe('error');
  expect([live.control.fullSpeed, intellec.memory.ramKilobytes, intellec.panel.dataSwitches]).toEqual([
    true,
    64,
    0x1974,
  ]);
  expect([0x100, 0x1ff, 0x500, 0x3000].map((address) => intellec.peek(address))).toEqual([
    0xa5, 0xa5, 0xaa, 0xc9,
  ]);

  expect(paper()).toMatch(/MONITOR\n\.R\n\.F100,1FF,A5\n[^]*\.P100,1FF,0\n$/);
  expect(bench.crt.paper.text()).toBe('\n0500 AA');
  expect(bench.reader('teletype').loaded.tape?.name).toBe('one.hex');
  expect(bench.reader('fast').nextFrame()).toBe(100);
  expect(textOf(bench.punch('teletype').frames.map((frame) => frame & 0x7f))).toContain('D500,500');
  expect(shelf.tapes.map(({ frames }) => textOf(frames))).toEqual(['\r\n:04010000A5A5A5A567']);

  expect(chips.find(PROGRAMMER)?.cells.indexOf(0)).toBe(101);
  expect(chips.find({ in: 'drawer' })).toMatchObject({
    label: 'Ωμέγα',
    part: '1602A',
    set: { name: 'omega', target: 'sim4', page: 2 },
  });
  expect(chips.find({ in: 'eraser' })?.cells[0]).toBe(0xee);

  expect([kit.name, kit.isPowered]).toEqual(['sim4-02', true]);
  expect(machines.at4004.board.program[0xe00]).toBe(0xd5);
  expect(machines.busicom.board.paper.map(calculatorText)).toEqual(['6', '3']);
  expect(machines.busicom.board.mechanism.keys.switches).toEqual({ decimals: 2, rounding: 'round' });

  const { sources, recent } = live.workbench.save();
  expect(sources.files).toMatchObject([
    { name: 'blink.asm', text: expect.stringContaining('; Größe\n'), isChanged: true, breakLines: [2] },
    { name: '../ports.asm', text: 'LAMPS EQU 0FFH\n', isChanged: false },
  ]);
  expect(recent).toEqual([{ path: '/home/user/blink/blink.asm', named: ['/home/user/ports.asm'] }]);
});

test.each(FORMATS)('in format %i, the burn, the typing, the kit and the eraser carry on', (format) => {
  const { bench, run, paper, perform } = opened(format);
  const changes = bench.kit.board.visibleChanges;
  run(120);
  expect(paper()).toMatch(/\.P100,1FF,0\n+\.C100\n\.H1234,1\n1235 1233\n\.$/);
  expect(bench.chips.find(PROGRAMMER)?.cells).toEqual(new Uint8Array(256).fill(0xa5));
  expect(bench.kit.board.visibleChanges).toBeGreaterThan(changes);
  perform({ type: 'setKitPower', on: false });
  run(15 * 60);
  expect(bench.chips.find({ in: 'eraser' })?.cells).toEqual(new Uint8Array(256));
});

test('format 1 is saved in the present format, and the old file is kept, once', async () => {
  const pathOf = scratchFolder({ 'bench.intellec': FILE });
  const first = launch(pathOf(''));
  await first.work.save();
  expect(decodeAnyFormat('saved', readFileSync(pathOf('bench.intellec'))).format).toBe(FORMAT_VERSION);
  expect(launch(pathOf('')).live.save()).toEqual(first.live.save());

  writeFileSync(pathOf('bench.intellec'), FILE);
  const second = launch(pathOf(''));
  for (const value of [1, 2, 3]) {
    second.perform({ type: 'setDataSwitches', value });
    await second.work.save();
  }
  expect(readdirSync(pathOf(''))).toEqual([
    'bench.format-1.intellec',
    'bench.intellec',
    'bench.previous.intellec',
  ]);
  expect(readFileSync(pathOf('bench.format-1.intellec')).equals(FILE)).toBe(true);
});

test('another old file does not take the place of the one that was kept', async () => {
  const pathOf = scratchFolder({ 'bench.intellec': FILE, 'bench.format-1.intellec': 'kept earlier' });
  await launch(pathOf('')).work.save();
  const kept = readdirSync(pathOf('')).filter((name) => name.includes('format-1'));
  expect(kept.map((name) => readFileSync(pathOf(name)).length).sort((a, b) => a - b)).toEqual([
    12,
    FILE.length,
  ]);
});

test('work that the first release kept beside an unreadable save goes on, or is told of', async () => {
  const pathOf = scratchFolder({
    'bench.intellec': '{"format":"intellec-bench","version":99}',
    'bench-format-1.intellec': FILE,
  });
  expect(launch(pathOf('')).bench.machines.mod80.panel.dataSwitches).toBe(0x1974);
  rmSync(pathOf('bench.intellec'));
  expect(launch(pathOf('')).live.control.notice?.text).toContain('bench-format-1.intellec');
});

test('with any one value changed, format 1 is refused or opens, and is never a fault', () => {
  const text = gunzipSync(FILE).toString();
  const paths = pathsIn(JSON.parse(text)).filter((path) => path.length > 0 && path.length < 7);
  fc.assert(
    fc.property(
      fc.constantFrom(...paths),
      fc.constantFrom(null, undefined, 'x', -1, 2 ** 52, [], {}),
      (path, value) => {
        const json = JSON.parse(text);
        path.slice(0, -1).reduce((object, name) => object[name], json)[path.at(-1)] = value;
        try {
          decodeBench('test', Buffer.from(JSON.stringify(json)));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      },
    ),
    { seed: 1974, numRuns: 400 },
  );
});

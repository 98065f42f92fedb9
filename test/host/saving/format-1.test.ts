// format-1.intellec is `busyBench` as the first release saved it. It is never written again: every later release
// has to open it, whole.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf as calculatorText } from '../../../src/main/emulator/machines/busicom/drum-printer';
import { textOf } from '../../machine/operator';
import { scratchFolder } from '../scratch-folder';
import { launch } from './benches';

const FILE = readFileSync(join(import.meta.dirname, 'format-1.intellec'));
const opened = () => launch(scratchFolder({ 'bench.intellec': FILE })(''));

test('everything is where it was left', () => {
  const { bench, live, paper } = opened();
  const { intellec, kits, chips, shelf } = bench;
  expect(live.notice?.kind).not.toBe('error');
  expect([live.fullSpeed, intellec.memory.ramKilobytes, intellec.panel.dataSwitches]).toEqual([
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

  expect(chips.find({ in: 'programmer' })?.cells.indexOf(0)).toBe(101);
  expect(chips.find({ in: 'drawer' })).toMatchObject({
    label: 'Ωμέγα',
    part: '1602A',
    set: { name: 'omega', target: 'sim4', page: 2 },
  });
  expect(chips.find({ in: 'eraser' })?.cells[0]).toBe(0xee);

  expect([kits.chosen, kits.isPowered]).toEqual(['sim4-02', true]);
  expect(kits.boards.at4004.program[0xe00]).toBe(0xd5);
  expect(kits.boards.busicom.paper.map(calculatorText)).toEqual(['6', '3']);
  expect(kits.boards.busicom.mechanism.keys.switches).toEqual({ decimals: 2, rounding: 'round' });

  const { sources, recent } = live.workbench.save();
  expect(sources.files).toMatchObject([
    { name: 'blink.asm', text: expect.stringContaining('; Größe\n'), isChanged: true, breakLines: [2] },
    { name: '../ports.asm', text: 'LAMPS EQU 0FFH\n', isChanged: false },
  ]);
  expect(recent).toEqual([{ path: '/home/user/blink/blink.asm', named: ['/home/user/ports.asm'] }]);
});

test('the burn, the typing, the kit and the eraser carry on', () => {
  const { bench, run, paper, perform } = opened();
  const changes = bench.kits.board.visibleChanges;
  run(120);
  expect(paper()).toMatch(/\.P100,1FF,0\n+\.C100\n\.H1234,1\n1235 1233\n\.$/);
  expect(bench.chips.find({ in: 'programmer' })?.cells).toEqual(new Uint8Array(256).fill(0xa5));
  expect(bench.kits.board.visibleChanges).toBeGreaterThan(changes);
  perform({ type: 'setKitPower', on: false });
  run(15 * 60);
  expect(bench.chips.find({ in: 'eraser' })?.cells).toEqual(new Uint8Array(256));
});

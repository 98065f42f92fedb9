import { expect } from 'vitest';
import { PROGRAMMER } from '../../../src/preload/protocol';
import type { Checks } from './at-the-bench';

export const CHIPS_AND_KITS: Checks = {
  async addChip({ send, drawer }) {
    await send('addChip', { place: { in: 'drawer' }, part: '1602A' });
    expect(drawer()).toMatchObject([{ label: 'Chip 9', part: '1602A', cells: new Uint8Array(256) }]);
  },
  async moveChip({ send, bench, peek, drawer }) {
    await send('moveChip', { id: 1, place: { in: 'card', socket: 9 } });
    expect([drawer()[0].id, peek(0x3900)]).toEqual([2, bench.chips.get(1).cells[0]]);
  },
  async labelChip({ send }) {
    expect((await send('labelChip', { id: 2, label: 'Mine' })).chips[1].label).toBe('Mine');
  },
  async finishErasing({ send }) {
    await send('moveChip', { id: 1, place: { in: 'eraser' } });
    expect((await send('finishErasing')).chips[0].cells).toEqual(new Uint8Array(256));
  },
  async discardChip({ send }) {
    expect((await send('discardChip', { id: 2 })).chips.map(({ id }) => id)).toEqual([1, 3, 4, 5, 6, 7, 8]);
  },
  async openChip({ send, peek, view }) {
    await send('openChip', { place: { in: 'card', socket: 0 } }, 'chip.bin');
    expect([view().chips[8].label, peek(0x30fe)]).toEqual(['chip.bin', 0xfe]);
  },
  async saveChip({ send, read, bench }) {
    await send('saveChip', { id: 2 }, 'two.bin');
    expect(read('two.bin')).toBe(String.fromCharCode(...bench.chips.get(2).cells));
  },
  async openProgramToBurn({ send }) {
    await send('chooseOwnProgramToBurn', { name: 'chaser' });
    await send('setBurnChoices', { target: 'sim4', dialect: null, from: null });
    expect((await send('openProgramToBurn', {}, 'kit.asm')).burn).toMatchObject({
      name: 'kit.asm',
      target: null,
    });
  },
  async chooseOwnProgramToBurn({ send, view }) {
    await send('chooseOwnProgramToBurn', { name: 'chaser' });
    await send('setBurnChoices', { target: 'intellec8', dialect: null, from: null });
    expect(view().burn.plan.cautions[0]).toContain('a program for the 4004');
  },
  async setBurnChoices({ send, view }) {
    await send('chooseOwnProgramToBurn', { name: 'chaser' });
    await send('setBurnChoices', { target: 'sim4', dialect: null, from: null });
    expect(view().burn.plan).toMatchObject({
      summary: [expect.any(String), expect.stringContaining('complement')],
      chips: [{ label: 'chaser-0' }],
    });
  },
  async startBurning({ send, burn, drawer }) {
    await send('openSource', {}, 'kit.asm');
    await burn();
    expect([...drawer()[0].cells.subarray(0, 5)]).toEqual([0xff, 0x26, 0xbf, 0xfd, 0]);
  },
  async stopBurning({ send, run, bench, view, planBurn, drawer }) {
    await send('openSource', {}, 'kit.asm');
    await planBurn();
    await send('startBurning');
    while (view().burn.job.step !== 'burning') run(1);
    await send('stopBurning');
    run(30);
    expect(view()).toMatchObject({ burn: { job: null }, panel: { switches: { 'PRGM PROM PWR': false } } });
    expect([drawer(), bench.chips.find(PROGRAMMER).cells[0]]).toEqual([[], 0]);
  },
  async burnAndRun({ send, finishBurn, bench }) {
    await send('openSource', {}, 'kit.asm');
    await send('burnAndRun');
    finishBurn();
    expect([bench.kit.isPowered, bench.kit.board.fetch(1)]).toEqual([true, 0xd9]);
  },
  async watchBurning({ send }) {
    await send('openSource', {}, 'kit.asm');
    await send('burnAndRun');
    expect((await send('watchBurning', { on: true })).burnAndRun.job).toEqual({
      machine: 'sim4-02',
      chips: 1,
      isWatched: true,
    });
  },
  async burnInvertedCopies({ send, burn, finishBurn, bench }) {
    await send('openSource', {}, 'kit.asm');
    await send('plugSet', { id: await burn('4289'), machine: 'sim4-01' });
    await send('burnInvertedCopies', { machine: 'sim4-01' });
    finishBurn();
    expect([bench.kit.diagnosis, bench.kit.board.fetch(1)]).toEqual([null, 0xd9]);
  },
  async saveForKeypad({ send, read, planBurn }) {
    await send('openSource', {}, 'kit.asm');
    await planBurn('at4004');
    await send('saveForKeypad', {}, 'out');
    expect(read('out/kit.bin')).toBe('\x00\xd9\x40\x02');
  },
  async saveProgramChips({ send, read, planBurn }) {
    await send('openSource', {}, 'kit.asm');
    await planBurn('4289');
    await send('saveProgramChips', { format: 'bin', chip: '2716' }, 'out');
    expect(read('out/kit-0.bin')).toBe('\x00\xd9\x40\x02'.padEnd(2048, '\xff'));
  },
  async saveSet({ send, read, burn }) {
    await send('openSource', {}, 'kit.asm');
    await send('saveSet', { id: await burn(), format: 'bin' }, 'out');
    expect(read('out/kit-0.bin')).toBe('\xff\x26\xbf\xfd'.padEnd(256, '\0'));
  },
  async plugSet({ send, bench, view, burn }) {
    await send('openSource', {}, 'kit.asm');
    await send('plugSet', { id: await burn(), board: 'sim4-01' });
    expect([view().kit.board, bench.kit.board.fetch(1)]).toEqual(['sim4-01', 0xd9]);
  },
  async chooseKit({ send, withKit }) {
    await withKit('sim4-01');
    expect((await send('chooseKit', { board: 'busicom' })).kit).toMatchObject({
      board: 'busicom',
      isPowered: false,
    });
  },
  async setKitPower({ send }) {
    expect((await send('setKitPower', { on: true })).kit).toMatchObject({
      isPowered: true,
      face: { hasTeletype: true },
    });
  },
  async resetKit({ send, run, bench }) {
    await send('openKitProgram', { address: 0 }, 'kit.asm');
    run(1);
    await send('resetKit');
    expect(bench.kit.board.cpu).toMatchObject({ pc: 0, accumulator: 0 });
  },
  async fitKitProgram({ send, bench }) {
    await send('fitKitProgram', {
      name: 'x',
      image: { segments: [{ address: 0x101, bytes: Uint8Array.of(0xd5) }] },
    });
    expect(bench.chips.find({ in: 'socket', machine: 'sim4-02', socket: 1 }).cells[1]).toBe(0x2a);
  },
  async openKitProgram({ send, run, bench }) {
    await send('openKitProgram', { address: 0 }, 'kit.asm');
    run(1);
    expect(bench.kit.board.cpu.accumulator).toBe(9);
  },
  async fitOwnKitProgram({ send, run, paper }) {
    await send('fitOwnKitProgram', { name: 'calculator' });
    run(4);
    expect(paper()).toContain('4004 CALCULATOR');
  },
  async plugTeletype({ send, paper, type, withKit }) {
    await withKit('sim4-02');
    await send('plugTeletype', { into: 'intellec' });
    await type('H1,2\r');
    expect(paper()).toContain('0003 FFFF');
  },
  async setKitTest({ send }) {
    expect((await send('setKitTest', { on: true })).kit.face).toMatchObject({ testSwitch: true });
  },
  async setKitInput({ send, bench }) {
    await send('setKitInput', { port: 2, value: 5 });
    expect(bench.machines['sim4-02'].board.inputs[2]).toBe(5);
  },
  async pressKeypad({ send, bench, withKit }) {
    await withKit('at4004');
    await send('pressKeypad', { keys: ['GTO', 'E', '1', '0', '2ND', 'GTO'] });
    expect([bench.kit.board.isRunning, bench.kit.board.cpu.pc]).toEqual([true, 0xe10]);
  },
  async pressCalculatorKeys({ send, bench, withKit }) {
    await withKit('busicom');
    await send('pressCalculatorKeys', { keys: ['7', '+'] });
    expect(JSON.stringify(bench.machines.busicom.board.mechanism.keys.save())).toContain('"7","+"');
  },
  async setCalculatorSwitches({ send, withKit }) {
    await withKit('busicom');
    expect((await send('setCalculatorSwitches', { decimals: 4, rounding: 'round' })).kit.face).toMatchObject({
      switches: { decimals: 4, rounding: 'round' },
    });
  },
  async tearOffCalculatorPaper({ send, bench, withKit }) {
    await withKit('busicom');
    bench.machines.busicom.board.paper = [{ text: '1', isRed: false }];
    expect((await send('tearOffCalculatorPaper')).calculatorPaper).toEqual([]);
  },
};

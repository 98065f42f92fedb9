import { expect } from 'vitest';
import { MalformedRequest } from '../../../src/main/host/requests/table';
import type { Checks } from './at-the-bench';

/** The requests that name their machine, and that no released one is called by. */
export const ANY_MACHINE: Checks = {
  async operate({ send }) {
    const view = await send('operate', {
      machine: 'mod80',
      action: { type: 'setDataSwitches', value: 0x1974 },
    });
    expect(view.machines.mod80.dataSwitches).toBe(0x1974);
    await expect(
      send('operate', { machine: 'mod80', action: { type: 'setTest', on: true } }),
    ).rejects.toThrow(MalformedRequest);
  },
  async setPower({ send }) {
    await send('setPower', { machine: 'sim4-02', on: true });
    const view = await send('setPower', { machine: 'busicom', on: true });
    expect([view.kit.board, view.kit.isPowered, view.cable]).toEqual(['busicom', true, 'mod80']);
    expect((await send('setPower', { machine: 'mod80', on: false })).machines.mod80.switches.POWER).toBe(
      false,
    );
  },
  async reset({ send, bench }) {
    await send('reset', { machine: 'mod80' });
    expect(bench.computer.processor.pc).toBe(0);
  },
  async setBaud({ send }) {
    expect((await send('setBaud', { machine: 'mod80', baud: 1200 })).baud).toBe(1200);
    await expect(send('setBaud', { machine: 'mod80', baud: 0 })).rejects.toThrow(MalformedRequest);
    await expect(send('setBaud', { machine: 'busicom', baud: 300 })).rejects.toThrow('no serial line');
  },
  async fitEprom({ send }) {
    await send('runOwnProgram', { machine: '4289', name: 'chaser' });
    const view = await send('fitEprom', {
      machine: '4289',
      eprom: { name: 'mine', cells: new Uint8Array(2048) },
    });
    expect(view.machines['4289'].eprom).toEqual({ name: 'mine', part: '2716' });
    expect(view.chipBox.at(-1)).toMatchObject({ label: 'chaser page 0', place: { in: 'drawer' } });
    expect((await send('fitEprom', { machine: '4289', eprom: null })).machines['4289'].eprom).toBeNull();
  },
  async openEprom({ send }) {
    const view = await send('openEprom', { machine: '4289' }, 'monitor.bin');
    expect([view.kit.isPowered, view.machines['4289'].eprom]).toEqual([
      true,
      { name: 'monitor.bin', part: '2716' },
    ]);
    await expect(send('openEprom', { machine: '4289' }, 'chip.bin')).rejects.toThrow('one 1702A');
  },
  async runProgramFile({ send, run, view }) {
    await send('runProgramFile', { machine: 'sim4-01', address: 0 }, 'kit.asm');
    run(0.1);
    expect([view().cable, view().machines['sim4-01'].processor.accumulator]).toEqual(['sim4-01', 9]);
  },
  async runOwnProgram({ send, run, view }) {
    await send('runOwnProgram', { machine: 'sim4-01', name: 'chaser' });
    run(1);
    expect(view().machines['sim4-01'].romOutputs.some((port) => port !== 0)).toBe(true);
  },
};

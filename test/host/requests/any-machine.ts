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

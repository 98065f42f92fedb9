import { expect } from 'vitest';
import { type Checks, MAIN } from './at-the-bench';

export const WORKBENCH_AND_GUIDE: Checks = {
  async setWorkbenchOpen({ send, stopAfter, view }) {
    await stopAfter(0);
    expect(view().inspection.pc).toBe(0x100);
    expect((await send('setWorkbenchOpen', { on: false })).inspection).toBeNull();
  },
  async showHelp({ send }) {
    await send('showHelp', { topic: 'manual' });
    expect((await send('showHelp', { topic: 'keys' })).help).toEqual({ id: 2, topic: 'keys' });
  },
  async newSource({ send }) {
    expect((await send('newSource', { example: 'chaser (4004)' })).source).toMatchObject({
      cpu: '4004',
      files: [{ name: 'chaser.asm' }],
    });
  },
  async openSource({ send }) {
    expect((await send('openSource', {}, 'kit.asm')).source).toMatchObject({
      cpu: '4004',
      recent: ['kit.asm', 'main.asm'],
    });
  },
  async openRecentSource({ send }) {
    await send('openSource', {}, 'kit.asm');
    expect((await send('openRecentSource', { index: 1 })).source.shown.text).toBe(MAIN);
  },
  async saveSource({ send, view, read, edit }) {
    await edit(' RET\n');
    await send('saveSource', { as: false });
    expect([read('main.asm'), view().source.files[0].isChanged]).toEqual([' RET\n', false]);
  },
  async reloadSource({ send, edit }) {
    await edit('; mine');
    expect((await send('reloadSource', { file: 'main.asm' })).source).toMatchObject({
      shown: { text: MAIN },
      files: { 0: { isChanged: false } },
    });
  },
  async showSource({ send }) {
    expect((await send('showSource', { file: 'keep.inc' })).source.shown.text).toContain('STA 200H');
  },
  async editSource({ view, edit }) {
    await edit(' RET\n', [1]);
    expect(view().source).toMatchObject({
      shown: { text: ' RET\n', breakLines: [1] },
      files: { 0: { isChanged: true } },
    });
  },
  async setSourceTarget({ send, sources }) {
    await send('setSourceTarget', { cpu: '4004', dialect: 'modern' });
    expect(sources.assembly.errors[0].message).toContain('MVI');
    await expect(send('setSourceTarget', { cpu: '8080', dialect: 'as4' })).rejects.toThrow('no assembler');
  },
  async letSourceChooseTarget({ send, sources }) {
    await send('setSourceTarget', { cpu: '4004', dialect: 'modern' });
    await send('letSourceChooseTarget');
    expect(sources.assembly).toMatchObject({ cpu: '8080', errors: [] });
  },
  async runSource({ send, run, bench, peek }) {
    await send('setMemory', { processor: 'intellec', space: 'data', address: 3, values: Uint8Array.of(1) });
    await send('runSource', { stopAtStart: false });
    run(1);
    expect([peek(0x200), peek(3), bench.machines.mod80.runner.isHalted]).toEqual([7, 0, true]);
  },
  async punchSource({ send }) {
    expect((await send('punchSource', { form: 'object' })).shelf).toMatchObject([{ name: 'main (object)' }]);
  },
  async burnSource({ view, planBurn }) {
    await planBurn('sim4');
    expect(view().burn).toMatchObject({
      name: 'main.asm',
      plan: { cautions: { 0: expect.stringContaining('for the 8080') } },
    });
  },
  async chooseProcessor({ send }) {
    await send('addWatch', { on: 'reached', from: '100H', to: '', condition: '', passes: 0 });
    expect((await send('chooseProcessor', { processor: 'kit' })).debugger).toMatchObject({
      processor: 'kit',
      watches: [],
    });
  },
  async pause({ send, run, bench }) {
    await send('pause');
    const { now } = bench;
    run(1);
    expect(bench.now).toBe(now);
  },
  async resume({ send, run, peek, stopAfter }) {
    await stopAfter(0);
    await send('resume');
    run(1);
    expect(peek(0x200)).toBe(7);
  },
  async step({ send, run, peek, stopAfter, view }) {
    await stopAfter(1);
    await send('step', { kind: 'over', by: 'line' });
    run(1);
    expect([view().inspection.place.line, peek(0x200)]).toEqual([4, 7]);
  },
  async runToLine({ send, run, stopAfter, view }) {
    await stopAfter(0);
    await send('runToLine', { file: 'keep.inc', line: 2 });
    run(1);
    expect(view().inspection.pc).toBe(0x109);
  },
  async stepBack({ send, peek, stopAfter }) {
    await stopAfter(3);
    expect([(await send('stepBack', { by: 'instruction' })).inspection.pc, peek(0x200)]).toEqual([0x106, 0]);
  },
  async runBack({ send, stopAfter }) {
    await stopAfter(4);
    await send('addWatch', { on: 'reached', from: '102H', to: '', condition: '', passes: 0 });
    expect((await send('runBack')).inspection.pc).toBe(0x102);
  },
  async goBackTo({ send, bench, stopAfter, view }) {
    await stopAfter(3);
    await expect(send('goBackTo', { at: bench.now + 1 })).rejects.toThrow('no longer in the history');
    const { at } = view().inspection.trace.at(-2);
    expect((await send('goBackTo', { at })).inspection.pc).toBe(0x102);
  },
  async returnToPresent({ send, stopAfter }) {
    await stopAfter(3);
    await send('stepBack', { by: 'instruction' });
    expect((await send('returnToPresent')).inspection.pc).toBe(0x109);
  },
  async findWriter({ send, stopAfter }) {
    await stopAfter(4);
    expect((await send('findWriter', { address: 0x200 })).inspection.writer.text).toBe(
      'KEEP (keep.inc, line 1) wrote 07H to 200H.',
    );
  },
  async addWatch({ send, run, view }) {
    await send('addWatch', { on: 'written', from: '200H', to: '', condition: '', passes: 0 });
    await send('runSource', { stopAtStart: false });
    run(1);
    expect(view().debugger.status).toMatch(/^200H written, by KEEP/);
  },
  async removeWatch({ send, run, view }) {
    await send('addWatch', { on: 'written', from: '200H', to: '', condition: '', passes: 0 });
    await send('removeWatch', { id: 1 });
    await send('runSource', { stopAtStart: false });
    run(1);
    expect(view().debugger).toMatchObject({ isStopped: false, watches: [] });
  },
  async showMemory({ send, stopAfter }) {
    await stopAfter(4);
    expect((await send('showMemory', { at: '200H' })).inspection.memory).toMatchObject({
      from: 0x200,
      values: { 0: 7 },
    });
  },
  async showCode({ send, stopAfter }) {
    await stopAfter(0);
    expect((await send('showCode', { at: 'KEEP' })).inspection.code[0]).toMatchObject({
      address: 0x106,
      label: 'KEEP',
    });
  },
  async assembleAt({ send, peek, stopAfter }) {
    await stopAfter(0);
    await send('assembleAt', { address: 0x500, instruction: 'JMP KEEP' });
    expect([0x500, 0x501, 0x502].map(peek)).toEqual([0xc3, 0x06, 0x01]);
  },
  async enterConsoleLine({ send }) {
    expect((await send('enterConsoleLine', { text: 'WRITE 1 + 1' })).console.lines.at(-1)).toMatch(/^0*2H$/);
  },
  async runScript({ send }) {
    expect((await send('runScript', {}, 'show.ice')).console.lines.at(-1)).toMatch(/^0*5H$/);
  },
  async startLesson({ send, type }) {
    await send('setPunch', { on: true });
    await type('H');
    await send('setTeletypeMode', { mode: 'OFF' });
    await send('setReaderLever', { lever: 'FREE' });
    await send('setKitPower', { on: true });
    await send('pause');
    expect(await send('startLesson', { lesson: 3 })).toMatchObject({
      guide: { current: { lesson: 3, step: 0 } },
      teletype: { mode: 'LINE', readerLever: 'START', punchOn: false },
      kit: { isPowered: false },
      debugger: { isStopped: false },
      shelf: [{ length: 1 }],
    });
  },
  async doLessonStep({ send }) {
    await send('startLesson', { lesson: 3 });
    expect(await send('doLessonStep')).toMatchObject({
      guide: { current: { step: 1 } },
      burn: { name: 'chaser' },
    });
  },
  async leaveLesson({ send }) {
    await send('startLesson', { lesson: 3 });
    expect((await send('leaveLesson')).guide.current).toBeNull();
  },
};

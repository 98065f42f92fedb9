import { expect } from 'vitest';
import type { Checks } from './at-the-bench';

const imageAt = (address: number) => ({ segments: [{ address, bytes: Uint8Array.of(0x76) }] });

export const MACHINE_AND_TAPES: Checks = {
  async setSwitch({ send, bench }) {
    await send('setSwitch', { name: 'POWER', on: false });
    expect(bench.machines.mod80.isPowered).toBe(false);
  },
  async press({ send, bench }) {
    await send('press', { name: 'RESET' });
    expect(bench.machines.mod80.cpu.pc).toBe(0);
  },
  async setDataSwitches({ send, view }) {
    await send('setDataSwitches', { value: 0x1234 });
    await send('setDataSwitches', { value: 0xffff, mask: 0x0f00 });
    expect(view().panel.dataSwitches).toBe(0x1f34);
  },
  async stepInstruction({ send, run, bench }) {
    await send('setSwitch', { name: 'WAIT', on: true });
    await send('press', { name: 'RESET' });
    run(0.01);
    await send('stepInstruction');
    run(0.01);
    expect(bench.machines.mod80.cpu.pc).toBe(0x3800);
  },
  async fitRam({ send }) {
    expect((await send('fitRam', { kilobytes: 8 })).ramKilobytes).toBe(8);
  },
  async fitImage({ send, peek, view }) {
    await send('fitImage', { name: 'x', image: imageAt(0x3101) });
    expect(view().chips[8]).toMatchObject({ label: 'x 3100H', place: { socket: 1 } });
    expect(peek(0x3101)).toBe(0x76);
  },
  async loadImage({ send, peek }) {
    await send('loadImage', { name: 'x', image: imageAt(0x500) });
    expect(peek(0x500)).toBe(0x76);
  },
  async jump({ send, bench }) {
    await send('jump', { address: 0x500 });
    expect(bench.machines.mod80.cpu.pc).toBe(0x500);
  },
  async startMonitor({ send, run, paper }) {
    await send('setSwitch', { name: 'POWER', on: false });
    await send('startMonitor');
    run(4);
    expect(paper()).toMatch(/MONITOR[^]*MONITOR\n\.$/);
  },
  async restoreMonitor({ send, peek }) {
    const byte = peek(0x3800);
    await send('discardChip', { id: 1 });
    await send('restoreMonitor');
    expect(peek(0x3800)).toBe(byte);
  },
  async fitMonitorDump({ send, run, view }) {
    await send('fitMonitorDump', {}, 'monitor.bin');
    run(0.01);
    expect(view().hint).toContain('halted at 3800H');
  },
  async setFullSpeed({ send }) {
    expect((await send('setFullSpeed', { on: true })).fullSpeed).toBe(true);
  },
  async setRegister({ send, bench }) {
    await send('setRegister', { processor: 'intellec', name: 'PC', value: 0x123 });
    expect(bench.machines.mod80.cpu.pc).toBe(0x123);
  },
  async setMemory({ send, peek }) {
    await send('setMemory', {
      processor: 'intellec',
      space: 'data',
      address: 0x500,
      values: Uint8Array.of(1, 2),
    });
    expect(peek(0x501)).toBe(2);
  },
  async setPort({ send, bench }) {
    await send('setPort', { processor: 'intellec', port: 0xff, value: 42 });
    expect(bench.machines.mod80.io.lampLatch).toBe(42);
  },
  async type({ send, run, paper }) {
    await send('type', { terminal: 'teletype', text: 'h1' });
    run(1);
    expect(paper()).toMatch(/\.H1$/);
  },
  async paste({ send, run, paper }) {
    await send('paste', { terminal: 'teletype', text: 'H1,2\n' });
    run(3);
    expect(paper()).toMatch(/0003 FFFF\n\.$/);
  },
  async break({ send, run, bench, stopAfter }) {
    await stopAfter(4);
    await send('resume');
    await send('break', { terminal: 'teletype' });
    run(0.2);
    expect(bench.machines.mod80.io.teletypeUart.save()).toMatchObject({ framingError: true });
  },
  async discardKeys({ send }) {
    await send('paste', { terminal: 'teletype', text: 'H1,2' });
    expect((await send('discardKeys', { terminal: 'teletype' })).keysWaiting.teletype).toBe(0);
  },
  async tearOffPaper({ send, paper }) {
    await send('tearOffPaper', { terminal: 'teletype' });
    expect(paper()).toBe('');
  },
  async undo({ send, paper }) {
    const before = paper();
    await send('tearOffPaper', { terminal: 'teletype' });
    await send('undo');
    expect(paper()).toBe(before);
  },
  async savePaper({ send, read }) {
    await send('savePaper', { terminal: 'teletype' }, 'paper.txt');
    expect(read('paper.txt')).toMatch(/MONITOR\n\.\n$/);
  },
  async setTeletypeMode({ send, paper, type }) {
    await send('setTeletypeMode', { mode: 'LOCAL' });
    await type('H1,2');
    await type('\r');
    expect(paper()).toMatch(/\.H1,2$/);
  },
  async setReaderLever({ send }) {
    expect((await send('setReaderLever', { lever: 'FREE' })).teletype.readerLever).toBe('FREE');
  },
  async mountTape({ send, bench }) {
    await send('mountTape', { reader: 'fast', tape: { name: 'x', frames: Uint8Array.of(9) } });
    expect(bench.reader('fast').nextFrame()).toBe(9);
  },
  async mountShelvedTape({ send, bench }) {
    await send('shelveTape', { name: 'Mine', frames: Uint8Array.of(5, 6) });
    await send('mountShelvedTape', { reader: 'fast', id: 1 });
    expect(bench.reader('fast').nextFrame()).toBe(5);
  },
  async mountLibraryTape({ send, view }) {
    await send('mountLibraryTape', { reader: 'fast', name: 'hello' });
    expect(view().readers).toMatchObject({ teletype: null, fast: { name: 'hello' } });
  },
  async loadLibraryTape({ send, paper, type }) {
    await send('loadLibraryTape', { name: 'hello' });
    await type('G100\r');
    expect(paper()).toContain('HELLO');
  },
  async openTape({ send, bench }) {
    await send('openTape', { reader: 'fast' }, 'one.tap');
    expect([...bench.reader('fast').loaded.tape.frames]).toEqual([1, 2, 3]);
  },
  async dropTape({ send, bench }) {
    await send('dropTape', { reader: 'fast', name: 'a.txt', bytes: Buffer.from('A\n') });
    expect([...bench.reader('fast').loaded.tape.frames]).toEqual([0x41, 13, 10]);
  },
  async windTape({ send, bench }) {
    await send('openTape', { reader: 'fast' }, 'one.tap');
    await send('windTape', { reader: 'fast', position: 2 });
    expect(bench.reader('fast').nextFrame()).toBe(3);
  },
  async setPunch({ send, type, bench }) {
    await send('setPunch', { on: true });
    await type('H');
    expect([...bench.teletype.punch.frames].map((frame) => frame & 0x7f)).toEqual([0x48]);
  },
  async backspacePunch({ send, type, bench }) {
    await send('setPunch', { on: true });
    await type('H');
    await send('backspacePunch');
    await type('1');
    expect([...bench.teletype.punch.frames].map((frame) => frame & 0x7f)).toEqual([0x48 | 0x31]);
  },
  async tearOffTape({ send, type, view }) {
    await send('setPunch', { on: true });
    await type('H');
    await send('tearOffTape', { punch: 'teletype', toReader: 'fast' });
    expect(view()).toMatchObject({ shelf: [{ length: 1 }], readers: { fast: { name: 'Punched tape 1' } } });
  },
  async savePunchedTape({ send, type, read, bench }) {
    await send('setPunch', { on: true });
    await type('H');
    await send('savePunchedTape', { punch: 'teletype' }, 'p.tap');
    expect(read('p.tap')).toBe(String.fromCharCode(...bench.teletype.punch.frames));
    expect(read('p.tap')).toHaveLength(1);
  },
  async shelveTape({ send, view }) {
    await send('shelveTape', { name: 'Mine', frames: Uint8Array.of(5, 6) });
    expect(view().shelf).toEqual([{ id: 1, name: 'Mine', length: 2 }]);
  },
  async saveShelvedTape({ send, read }) {
    await send('shelveTape', { name: 'Mine', frames: Uint8Array.of(5, 6) });
    await send('saveShelvedTape', { id: 1 }, 's.tap');
    expect(read('s.tap')).toBe('\x05\x06');
  },
  async discardTape({ send }) {
    await send('shelveTape', { name: 'Mine', frames: Uint8Array.of(5, 6) });
    await send('shelveTape', { name: 'Mine', frames: Uint8Array.of(5, 6) });
    expect((await send('discardTape', { id: 1 })).shelf).toMatchObject([{ id: 2 }]);
  },
  async loadImageFile({ send, peek }) {
    await send('loadImageFile', { address: 0x500 }, 'chip.bin');
    expect(peek(0x5fe)).toBe(0xfe);
  },
  async fitImageFile({ send, peek }) {
    await send('fitImageFile', { socket: 2 }, 'chip.bin');
    expect(peek(0x32fe)).toBe(0xfe);
  },
};

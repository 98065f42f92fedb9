// Benches to save.

import { writeFileSync } from 'node:fs';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { TICKS_PER_SECOND } from '../../../src/main/emulator/bench/scheduler';
import { LiveBench } from '../../../src/main/host/live-bench';
import { newBench } from '../../../src/main/host/new-bench';
import { ownProgram } from '../../../src/main/host/own-programs';
import { encodeBench, type SavedBench } from '../../../src/main/host/saving/bench-file';
import { SavedWork } from '../../../src/main/host/saving/saved-work';
import { PROGRAMMER } from '../../../src/preload/protocol';
import { assembled4004, PRINTS_KEYS } from '../../machine/kits/programs';
import { bytesOf } from '../../machine/operator';
import { commandFor } from '../../released';

/** A launch of the app, less its window. With no folder the bench is new and switched off. */
export function launch(folder?: string, bench = newBench()) {
  const live = new LiveBench(bench);
  const work = new SavedWork(live);
  if (folder !== undefined) work.open(folder);
  const run = (seconds: number) => live.debug.runFor(Math.round(seconds * TICKS_PER_SECOND));
  const perform = (...commands: Command[]) =>
    commands.forEach((command) => live.control.perform(commandFor(live.bench, command)));
  const type = (text: string, seconds: number) => {
    perform({ type: 'paste', terminal: 'teletype', text });
    run(seconds);
  };
  return { live, work, bench, run, perform, type, paper: () => bench.teletype.paper.text() };
}

export async function fileOf(saved: SavedBench) {
  return Buffer.concat(await encodeBench('test', saved));
}

export async function writeBench(path: string, saved: SavedBench) {
  writeFileSync(path, await fileOf(saved));
}

/** Something in every part, with a chip half burned, a SIM4 running, and keys still to be typed. */
export function busyBench() {
  const session = launch();
  const { live, perform, run, type } = session;
  const keys = assembled4004(PRINTS_KEYS);
  perform(
    { type: 'chooseKit', board: 'busicom' },
    { type: 'fitKitProgram', name: 'keys', image: keys },
    { type: 'setKitPower', on: true },
    { type: 'setCalculatorSwitches', decimals: 2, rounding: 'round' },
    { type: 'pressCalculatorKeys', keys: ['7', '+'] },
  );
  run(5);
  perform(
    { type: 'chooseKit', board: 'at4004' },
    { type: 'setKitPower', on: true },
    { type: 'pressKeypad', keys: ['GTO', 'E', '0', '0', 'D', '5'] },
    { type: 'chooseKit', board: 'sim4-02' },
    { type: 'fitKitProgram', name: 'chaser', image: ownProgram('chaser')!.image },
    { type: 'setKitPower', on: true },
    { type: 'fitRam', kilobytes: 64 },
    { type: 'startMonitor' },
    { type: 'setDataSwitches', value: 0x1974 },
    { type: 'setSwitch', name: 'PRGM PROM PWR', on: true },
    { type: 'addChip', place: { in: 'programmer' }, label: 'Half burned' },
    {
      type: 'addChip',
      place: { in: 'drawer' },
      label: 'Ωμέγα',
      part: '1602A',
      cells: new Uint8Array(256).fill(0x16),
    },
    { type: 'addChip', place: { in: 'eraser' }, label: 'Fading', cells: new Uint8Array(256).fill(0xee) },
    {
      type: 'addChip',
      place: { in: 'card', socket: 0 },
      label: 'On the card',
      cells: new Uint8Array(256).fill(0xc9),
    },
    {
      type: 'mountTape',
      reader: 'teletype',
      tape: { name: 'one.hex', frames: bytesOf(':01050000AA50\r\n:00000001FF\r\nREST') },
    },
    {
      type: 'mountTape',
      reader: 'fast',
      tape: { name: 'every byte', frames: Uint8Array.from({ length: 256 }, (_, byte) => byte) },
    },
    { type: 'windTape', reader: 'fast', position: 100 },
  );
  const { id } = live.bench.chips.find({ in: 'drawer' })!;
  perform({ type: 'labelChip', id, label: 'Ωμέγα', set: { id: 1, name: 'omega', target: 'sim4', page: 2 } });
  type('R\rF100,1FF,A5\rAP=P\rW100,103\r', 15);
  perform({ type: 'tearOffTape', punch: 'fast' }, { type: 'setPunch', on: true });
  type('AL=C\rD500,500\rAL=T\r', 5);
  perform({ type: 'paste', terminal: 'teletype', text: 'P100,1FF,0\rC100\rH1234,1\r' });
  const cells = () => live.bench.chips.find(PROGRAMMER)!.cells;
  for (let step = 0; step < 10_000 && cells()[100] === 0; step++) run(0.01);
  live.control.fullSpeed = true;
  const file = { isChanged: true, usesCrLf: true, stamp: '1 2', breakLines: [2] };
  const picked = { path: '/home/user/blink/blink.asm', named: ['/home/user/ports.asm'] };
  const files = [
    { ...file, name: 'blink.asm', text: '; Größe\n\tINCLUDE ../ports.asm\n\tOUT LAMPS\n\tEND\n' },
    { ...file, name: '../ports.asm', text: 'LAMPS EQU 0FFH\n', isChanged: false, breakLines: [] },
  ];
  live.workbench.restore({ sources: { picked, files, cpu: '8080', dialect: 'intel' }, recent: [picked] });
  return session;
}

/** Every field, and the first item of every list. */
export function pathsIn(value, path: string[] = []): string[][] {
  if (typeof value !== 'object' || value === null) return [path];
  const names = Array.isArray(value) ? Object.keys(value).slice(0, 1) : Object.keys(value);
  return [path, ...names.flatMap((name) => pathsIn(value[name], [...path, name]))];
}

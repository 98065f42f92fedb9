// The 8080 flat out, beside its peers.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from '../../src/main/emulator/bench/bench';
import { type RunOptions, TICKS_PER_SECOND } from '../../src/main/emulator/bench/scheduler';
import { Debugger } from '../../src/main/emulator/debug/debugger';
import type { Watch } from '../../src/main/emulator/debug/watch';
import type { Image } from '../../src/main/formats/image';
import { writeImageFile } from '../../src/main/formats/image-file';
import { assembleFile } from '../../src/main/host/assemble-file';
import { tuneForFlatOut } from '../../src/main/host/v8-tuning';
import { COMPUTER } from '../../src/preload/protocol';
import { intellec, median, report, scratchFile, type Timed, timeInTurn, timeOnce } from './measure';

const FOLDER = join(import.meta.dirname, 'workloads');
export const WORKLOADS = readdirSync(FOLDER).map((file) => file.replace('.asm', ''));
export const ORIGIN = 0x100;
const WATCHED = ['written', 'read', 'reached'] as const;

/** A name and a shell command, in which {} stands for the program's file. */
export type Peer = readonly [name: string, command: string];

export function workload(name: string): Image {
  return assembleFile(join(FOLDER, `${name}.asm`)).image;
}

function runPeer([, command]: Peer, path: string): Timed {
  return timeOnce(command.replaceAll('{}', JSON.stringify(path)));
}

export function fileOf(name: string): string {
  return scratchFile(`${name}.bin`, writeImageFile('.bin', workload(name)));
}

export function runOnCommandLine(name: string): () => Timed {
  return intellec(['run', '--load', `${fileOf(name)}@100`, '--go', '100', '--stats']);
}

/** From a `NAME=NUMBER` that the run printed. */
export function countIn({ output }: Timed, name: string): number {
  return Number(new RegExp(`${name}=(\\d+)`).exec(output)?.[1]);
}

/** Null if it is not installed. */
export function simhOn(name: string): (() => Timed) | null {
  if (spawnSync('altairz80', [scratchFile('quit.ini', 'quit\n')], { input: '' }).status !== 0) {
    console.log("SIMH's altairz80 is not installed, so there is no comparison with it.");
    return null;
  }
  const script = `set cpu 8080\nset cpu noaltairrom\nload ${fileOf(name)} 100\ngo 100\nquit\n`;
  return () => timeOnce('altairz80', [scratchFile(`${name}.ini`, script)]);
}

export function workloads(peers: readonly Peer[]): void {
  for (const name of WORKLOADS) {
    const simh = simhOn(name);
    const [ours, ...theirs] = timeInTurn([
      runOnCommandLine(name),
      ...peers.map((peer) => () => runPeer(peer, fileOf(name))),
      ...(simh ? [simh] : []),
    ]);
    report(`${name}, intellec run`, `${(countIn(ours, 'states') / ours.seconds / 1e6).toFixed(0)} MHz`);
    theirs.forEach(({ seconds }, index) => {
      const ratio = seconds / ours.seconds;
      const peer = peers.at(index)?.[0];
      report(
        `  against ${peer ?? 'altairz80'}`,
        `${ratio.toFixed(2)} times`,
        peer ? undefined : 'at least 1.2',
        ratio >= 1.2,
      );
    });
  }
}

/** One run each, for it is long. */
export function exerciser(folder: string, peers: readonly Peer[]): void {
  const script = join(import.meta.dirname, '..', 'exercisers.ts');
  const ours = timeOnce(process.execPath, [...process.execArgv, script, folder, '8080EXM']);
  report('8080EXM', `${(countIn(ours, 'states') / ours.seconds / 1e6).toFixed(0)} MHz`);
  for (const peer of peers) {
    const ratio = runPeer(peer, join(folder, '8080EXM.COM')).seconds / ours.seconds;
    report(
      `  against ${peer[0]}`,
      `${ratio.toFixed(2)} times`,
      'at least 2, for a JavaScript core',
      ratio >= 2,
    );
  }
}

const RECORDED_SLICES = 200;
/** Flat out, the window draws every other frame. */
const FLAT_OUT_FRAME_MS = 1000 / 30;

function started(): Bench {
  const bench = new Bench();
  bench.perform({ type: 'startMonitor', machine: COMPUTER });
  bench.perform({ type: 'loadImage', machine: COMPUTER, name: 'sieve', image: workload('sieve') });
  bench.perform({ type: 'jump', machine: COMPUTER, address: ORIGIN });
  return bench;
}

function secondsFor(machine: Pick<Bench, 'runFor'>, slices: number, options?: RunOptions): number {
  const startMs = performance.now();
  for (let slice = 0; slice < slices; slice++) machine.runFor(TICKS_PER_SECOND, options);
  return (performance.now() - startMs) / 1000;
}

/** A plain run takes every instruction through the debugger. */
function watchpointCost(): void {
  const timed = (on: Watch['on'], slices: number, options?: RunOptions) => (): Timed => {
    const watched = new Debugger(started());
    watched.target.breakpoints = [{ on, low: 0x3000, high: 0x3000 }];
    const seconds = secondsFor(watched, slices, options) / slices;
    if (watched.stop !== null) throw new Error('the watchpoint was met');
    return { seconds, output: '' };
  };
  const [plain, ...watched] = timeInTurn([
    timed('written', 10, { plain: true }),
    ...WATCHED.map((on) => timed(on, 200)),
  ]).map(({ seconds }) => TICKS_PER_SECOND / seconds / 1e6);
  report('Watched an instruction at a time', `${plain.toFixed(0)} MHz`);
  watched.forEach((mhz, index) => {
    const figure = `${mhz.toFixed(0)} MHz, ${(mhz / plain).toFixed(0)} times that`;
    report(
      `With a watch on ${WATCHED[index]}`,
      figure,
      '480 MHz, and 10 times',
      mhz >= Math.max(480, 10 * plain),
    );
  });
}

function recordingCost(what: string, leastGapTicks: number): void {
  const ratio = median(
    Array.from({ length: 15 }, () => {
      const recorded = new Debugger(started());
      recorded.timeline.leastGapTicks = leastGapTicks;
      return secondsFor(started(), RECORDED_SLICES) / secondsFor(recorded, RECORDED_SLICES);
    }),
  );
  report(what, `${ratio.toFixed(3)} of the bare speed`, 'at least 0.97', ratio >= 0.97);
}

export function debuggerCost(): void {
  tuneForFlatOut();
  recordingCost('Recording history, no breakpoint set', 0);
  const ticksPerMs = (RECORDED_SLICES * TICKS_PER_SECOND) / (1000 * secondsFor(started(), RECORDED_SLICES));
  recordingCost('  with a checkpoint a frame, as in the window', Math.round(FLAT_OUT_FRAME_MS * ticksPerMs));
  watchpointCost();

  const recorded = new Debugger(started());
  for (let line = 0; line < 21_000; line++) recorded.bench.teletype.paper.print(0x0a);
  const held = (): number => (gc?.(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const before = held();
  secondsFor(recorded, 400);
  const megabytes = (held() - before) / 2 ** 20;
  const seconds = (recorded.bench.now - recorded.timeline.earliest) / TICKS_PER_SECOND;
  report(
    'History, with a full roll of paper',
    `${seconds.toFixed(0)} s in ${megabytes.toFixed(0)} MB`,
    '60 s in 64 MB',
    seconds >= 60 && megabytes <= 64,
  );
}

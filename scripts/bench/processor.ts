// The 8080 flat out, beside its peers.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from '../../src/main/emulator/bench/bench';
import { TICKS_PER_SECOND } from '../../src/main/emulator/bench/scheduler';
import { Debugger } from '../../src/main/emulator/debug/debugger';
import type { Image } from '../../src/main/formats/image';
import { writeImageFile } from '../../src/main/formats/image-file';
import { assembleFile } from '../../src/main/host/assemble-file';
import { COMPUTER } from '../../src/preload/protocol';
import { intellec, median, report, scratchFile, type Timed, timeInTurn, timeOnce } from './measure';

const FOLDER = join(import.meta.dirname, 'workloads');
export const WORKLOADS = readdirSync(FOLDER).map((file) => file.replace('.asm', ''));
export const ORIGIN = 0x100;

/** A name and a shell command, in which {} stands for the program's file. */
export type Peer = readonly [name: string, command: string];

export function workload(name: string): Image {
  return assembleFile(join(FOLDER, `${name}.asm`)).image;
}

function runPeer([, command]: Peer, path: string): Timed {
  return timeOnce(command.replaceAll('{}', JSON.stringify(path)));
}

function fileOf(name: string): string {
  return scratchFile(`${name}.bin`, writeImageFile('.bin', workload(name)));
}

export function runOnCommandLine(name: string): () => Timed {
  return intellec(['run', '--load', `${fileOf(name)}@100`, '--go', '100', '--stats']);
}

export function statesIn({ output }: Timed): number {
  return Number(/states=(\d+)/.exec(output)?.[1]);
}

export function workloads(peers: readonly Peer[]): void {
  const hasSimh = spawnSync('altairz80', [scratchFile('quit.ini', 'quit\n')], { input: '' }).status === 0;
  if (!hasSimh) console.log("SIMH's altairz80 is not installed, so there is no comparison with it.");
  for (const name of WORKLOADS) {
    const path = fileOf(name);
    const script = scratchFile(
      `${name}.ini`,
      `set cpu 8080\nset cpu noaltairrom\nload ${path} 100\ngo 100\nquit\n`,
    );
    const rivals = [
      ...(hasSimh ? [['altairz80', `altairz80 ${JSON.stringify(script)}`] as const] : []),
      ...peers,
    ];
    const [ours, ...theirs] = timeInTurn([
      runOnCommandLine(name),
      ...rivals.map((peer) => () => runPeer(peer, path)),
    ]);
    report(`${name}, intellec run`, `${(statesIn(ours) / ours.seconds / 1e6).toFixed(0)} MHz`);
    theirs.forEach(({ seconds }, index) => {
      const ratio = seconds / ours.seconds;
      const isSimh = hasSimh && index === 0;
      report(
        `  against ${rivals[index][0]}`,
        `${ratio.toFixed(2)} times`,
        isSimh ? 'at least 1.0' : undefined,
        ratio >= 1,
      );
    });
  }
}

/** One run each, for it is long. */
export function exerciser(folder: string, peers: readonly Peer[]): void {
  const script = join(import.meta.dirname, '..', 'exercisers.ts');
  const ours = timeOnce(process.execPath, [...process.execArgv, script, folder, '8080EXM']);
  report('8080EXM', `${(statesIn(ours) / ours.seconds / 1e6).toFixed(0)} MHz`);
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

function started(): Bench {
  const bench = new Bench();
  bench.perform({ type: 'startMonitor', machine: COMPUTER });
  bench.perform({ type: 'loadImage', machine: COMPUTER, name: 'sieve', image: workload('sieve') });
  bench.perform({ type: 'jump', machine: COMPUTER, address: ORIGIN });
  return bench;
}

function secondsFor(machine: Pick<Bench, 'runFor'>, slices: number): number {
  const startMs = performance.now();
  for (let slice = 0; slice < slices; slice++) machine.runFor(TICKS_PER_SECOND);
  return (performance.now() - startMs) / 1000;
}

export function debuggerCost(): void {
  const SLICES = 200;
  const ratios = Array.from(
    { length: 15 },
    () => secondsFor(started(), SLICES) / secondsFor(new Debugger(started()), SLICES),
  );
  report(
    'Recording history, no breakpoint set',
    `${median(ratios).toFixed(3)} of the bare speed`,
    'at least 0.97',
    median(ratios) >= 0.97,
  );

  const watched = new Debugger(started());
  watched.target.breakpoints = [{ on: 'written', low: 0x3000, high: 0x3000 }];
  report(
    'With a watchpoint set',
    `${((40 * TICKS_PER_SECOND) / secondsFor(watched, 40) / 1e6).toFixed(0)} MHz`,
  );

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

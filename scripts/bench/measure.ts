// Timing whole processes, and reporting against a target.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { LIMIT_REACHED } from '../../src/main/cli/exit-status';
import { ROOT } from '../run-tool';

export const INTELLEC = join(ROOT, 'out/main/intellec.cjs');
export const RUNS = 5;
const SETTLING_SECONDS = 5;
const IDLE_SECONDS = 15;
/** Makes a Node process say, as it ends, the most memory that it has held. */
export const SAY_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak="+process.resourceUsage().maxRSS))';

const scratch = mkdtempSync(join(tmpdir(), 'intellec-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function scratchFile(name: string, contents?: string | Uint8Array): string {
  const path = join(scratch, name);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export interface Timed {
  readonly seconds: number;
  readonly output: string;
}

/** From start to exit. With no `args`, the command goes to the shell. Reaching a `--limit` is no failure. */
export function timeOnce(command: string, args?: readonly string[], input = ''): Timed {
  const startMs = performance.now();
  const run = spawnSync(command, args ?? [], {
    shell: args === undefined,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - startMs) / 1000;
  if (run.status !== (args?.includes('--limit') ? LIMIT_REACHED : 0))
    throw new Error(`${command} ${args?.join(' ') ?? ''} failed: ${run.error?.message ?? run.stderr}`);
  return { seconds, output: run.stdout + run.stderr };
}

/** The best of five runs of each, taken in turn so that all meet the same conditions. */
export function timeInTurn(contestants: readonly (() => Timed)[]): Timed[] {
  const rounds = Array.from({ length: RUNS }, () => contestants.map((run) => run()));
  return rounds[0].map(({ output }, index) => ({
    output,
    seconds: Math.min(...rounds.map((round) => round[index].seconds)),
  }));
}

export function intellec(args: readonly string[], input = ''): () => Timed {
  return () => timeOnce(process.execPath, [INTELLEC, ...args], input);
}

export function peakMegabytes(args: readonly string[]): number {
  return (
    Number(
      /peak=(\d+)/.exec(timeOnce(process.execPath, ['--import', SAY_PEAK, INTELLEC, ...args]).output)?.[1],
    ) / 1024
  );
}

/** Linux only. That process, and all that descend from it. */
export function processTree(pid: number): number[] {
  const { error, stdout } = spawnSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' });
  if (error) throw new Error("pgrep is needed to find the window's processes: install procps");
  const children = stdout.match(/\d+/g) ?? [];
  return [pid, ...children.map(Number).flatMap(processTree)];
}

/** Of one core, once things have settled. `busySeconds` is a running total. */
export async function percentBusy(busySeconds: () => number | Promise<number>): Promise<number> {
  await setTimeout(1000 * SETTLING_SECONDS);
  const before = await busySeconds();
  await setTimeout(1000 * IDLE_SECONDS);
  return (100 * ((await busySeconds()) - before)) / IDLE_SECONDS;
}

/** Linux only. The kernel counts in hundredths of a second. */
export function cpuSeconds(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

/** Linux only. Shared pages are divided among those who share them. */
export function proportionalMegabytes(pid: number): number {
  const sizes = readFileSync(`/proc/${pid}/smaps`, 'utf8').matchAll(/^Pss: +(\d+)/gm);
  return [...sizes].reduce((sum, [, kilobytes]) => sum + Number(kilobytes), 0) / 1024;
}

export function report(what: string, figure: string, target?: string, isMet?: boolean): void {
  console.log(`${what.padEnd(54)} ${figure}${target ? `  [${target}: ${isMet ? 'met' : 'NOT MET'}]` : ''}`);
}

// What a user of the command line feels: starting, assembling and waiting.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { TICKS_PER_SECOND } from '../../src/main/emulator/bench/scheduler';
import { readIntelHex } from '../../src/main/formats/intel-hex';
import { assembleFile } from '../../src/main/host/assemble-file';
import { factsOf, MACHINE_NAMES, monitorSocketsOf } from '../../src/preload/protocol';
import { ROOT } from '../run-tool';
import { cpuSeconds, INTELLEC, intellec, percentBusy, report, scratchFile, timeInTurn } from './measure';

export function launch(): void {
  const [{ seconds }] = timeInTurn([intellec(['run'])]);
  report(
    'Launch to prompt and exit, intellec run',
    `${seconds.toFixed(2)} s`,
    'under 0.25 s',
    seconds < 0.25,
  );
}

/** Loads the assembler from tape, and runs passes 1 and 3 over its own source, all on the teletype. */
export function selfHosting(): void {
  const tape = scratchFile('assembler.tap');
  const keys = `R\nG10\n~tape assembler-source\n1~tape assembler-source\n~punch ${tape}\n3`;
  const [{ seconds }] = timeInTurn([intellec(['run', '--tape', 'assembler'], keys)]);
  const { segments } = assembleFile(join(ROOT, 'resources/firmware/assembler/assembler.asm')).image;
  if (!isDeepStrictEqual(readIntelHex('punched', readFileSync(tape)).segments, segments))
    throw new Error('the resident assembler punched other bytes');
  report('The resident assembler rebuilds itself', `${seconds.toFixed(2)} s`, 'under 2 s', seconds < 2);
}

/** Each machine that has a monitor, at real and at full speed. */
export const AT_A_PROMPT = MACHINE_NAMES.filter((name) => monitorSocketsOf(name).length > 0).flatMap(
  (machine) => (['real', 'max'] as const).map((speed) => ({ machine, speed })),
);

export async function idle(): Promise<void> {
  for (const { machine, speed } of AT_A_PROMPT) {
    const command = factsOf(machine).kind === 'kit' ? ['kit'] : ['run', '--machine'];
    const child = spawn(process.execPath, [INTELLEC, ...command, machine, '--speed', speed], {
      stdio: ['pipe', 'ignore', 'inherit'],
    });
    const percent = await percentBusy(() => cpuSeconds(child.pid as number));
    child.stdin.end();
    await once(child, 'exit');
    report(
      `Idle at the prompt, ${machine}, --speed ${speed}`,
      `${percent.toFixed(1)}% of a core`,
      'under 3%',
      percent < 3,
    );
  }
}

/** From the first character printed to the last, while the monitor dumps memory for a minute. */
export async function realSpeed(): Promise<void> {
  const args = ['run', '--speed', 'real', '--limit', String(65 * TICKS_PER_SECOND)];
  const child = spawn(process.execPath, [INTELLEC, ...args], { stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdin.end('D0,FFF\n');
  const arrivals: { atMs: number; count: number }[] = [];
  child.stdout.on('data', ({ length }: Buffer) =>
    arrivals.push({ atMs: performance.now(), count: length + (arrivals.at(-1)?.count ?? 0) }),
  );
  await once(child, 'exit');
  // The sign-on and the typing of the command have pauses in them.
  reportRate(
    'Real speed, intellec run',
    arrivals.filter(({ count }) => count > 45),
  );
}

/** The UART is timed in states of the CPU's clock, so its error is the clock's. */
export function reportRate(what: string, arrivals: readonly { atMs: number; count: number }[]): void {
  const [first, last] = [arrivals[0], arrivals[arrivals.length - 1]];
  const rate = (1000 * (last.count - first.count)) / (last.atMs - first.atMs);
  report(
    what,
    `${rate.toFixed(3)} characters a second, ${(rate / 5).toFixed(4)} MHz`,
    'within 0.5%',
    Math.abs(rate / 10 - 1) < 0.005,
  );
}

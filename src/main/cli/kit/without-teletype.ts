// Runs a kit that has no teletype: its keys have gone in, and what there is to see comes out.

import { constants } from 'node:os';
import { operate } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { ticksOfMs } from '../../emulator/bench/scheduler';
import { definitionOf } from '../../emulator/definitions';
import { Pacer } from '../../host/pacer';
import { DONE, LIMIT_REACHED } from '../exit-status';

const SLICE_TICKS = ticksOfMs(1_000);
const LONGEST_IDLE_SLICE_TICKS = 2 ** 40;

/** Gives the exit status. */
export async function runWithoutTeletype(bench: Bench, limitTicks: number): Promise<number> {
  const { kit } = bench;
  const { commandLine } = definitionOf(kit.name);
  // As for `intellec run`, a loop that changes nothing otherwise goes on to the limit if there is one.
  const endsWhenIdle = commandLine.endsWhenIdle ?? limitTicks === Infinity;
  const pacer = new Pacer();
  let status: number | undefined;
  process.stdout.on('error', () => (status = DONE));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => (status = 128 + constants.signals[signal]));

  while (status === undefined) {
    if (endsWhenIdle && bench.isIdle) {
      if (commandLine.keysWaiting?.(kit))
        console.error('warning: the program stopped reading the keyboard before the last key');
      status = DONE;
    } else if (bench.now >= limitTicks) {
      console.error('stopped at the limit');
      status = LIMIT_REACHED;
    } else {
      await pacer.flatOut();
      bench.runFor(Math.min(bench.isIdle ? LONGEST_IDLE_SLICE_TICKS : SLICE_TICKS, limitTicks - bench.now));
      bench.catchUp();
      // A roll keeps only so many lines, so they are taken off as they come.
      const printed = commandLine.printed?.(kit);
      for (const line of printed?.lines ?? []) console.log(line);
      if (printed?.lines.length) bench.perform(operate(kit.name, printed.clear));
    }
  }
  for (const line of commandLine.report?.(kit) ?? []) console.log(line);
  return status;
}

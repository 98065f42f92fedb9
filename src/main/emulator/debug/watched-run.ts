// Runs a bench an instruction at a time under a watcher's eye. Both directions of debugging are made of this.

import type { Bench } from '../bench/bench';
import type { RunOptions } from '../chassis/chassis';
import { IntellecProcessor } from '../running/bus-processor';
import { KitProcessor } from '../mcs4/board-processor';
import type { Processor, ProcessorName } from '../cpus/processor';
import type { Playback } from './timeline';
import type { Moment } from './watch';

/** `quiet` promises that the same instruction would be of no interest again, so an idle loop may be skipped. */
export type Verdict = 'quiet' | 'notable' | 'stop';

/** `startedAt` is the moment just before the instruction. */
export type Watcher = (moment: Moment, startedAt: number) => Verdict;

const QUIET_BEFORE_SEARCH = 32;
const LONGEST_QUIET_BEFORE_SEARCH = 4_096;

export function processorOn(bench: Bench, name: ProcessorName): Processor {
  return name === 'intellec' ? new IntellecProcessor(bench) : new KitProcessor(bench);
}

/** True if the watcher stopped it before `until`. */
export function runWatched(
  playback: Playback,
  processor: Processor,
  until: number,
  watcher: Watcher,
  options?: RunOptions,
): boolean {
  const { bench } = playback;
  let quiet = 0;
  let searchAt = QUIET_BEFORE_SEARCH;
  let skip: { readonly atQuiet: number; readonly until: number } | null = null;
  for (playback.replayDue(); bench.now < until; playback.replayDue()) {
    const startedAt = bench.now;
    const limit = Math.min(until, playback.nextCommandAt);
    if (skip !== null && quiet === skip.atQuiet) {
      // A whole turn has been seen to be of no interest, and the rest are the same.
      const to = Math.min(skip.until, limit);
      if (to > startedAt) bench.runFor(to - startedAt, options);
      [skip, quiet, searchAt] = [null, 0, QUIET_BEFORE_SEARCH];
      continue;
    }

    const before = processor.whyStopped === null ? watcher('before', startedAt) : 'quiet';
    if (before === 'stop') return true;
    const after = processor.advance(limit, options) ? watcher('after', startedAt) : 'notable';
    if (after === 'stop') {
      playback.replayDue();
      return true;
    }

    if (before !== 'quiet' || after !== 'quiet' || bench.now >= playback.nextCommandAt)
      [skip, quiet] = [null, 0];
    else if (++quiet === searchAt && skip === null) {
      const loop = processor.idleLoop();
      if (loop !== null) skip = { atQuiet: quiet + loop.instructions, until: loop.until };
      else [quiet, searchAt] = [0, Math.min(2 * searchAt, LONGEST_QUIET_BEFORE_SEARCH)];
    }
  }
  return false;
}

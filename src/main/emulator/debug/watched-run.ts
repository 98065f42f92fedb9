// Shows a watcher each instruction of one processor that could interest it. Both directions of debugging are made of this.

import type { RunOptions } from '../bench/scheduler';
import type { Processor, WatchedRange } from '../cpus/processor';
import type { Playback } from './timeline';
import type { Moment } from './watch';

/** `quiet` promises that the same instruction would be of no interest again, so an idle loop may be skipped. */
export type Verdict = 'quiet' | 'notable' | 'stop';

/** `startedAt` is the moment just before the instruction. */
export type Watcher = (moment: Moment, startedAt: number) => Verdict;

export interface WatchOptions extends RunOptions {
  /** A promise that the watcher finds every instruction quiet that touches none of these, so it need not see those. */
  readonly ranges?: readonly WatchedRange[];
}

const QUIET_BEFORE_SEARCH = 32;
const LONGEST_QUIET_BEFORE_SEARCH = 4_096;
/** A sprint does not notice an idle loop, so sprints start short and grow while the program works. */
const FIRST_SPRINT_TICKS = 1_024;
const LONGEST_SPRINT_TICKS = 2 ** 20;

/** True if the watcher stopped it before `until`. */
export function runWatched(
  playback: Playback,
  processor: Processor,
  until: number,
  watcher: Watcher,
  { ranges, ...options }: WatchOptions = {},
): boolean {
  const { scheduler } = playback.bench;
  let sprintTicks = FIRST_SPRINT_TICKS;
  /** False if it did not get far enough to be worth trying again soon. */
  const sprint = (limit: number): boolean => {
    if (ranges === undefined || options.lamps || options.plain) return false;
    const start = processor.time;
    processor.runClearOf?.(ranges, Math.min(limit, start + sprintTicks));
    scheduler.runUntil(Math.min(limit, processor.time), options);
    sprintTicks = Math.min(2 * sprintTicks, LONGEST_SPRINT_TICKS);
    return processor.time - start >= FIRST_SPRINT_TICKS;
  };

  let quiet = 0;
  let searchAt = QUIET_BEFORE_SEARCH;
  let skip: { readonly atQuiet: number; readonly until: number } | null = null;

  for (playback.replayDue(); scheduler.now < until; playback.replayDue()) {
    const startedAt = scheduler.now;
    const limit = Math.min(until, playback.nextCommandAt);
    const isStopped = processor.whyStopped !== null;
    if (isStopped || processor.time > startedAt) {
      // Time passes up to the next instruction. A halted CPU may be interrupted by any timer.
      scheduler.runUntil(Math.min(limit, isStopped ? scheduler.nextDue : processor.time), options);
      [skip, quiet] = [null, 0];
      continue;
    }
    if (skip !== null && quiet === skip.atQuiet) {
      // A whole turn has been seen to be of no interest, and the rest are the same.
      scheduler.runUntil(Math.min(skip.until, limit), options);
      [skip, quiet, searchAt, sprintTicks] = [null, 0, QUIET_BEFORE_SEARCH, FIRST_SPRINT_TICKS];
      continue;
    }

    const before = watcher('before', startedAt);
    if (before === 'stop') return true;
    const isDone = processor.runInstruction(options);
    scheduler.runUntil(Math.min(limit, processor.time), options);
    const after = isDone ? watcher('after', startedAt) : 'notable';
    if (after === 'stop') {
      playback.replayDue();
      return true;
    }

    if (before !== 'quiet' || after !== 'quiet' || scheduler.now >= playback.nextCommandAt)
      [skip, quiet] = [null, 0];
    else if (++quiet === searchAt && skip === null) {
      const loop = processor.idleLoop();
      if (loop !== null) skip = { atQuiet: quiet + loop.instructions, until: loop.until };
      else if (sprint(limit)) [quiet, searchAt] = [0, QUIET_BEFORE_SEARCH];
      else [quiet, searchAt] = [0, Math.min(2 * searchAt, LONGEST_QUIET_BEFORE_SEARCH)];
    }
  }
  return false;
}

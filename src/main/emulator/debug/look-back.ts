// Questions about the past. Each is answered by replaying it on a second bench, so nothing is recorded
// instruction by instruction and the first bench is never disturbed.

import type { MachineName, TraceEntry } from '../../../preload/protocol';
import { ticksOfMs } from '../bench/scheduler';
import type { NameOf, Processor } from '../cpus/processor';
import { type Playback, replaysAtOnce, type Timeline } from './timeline';
import { isTouched, type Watch } from './watch';
import { runWatched, type Watcher } from './watched-run';

/** A long search yields now and then, so that its driver can do other things or give it up. */
export type Search<Result> = Generator<void, Result>;

export function finish<Result>(search: Search<Result>): Result {
  for (let step = search.next(); ; step = search.next()) if (step.done) return step.value;
}

const FIRST_STRETCH_TICKS = 2_000;
const TICKS_BETWEEN_YIELDS = ticksOfMs(250);

/**
 * Replays ever earlier stretches, each forwards, and gives what `watcherFor` collected, oldest first, once there
 * are `wanted` or history runs out. Only the latest `wanted` are kept.
 */
function* collect<Found>(
  timeline: Timeline,
  name: MachineName,
  { wanted, ranges }: { readonly wanted: number; readonly ranges?: readonly Watch[] },
  watcherFor: (processor: Processor, found: (item: Found) => void, copy: Playback) => Watcher,
): Search<Found[]> {
  const { copy } = timeline;
  const { processor } = copy.bench.machine(name);
  let all: Found[] = [];
  let end = timeline.bench.now;
  for (let stretch = FIRST_STRETCH_TICKS; all.length < wanted && end > timeline.earliest; stretch *= 8) {
    const start = Math.max(end - stretch, copy.checkpointAtOrBefore(end - 1));
    copy.onReplay = null;
    // The commands of a moment belong to the stretch that ends there, but none ends where history begins.
    if (start === timeline.earliest) copy.goToCheckpoint(start);
    else copy.goTo(start);
    const found: Found[] = [];
    const watcher = watcherFor(
      processor,
      (item) => {
        if (found.push(item) > 2 * wanted) found.splice(0, wanted);
      },
      copy,
    );
    while (copy.bench.now < end) {
      // Once the copy is idle, time passes in one leap.
      const leap = copy.bench.isIdle && replaysAtOnce(processor) ? 100 : 1;
      const until = Math.min(end, copy.bench.now + leap * TICKS_BETWEEN_YIELDS);
      runWatched(copy, processor, until, watcher, { ranges });
      yield;
    }
    all = [...found, ...all];
    end = start;
  }
  return all.slice(-wanted);
}

export interface WatchHit {
  /** The moment just before the instruction. */
  readonly at: number;
  readonly address: number;
  readonly watch: Watch;
}

/** The instruction that met one of the watches `count` times ago. */
export function* lastHit(
  timeline: Timeline,
  name: MachineName,
  watches: readonly Watch[],
  count = 1,
): Search<WatchHit | null> {
  const hits = yield* collect<WatchHit>(
    timeline,
    name,
    { wanted: count, ranges: watches },
    (processor, found) => {
      let reached: Watch | undefined;
      return (moment, at) => {
        const touched = watches.filter((watch) => isTouched(watch, processor, moment));
        const met = touched.find(({ condition }) => condition?.(processor) ?? true);
        // An instruction that has been reached counts only once it has run: the present one has not.
        if (moment === 'before') reached = met;
        else if (reached ?? met)
          found({ at, address: processor.lastAddress, watch: (reached ?? met) as Watch });
        return touched.length > 0 ? 'notable' : 'quiet';
      };
    },
  );
  return hits.length === count ? hits[0] : null;
}

export interface Writer {
  readonly at: number;
  /** Null if it was the operator: the panel, the debugger, or a file loaded straight into memory. */
  readonly address: number | null;
  readonly value: number;
}

export function* lastWriter(timeline: Timeline, name: MachineName, address: number): Search<Writer | null> {
  const ranges: Watch[] = [{ on: 'written', low: address, high: address }];
  const writers = yield* collect<Writer>(timeline, name, { wanted: 1, ranges }, (processor, found, copy) => {
    let value = processor.peekData(address);
    const note = (at: number, by: number | null): void =>
      found({ at, address: by, value: (value = processor.peekData(address)) });
    copy.onReplay = () => {
      if (processor.peekData(address) !== value) note(copy.bench.now, null);
    };
    return (moment, at) => {
      if (moment === 'before' || !processor.lastTouched('written', address, address)) return 'quiet';
      note(at, processor.lastAddress);
      return 'notable';
    };
  });
  return writers.at(0) ?? null;
}

/** The last instructions to run, oldest first. */
export function* trace(
  timeline: Timeline,
  name: MachineName,
  count: number,
  nameOf?: NameOf,
): Search<TraceEntry[]> {
  type Ran = Pick<TraceEntry, 'at' | 'address' | 'cycles'>;
  const ran = yield* collect<Ran>(timeline, name, { wanted: count }, (processor, found) => (moment, at) => {
    if (moment === 'after') found({ at, address: processor.lastAddress, cycles: processor.lastCycles() });
    return 'notable';
  });
  const { processor } = timeline.bench.machine(name);
  return ran.map(({ at, address, cycles }) => {
    const bytes = cycles
      .filter(({ kind }, index) => index === 0 || kind === 'operand')
      .map(({ data }) => data);
    return { at, cycles, ...processor.disassemble(address, nameOf, bytes) };
  });
}

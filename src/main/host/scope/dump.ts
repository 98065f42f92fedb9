// A stretch of a recording as a VCD file.

import type { Recording } from '../../emulator/scope/recording';
import type { Track } from '../../emulator/scope/track';
import { writeVcd } from '../../formats/vcd';
import type { Rows } from './rows';
import type { Stretch } from './viewport';

/** The format has no unit of 500 ns. */
const [TIMESCALE, UNITS_PER_TICK] = ['100 ns', 5];

function* changesOf(track: Track, { from, to }: Stretch): Generator<[number, number]> {
  yield [from * UNITS_PER_TICK, track.valueAt(from)];
  for (let edge = track.firstAfter(from), end = track.firstAfter(to); edge < end; edge++)
    yield [track.timeOf(edge) * UNITS_PER_TICK, track.valueOf(edge)];
}

export function dumpOf(module: string, { tracks }: Recording, rows: Rows, stretch: Stretch): Uint8Array {
  return writeVcd({
    module,
    timescale: TIMESCALE,
    from: stretch.from * UNITS_PER_TICK,
    to: stretch.to * UNITS_PER_TICK,
    signals: rows.shown.map((signal) => ({
      ...rows.signals[signal],
      changes: changesOf(tracks[signal], stretch),
    })),
  });
}

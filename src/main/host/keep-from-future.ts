// A command given in the past takes the place of all that followed. The chips and tapes of that future are kept.

import { DRAWER, type LabelledChip, type Tape } from '../../preload/protocol';
import { Bench } from '../emulator/bench/bench';
import type { BenchState } from '../emulator/bench/bench-state';
import type { Command } from '../emulator/bench/perform';
import { libraryTape } from './library';

const MOST_NAMED = 4;

export interface Keeping {
  readonly commands: readonly Command[];
  /** For the user. Undefined if there was nothing to keep. */
  readonly news?: string;
}

const same = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;

/** What `bench` needs so as to lack nothing that the `present` had. It is `past`, one command on. */
export function keepFromFuture(present: BenchState, past: BenchState, bench: Bench): Keeping {
  const commands: Command[] = [];
  const names: string[] = [];
  for (const chip of present.chips.chips) {
    const earlier = past.chips.chips.find(({ id }) => id === chip.id);
    if (earlier && same(earlier.cells, chip.cells)) {
      const isStillThere = bench.chips.chips.some(({ id }) => id === chip.id);
      if (chip.set && !earlier.set && isStillThere)
        commands.push({ type: 'labelChip', id: chip.id, label: chip.label, set: chip.set });
    } else if (!(earlier && isBlank(chip))) {
      commands.push({
        type: 'putBack',
        lost: { kind: 'chip', chip: { ...chip, id: undefined, place: DRAWER } },
      });
      names.push(chip.label);
    }
  }
  const kept = tapesOf(past);
  for (const { name, frames } of tapesOf(present)) {
    if (kept.some((tape) => same(tape.frames, frames))) continue;
    kept.push({ name, frames });
    commands.push({ type: 'shelveTape', name, frames });
    names.push(name);
  }
  if (names.length === 0) return { commands };
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const list = names.slice(0, MOST_NAMED).join(', ') + more;
  return {
    commands,
    news: `The bench goes on from this moment. What came later is kept, in the drawer or on the shelf: ${list}.`,
  };
}

/** The state of the `past`, with nothing lacking that the `present` had. */
export function withFutureKept(present: BenchState, past: BenchState): BenchState {
  const bench = new Bench();
  bench.restore(past);
  for (const command of keepFromFuture(present, past, bench).commands) bench.perform(command);
  return bench.save();
}

function isBlank({ cells }: LabelledChip): boolean {
  return cells.every((cell) => cell === 0);
}

/** On the shelf, in a punch or on a reader, but for the library's own. */
function tapesOf({ shelf, teletype, fast }: BenchState): Tape[] {
  const stations = [teletype, fast];
  const inPunches = stations.map(({ punch }) => ({ name: 'Tape from the punch', frames: punch.frames }));
  const onReaders = stations.flatMap(({ reader: { tape } }) => {
    const own = tape && libraryTape(tape.name);
    return tape && !(own && same(own.frames, tape.frames)) ? [tape] : [];
  });
  return [...shelf.tapes, ...inPunches, ...onReaders].filter(({ frames }) => frames.length > 0);
}

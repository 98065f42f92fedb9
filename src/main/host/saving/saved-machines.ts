// A file holds each machine by name, with a version of its own, so that adding a machine is no new format. One that
// is absent starts new, an older one is migrated, and one that this release does not know is carried along untouched.

import { z } from 'zod';
import { COMPUTER, FIRST_KIT, MACHINE_NAMES, type MachineName } from '../../../preload/protocol';
import { Bench } from '../../emulator/bench/bench';
import type { BenchState } from '../../emulator/bench/bench-state';
import { definitionOf } from '../../emulator/definitions';

/** As the file had them. */
export interface UnknownParts {
  readonly machines: Readonly<Record<string, unknown>>;
  /** Those in the sockets of these machines. */
  readonly chips: readonly unknown[];
}

export const NOTHING_UNKNOWN: UnknownParts = { machines: {}, chips: [] };

/** As much of a file as has to be understood to tell its machines apart. */
const outline = z.looseObject({
  state: z.looseObject({
    bench: z.looseObject({
      machines: z.record(z.string(), z.looseObject({ version: z.int().positive() })),
      kit: z.string(),
      cables: z.record(z.string(), z.string()),
      chips: z.looseObject({
        chips: z.array(z.looseObject({ place: z.looseObject({ machine: z.string().optional() }) })),
      }),
    }),
  }),
});

export interface SortedFile {
  /** The file with exactly the machines of this release, for the schema to check. */
  readonly known: unknown;
  readonly unknown: UnknownParts;
  /** One whose state is of a later version than this release can read. */
  readonly newer?: MachineName;
}

/** Throws a ZodError. */
export function sortMachines(json: unknown): SortedFile {
  const file = outline.parse(json);
  const { bench } = file.state;
  const unknownNames = Object.keys(bench.machines).filter(
    (name) => !MACHINE_NAMES.some((known) => known === name),
  );
  const isUnknown = (name = ''): boolean => unknownNames.includes(name);

  const machines = MACHINE_NAMES.map((name) => {
    const saved = bench.machines[name] as (typeof bench.machines)[string] | undefined;
    if (saved === undefined) return [name, new Bench().save().machines[name]] as const;
    const { version, migrations = [] } = definitionOf(name);
    const state = migrations.slice(saved.version - 1).reduce((older, migrate) => migrate(older), saved.state);
    return [name, { ...saved, version, state }] as const;
  });
  const known = {
    ...bench,
    machines: Object.fromEntries(machines),
    kit: isUnknown(bench.kit) ? FIRST_KIT : bench.kit,
    cables: Object.fromEntries(
      Object.entries(bench.cables).map(([terminal, name]) => [terminal, isUnknown(name) ? COMPUTER : name]),
    ),
    chips: { ...bench.chips, chips: bench.chips.chips.filter(({ place }) => !isUnknown(place.machine)) },
  };
  return {
    known: { ...file, state: { ...file.state, bench: known } },
    unknown: {
      machines: Object.fromEntries(unknownNames.map((name) => [name, bench.machines[name]])),
      chips: bench.chips.chips.filter(({ place }) => isUnknown(place.machine)),
    },
    newer: MACHINE_NAMES.find(
      (name) => name in bench.machines && bench.machines[name].version > definitionOf(name).version,
    ),
  };
}

export function withUnknownParts(bench: BenchState, unknown: UnknownParts): object {
  return {
    ...bench,
    machines: { ...bench.machines, ...unknown.machines },
    chips: { ...bench.chips, chips: [...bench.chips.chips, ...unknown.chips] },
  };
}

// Plugs a burned set into a machine.

import { DRAWER, factsOf, isInSocketOf, type MachineName } from '../../../preload/protocol';
import type { BenchControl } from '../bench-control';
import { restart, startFromSockets } from '../start-program';
import { membersOf, socketsFor, trueImageOf } from './chip-sets';

/** An earlier set of the same program comes out whole. A machine that is on then starts again. */
export function plugSet(
  control: BenchControl,
  isBurning: boolean,
  setId: number,
  machine: MachineName,
): void {
  const { bench } = control;
  const members = membersOf(bench, setId);
  const places = socketsFor(members, machine);
  for (const { id, set, place } of bench.chips.chips) {
    if (set?.name === members[0].set.name && set.id !== setId && isInSocketOf(place, machine))
      control.perform({ type: 'moveChip', id, place: DRAWER });
  }
  members.forEach(({ id }, index) => control.perform({ type: 'moveChip', id, place: places[index] }));

  const { isPowered } = bench.machine(machine);
  switch (factsOf(machine).kind) {
    case 'kit':
      control.perform({ type: 'chooseKit', board: machine });
      return isPowered ? restart(control, machine) : undefined;
    case 'computer':
      if (!isPowered || isBurning) return;
      // With the monitor in a bank of its own, the sockets hold whole programs, which start at 0.
      if (factsOf(machine).monitorBank)
        startFromSockets(control, bench.machine(machine), trueImageOf(members));
      else control.perform({ type: 'startMonitor', machine });
  }
}

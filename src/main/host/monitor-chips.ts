// A monitor's PROMs: whether they are there, and putting ours or the user's in their sockets.

import { factsOf, type MachineName, monitorSocketsOf, type SocketPlace } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import type { ReadyChip } from '../emulator/bench/fit-image';
import type { Command } from '../emulator/bench/perform';
import { InputError } from '../formats/input-error';
import { deliveredChipsOf } from './delivered-chips';

export function requireMonitorSockets(machine: MachineName): SocketPlace[] {
  const sockets = monitorSocketsOf(machine);
  if (sockets.length === 0) throw new InputError(`the ${factsOf(machine).title} has no monitor`);
  return sockets;
}

export function lacksMonitor({ chips }: Bench, machine: MachineName): boolean {
  return monitorSocketsOf(machine).some((place) => chips.chipAt(place)?.isBlank ?? true);
}

/** The chips that were in their sockets go to the drawer. */
export function commandsToFit(chips: readonly ReadyChip[]): Command[] {
  return chips.map(({ place, label, cells }) => ({ type: 'addChip', place, label, cells }));
}

/** A new chip for each socket that does not have ours. */
export function ourMonitorFor({ chips }: Bench, machine: MachineName): Command[] {
  requireMonitorSockets(machine);
  return commandsToFit(
    deliveredChipsOf(machine).filter(
      ({ place, cells }) => !chips.chipAt(place)?.cells.every((cell, at) => cell === cells[at]),
    ),
  );
}

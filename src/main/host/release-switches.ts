// For when the window has gone with spring switches held down.

import { operate } from '../../preload/protocol';
import type { BenchControl } from './bench-control';

export function releaseSwitches(control: BenchControl): void {
  for (const machine of control.bench.allMachines)
    for (const action of machine.actionsToRelease?.() ?? []) control.perform(operate(machine.name, action));
}

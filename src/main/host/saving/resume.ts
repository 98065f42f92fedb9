// What is done to a saved state on its way back to the bench.

import { operate } from '../../../preload/protocol';
import type { BenchControl } from '../bench-control';
import type { LiveState } from '../live-state';

/** No file has this stamp, so one of the same name here counts as changed by another program. */
const FROM_ELSEWHERE = 'elsewhere';

/** For when the window has gone with spring switches held down. */
export function releaseSwitches(control: BenchControl): void {
  for (const machine of control.bench.allMachines)
    for (const action of machine.actionsToRelease?.() ?? []) control.perform(operate(machine.name, action));
}

/** A stored path grants access to that file, and only the user may grant that. The text stays. */
export function withoutPaths(state: LiveState): LiveState {
  const { sources } = state.workbench;
  const files = sources.files.map((file) =>
    file.stamp === '' && !file.isChanged ? file : { ...file, isChanged: true, stamp: FROM_ELSEWHERE },
  );
  return { ...state, workbench: { sources: { ...sources, picked: null, files }, recent: [] } };
}

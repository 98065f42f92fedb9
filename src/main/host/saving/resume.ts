// What is done to a saved state on its way back to the bench.

import { SPRING_SWITCHES } from '../../emulator/chassis/front-panel';
import type { LiveBench, LiveState } from '../live-bench';

/** No file has this stamp, so one of the same name here counts as changed by somebody else. */
const FROM_ELSEWHERE = 'elsewhere';

export function resume(live: LiveBench, state: LiveState): void {
  live.restore(state);
  const { kits } = live.bench;
  // That a kit only repeats itself is found out afresh, and never taken on a file's word.
  kits.change(kits.board, () => {});
  live.debug.timeline.forget();
  releaseSwitches(live);
}

/** The hand that held them down has gone with its window. DEP alone can be left down on purpose. */
export function releaseSwitches(live: LiveBench): void {
  for (const name of SPRING_SWITCHES)
    if (name !== 'DEP' && live.bench.intellec.panel.switches[name])
      live.perform({ type: 'setSwitch', name, on: false });
}

/** A path on the workbench is leave to read and write there, and only the user gives that. The text stays. */
export function withoutPaths(state: LiveState): LiveState {
  const { sources } = state.workbench;
  const files = sources.files.map((file) =>
    file.stamp === '' && !file.isChanged ? file : { ...file, isChanged: true, stamp: FROM_ELSEWHERE },
  );
  return { ...state, workbench: { sources: { ...sources, picked: null, files }, recent: [] } };
}

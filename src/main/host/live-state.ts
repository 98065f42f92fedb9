// All that is saved: the bench, and what the window's helpers hold.

import { benchState } from '../emulator/bench/bench-state';
import { schema, type StateOf } from '../emulator/schema';
import { workbenchState } from './workbench/workbench-state';

export const liveState = schema(({ z, part, flag }) =>
  z.object({
    bench: part(benchState),
    fullSpeed: flag,
    /** The debugger has stopped the bench. */
    isStopped: flag.default(false),
    workbench: part(workbenchState),
  }),
);

export type LiveState = StateOf<typeof liveState>;

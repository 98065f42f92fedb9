// What a bench file records of the monitors that its machines came with.

import { schema, type StateOf } from '../../emulator/schema';

/** By machine: the monitor that it was delivered with, or last brought up to, and the numbers of its chips. */
export const factoryMonitorsState = schema(({ z, total, label }) =>
  z.record(label, z.object({ digest: label, chips: z.array(total) })),
);

export type FactoryMonitorsState = StateOf<typeof factoryMonitorsState>;

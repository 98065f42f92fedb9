// A machine's own firmware comes onto the bench when the machine is first used. Only the host gives this command.

import type { MachineName } from '../../../preload/protocol';
import { addChips, type ReadyChip } from './fit-image';
import type { BenchParts } from './parts';

export interface UnpackCommand {
  readonly type: 'unpack';
  readonly machine: MachineName;
  readonly chips: readonly ReadyChip[];
}

/** Whoever has already put a chip of their own into one of those sockets does not get ours. */
export function unpack(bench: BenchParts, { machine, chips }: UnpackCommand): void {
  bench.unpacked = [...bench.unpacked, machine];
  if (chips.every(({ place }) => bench.chips.chipAt(place) === null)) addChips(bench.chips, chips);
}

// Keeps the monitors' chips, as they were delivered, in step with the release.
// A program that is inside an old monitor, or has its addresses on the stack, cannot carry on in another. So the
// chips change only when nothing can be using them.

import { createHash } from 'node:crypto';
import { isInSocketOf, type LabelledChip } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { I1702A } from '../../emulator/chips/i1702a';
import type { Machine } from '../../emulator/machine';
import { schema, type StateOf } from '../../emulator/schema';

/** By machine: the monitor that it was delivered with, or last brought up to, and the numbers of its chips. */
export const factoryMonitorsState = schema(({ z, total, label }) =>
  z.record(label, z.object({ digest: label, chips: z.array(total) })),
);

export type FactoryMonitorsState = StateOf<typeof factoryMonitorsState>;

interface Delivered {
  readonly machine: Machine;
  readonly chips: readonly LabelledChip[];
  readonly digest: string;
}

export class FactoryMonitors {
  /** It is replaced, never changed. */
  state: FactoryMonitorsState = {};
  private readonly delivered: readonly Delivered[];

  /** The bench must be new. */
  constructor(private readonly bench: Bench) {
    this.delivered = bench.allMachines.flatMap((machine) => {
      const chips = bench.chips.chips.filter(({ place }) => isInSocketOf(place, machine.name));
      return chips.length === 0 ? [] : { machine, chips, digest: digestOf(chips) };
    });
    for (const delivered of this.delivered)
      this.note(
        delivered,
        delivered.chips.map(({ id }) => id),
      );
  }

  get isOutdated(): boolean {
    return this.delivered.some((delivered) => this.isBehind(delivered));
  }

  /** For a bench that has just been restored. A machine that is newer than its file gets its monitor now. */
  restore(state: FactoryMonitorsState): void {
    this.state = state;
    for (const delivered of this.delivered.filter(({ machine }) => !(machine.name in state))) {
      const ids = delivered.chips.map(({ part, cells, label, place }) =>
        this.bench.chips.add(new I1702A(part, cells), label, place),
      );
      this.note(delivered, ids);
    }
  }

  /** True if it has changed any chips. */
  updateIfUnused(): boolean {
    const due = this.delivered.filter((delivered) => this.isBehind(delivered) && !this.mayBeInUse(delivered));
    for (const delivered of due) {
      const ids = this.state[delivered.machine.name].chips;
      const { chips, nextId } = this.bench.chips.save();
      const updated = chips.map((chip) => ({
        ...chip,
        cells: (delivered.chips[ids.indexOf(chip.id)] ?? chip).cells,
      }));
      this.bench.chips.restore({ chips: updated, nextId });
      this.note(delivered, ids);
    }
    return due.length > 0;
  }

  private note({ machine, digest }: Delivered, chips: number[]): void {
    this.state = { ...this.state, [machine.name]: { digest, chips } };
  }

  /** Once the user has changed or thrown away any of the chips, the rest are theirs too. */
  private isBehind(delivered: Delivered): boolean {
    const { digest, chips } = this.state[delivered.machine.name];
    return (
      digest !== delivered.digest &&
      chips.length === delivered.chips.length &&
      digest === digestOf(this.onBench(delivered))
    );
  }

  private onBench({ machine }: Delivered): LabelledChip[] {
    return this.bench.chips.chips.filter(({ id }) => this.state[machine.name].chips.includes(id));
  }

  private mayBeInUse(delivered: Delivered): boolean {
    const { allMachines, chips } = this.bench;
    const { isPowered, monitor } = delivered.machine;
    const isFitted = this.onBench(delivered).some(({ place }) => place.in !== 'drawer');
    // Changing any chip's cells seats them all again, which would cut a programming pulse short.
    const isBurning = allMachines.some(
      ({ name, programmer }) =>
        programmer?.isPulsing && programmer.hasPower() && chips.chipAt({ in: 'programmer', machine: name }),
    );
    return isBurning || (isPowered && isFitted && !monitor?.isAboutToStartCold);
  }
}

function digestOf(chips: readonly LabelledChip[]): string {
  return createHash('sha256')
    .update(Buffer.concat(chips.map(({ cells }) => cells)))
    .digest('hex');
}

// Keeps the monitors' chips, as they were delivered, in step with the release.
// A program that is inside an old monitor, or has its addresses on the stack, cannot carry on in another. So the
// chips change only when nothing can be using them.

import { createHash } from 'node:crypto';
import { COMPUTER, isInSocketOf, type LabelledChip } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { addChips, type ReadyChip } from '../../emulator/bench/fit-image';
import type { Machine } from '../../emulator/machine';
import { deliveredChipsOf } from '../delivered-chips';
import type { FactoryMonitorsState } from './factory-monitor-state';

interface Delivered {
  readonly machine: Machine;
  readonly chips: readonly ReadyChip[];
  readonly digest: string;
}

export class FactoryMonitors {
  /** It is replaced, never changed. */
  state: FactoryMonitorsState = {};
  private readonly delivered: readonly Delivered[];

  /** The bench must be new. */
  constructor(private readonly bench: Bench) {
    this.delivered = bench.allMachines.flatMap((machine) => {
      if (!machine.monitor) return [];
      const fitted = bench.chips.chips.flatMap(({ place, label, cells }) =>
        place.in === 'socket' && isInSocketOf(place, machine.name) ? { place, label, cells } : [],
      );
      const chips = machine.name === COMPUTER ? fitted : deliveredChipsOf(machine.name);
      return chips.length === 0 ? [] : { machine, chips, digest: digestOf(chips) };
    });
    this.noteArrivals();
  }

  get isOutdated(): boolean {
    return this.delivered.some((delivered) => this.isBehind(delivered));
  }

  /** For a bench that has just been restored. A computer that its file lacks gets its monitor now. */
  restore(state: FactoryMonitorsState): void {
    this.state = state;
    for (const { machine, chips } of this.delivered)
      if (machine.name === COMPUTER && !(machine.name in state)) addChips(this.bench.chips, chips);
    this.noteArrivals();
  }

  /** True if it has changed any chips. */
  updateIfUnused(): boolean {
    this.noteArrivals();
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

  /** Most machines get their monitors only when they are first used. */
  private noteArrivals(): void {
    for (const delivered of this.delivered.filter(({ machine }) => !(machine.name in this.state))) {
      const fitted = delivered.chips.flatMap(({ place }) => this.bench.chips.find(place) ?? []);
      if (fitted.length === delivered.chips.length && digestOf(fitted) === delivered.digest)
        this.note(
          delivered,
          fitted.map(({ id }) => id),
        );
    }
  }

  private note({ machine, digest }: Delivered, chips: number[]): void {
    this.state = { ...this.state, [machine.name]: { digest, chips } };
  }

  /** Once the user has changed or thrown away any of the chips, the rest are theirs too. */
  private isBehind(delivered: Delivered): boolean {
    if (!(delivered.machine.name in this.state)) return false;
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

function digestOf(chips: readonly Pick<LabelledChip, 'cells'>[]): string {
  return createHash('sha256')
    .update(Buffer.concat(chips.map(({ cells }) => cells)))
    .digest('hex');
}

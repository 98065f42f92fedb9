// A release that lacks a kit carries it as it was, perhaps switched on, while another takes its place on the bench.

import type { BenchControl } from '../bench-control';

/** Such a kit comes back onto the bench, or is switched off if the other is in use. */
export function settleCarriedKits(control: BenchControl): void {
  const { bench } = control;
  for (const machine of bench.allMachines) {
    if (!machine.isPowered || bench.machinesOnBench.includes(machine)) continue;
    control.perform(
      bench.kit.isPowered
        ? { type: 'setPower', machine: machine.name, on: false }
        : { type: 'chooseKit', board: machine.name },
    );
  }
}

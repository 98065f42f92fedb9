import { STATIONS } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';

/** What the machines' monitors may have spoiled. Call it after each stretch of running; each is given once. */
export function monitorWarnings(bench: Bench): string[] {
  const readers = STATIONS.map((station) => bench.reader(station));
  const warnings: string[] = [];
  for (const { name, monitor } of bench.allMachines)
    if (monitor?.newWarnings)
      warnings.push(...monitor.newWarnings(readers, bench.chips.find({ in: 'programmer', machine: name })));
  return warnings;
}

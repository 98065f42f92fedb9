import { MACHINE_NAMES } from '../../preload/protocol';
import { Bench } from '../emulator/bench/bench';
import { ownMonitor } from './own-programs';

/** A bench as it is delivered: switched off, with each monitor's PROMs in their sockets. */
export function newBench(): Bench {
  const bench = new Bench();
  for (const machine of MACHINE_NAMES) {
    const image = ownMonitor(machine);
    if (image) bench.perform({ type: 'fitImage', machine, name: 'Monitor', image });
  }
  return bench;
}

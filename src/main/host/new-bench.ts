import { COMPUTER, type MachineName } from '../../preload/protocol';
import { Bench } from '../emulator/bench/bench';
import { addChips } from '../emulator/bench/fit-image';
import { deliveredChipsOf } from './delivered-chips';

/** A bench as it is delivered: switched off, with that machine's own PROMs in their sockets. */
export function newBench(machine: MachineName = COMPUTER): Bench {
  const bench = new Bench();
  addChips(bench.chips, deliveredChipsOf(machine));
  return bench;
}

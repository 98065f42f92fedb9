import monitorTape from '../../../resources/firmware/monitor/monitor.asm?object';
import { Bench } from '../emulator/bench';
import { readIntelHex } from '../formats/intel-hex';

/** A bench as it is delivered: switched off, with the monitor's PROMs on the card. */
export function newBench(): Bench {
  const bench = new Bench();
  const image = readIntelHex('monitor', new TextEncoder().encode(monitorTape));
  bench.perform({ type: 'fitImage', name: 'Monitor', image });
  return bench;
}

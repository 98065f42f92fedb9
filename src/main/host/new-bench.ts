import monitorTape from '../../../resources/firmware/monitor/monitor.asm?object';
import { Bench } from '../emulator/bench/bench';
import { readIntelHex } from '../formats/intel-hex';
import { encodeText } from '../formats/text';

/** A bench as it is delivered: switched off, with the monitor's PROMs on the card. */
export function newBench(): Bench {
  const bench = new Bench();
  bench.perform({
    type: 'fitImage',
    name: 'Monitor',
    image: readIntelHex('monitor', encodeText(monitorTape)),
  });
  return bench;
}

// Puts an assembled program into a machine and starts it, with no tape and no burning.

import type { Image } from '../../formats/image';
import type { KeypadKey } from '../../emulator/machines/at4004/keypad';
import { hexWord } from '../../formats/hex-digits';
import type { LiveBench } from '../live-bench';
import { fitKitProgram, restartKit, WORKBENCH_CHIPS } from '../start-program';

const IO_STATUS_BYTE = 3;

function entryOf({ start, segments }: Image): number {
  return start ?? segments[0].address;
}

export function launchOnIntellec(live: LiveBench, name: string, image: Image): void {
  const load = (): void => live.perform({ type: 'loadImage', name, image });
  // An image that does not fit is refused before the machine is reset.
  if (live.bench.intellec.isPowered) load();
  live.perform({ type: 'startMonitor' });
  load();
  // The monitor's cold start, which would have given every device back to the teletype, is passed over.
  if (image.segments[0].address > IO_STATUS_BYTE) {
    live.perform({
      type: 'setMemory',
      processor: 'intellec',
      space: 'data',
      address: IO_STATUS_BYTE,
      values: Uint8Array.of(0),
    });
  }
  live.perform({ type: 'jump', address: entryOf(image) });
}

export function launchOnKit(live: LiveBench, image: Image): void {
  fitKitProgram(live, WORKBENCH_CHIPS, image);
  restartKit(live);
  if (live.bench.kits.chosen !== 'at4004') return;
  const digits = [...hexWord(entryOf(image)).slice(1)] as KeypadKey[];
  live.perform({ type: 'pressKeypad', keys: ['GTO', ...digits, '2ND', 'GTO'] });
}

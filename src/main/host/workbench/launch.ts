// Puts an assembled program into a machine and starts it, with no tape and no burning.

import type { Image } from '../../formats/image';
import type { KeypadKey } from '../../emulator/kits/at4004/keypad';
import { hexWord } from '../../formats/hex-digits';
import type { LiveBench } from '../live-bench';

/** Marks the stand-in chips, which the next run replaces instead of filling the drawer with them. */
const STAND_IN = 'Workbench';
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
  const { chips, kits } = live.bench;
  const standIns = chips.chips.filter(
    ({ label, place }) =>
      place.in === 'kit' && place.board === kits.chosen && label.startsWith(`${STAND_IN} page`),
  );
  live.perform({ type: 'fitKitProgram', name: STAND_IN, image });
  for (const { id } of standIns) live.perform({ type: 'discardChip', id });
  for (const on of [false, true]) live.perform({ type: 'setKitPower', on });
  if (kits.chosen !== 'at4004') return;
  const digits = [...hexWord(entryOf(image)).slice(1)] as KeypadKey[];
  live.perform({ type: 'pressKeypad', keys: ['GTO', ...digits, '2ND', 'GTO'] });
}

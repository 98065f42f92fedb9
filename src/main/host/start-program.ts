// Gives the kit on the bench a program without burning, and starts it afresh.

import type { LabelledChip } from '../emulator/bench/chip-box';
import type { Image } from '../formats/image';
import { OWN_PROGRAMS } from './own-programs';
import type { LiveBench } from './live-bench';

/** Labels the chips that Run now makes. */
export const WORKBENCH_CHIPS = 'Workbench';

/** The chips that this made before are replaced, so the drawer does not fill. Any other goes to the drawer. */
export function fitKitProgram(live: LiveBench, name: string, image: Image): void {
  const { chips, kits } = live.bench;
  const earlier = chips.chips;
  live.perform({ type: 'fitKitProgram', name, image });
  const fitted = chips.chips.slice(earlier.length);
  const names = [name, WORKBENCH_CHIPS, ...OWN_PROGRAMS.map((own) => own.name)];
  const isReplaced = ({ label, place, cells, set }: LabelledChip): boolean => {
    if (set !== null || !names.includes(label.replace(/ page \d+$/, '')) || names.includes(label))
      return false;
    if (place.in === 'kit') return place.board === kits.chosen;
    return (
      place.in === 'drawer' &&
      fitted.some((chip) => chip.label === label && Buffer.compare(chip.cells, cells) === 0)
    );
  };
  for (const { id } of earlier.filter(isReplaced)) live.perform({ type: 'discardChip', id });
}

/** Off and on again, which also gives a SIM4 the teletype. A set that is being burned keeps it. */
export function restartKit(live: LiveBench): void {
  if (live.burner.isBurning) return live.perform({ type: 'resetKit' });
  live.workbench.debugPane.interrupt();
  if (live.bench.kits.isPowered) live.perform({ type: 'resetKit' });
  for (const on of [false, true]) live.perform({ type: 'setKitPower', on });
  live.debug.resume({ isFreshStart: true });
}

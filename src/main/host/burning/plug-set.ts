// Plugs a burned set into a board.

import { DRAWER, type Place } from '../../emulator/bench/chip-box';
import type { KitName } from '../../emulator/kits/catalogue';
import { programName } from '../../formats/prom-set';
import type { LiveBench } from '../live-bench';
import { restartKit } from '../start-program';
import { holdsProgram } from './burn-plan';
import { type Member, membersOf, socketsFor } from './chip-sets';

/** An earlier set of the same program comes out whole. A board that is on then starts again. */
export function plugSet(live: LiveBench, setId: number, board: KitName | 'card'): void {
  const { chips, kits, intellec } = live.bench;
  const members = membersOf(live.bench, setId);
  const places = socketsFor(members, board);
  const isOnBoard = (place: Place): boolean => (place.in === 'kit' ? place.board : place.in) === board;
  for (const { id, set, place } of chips.chips) {
    if (set?.name === members[0].set.name && set.id !== setId && isOnBoard(place))
      live.perform({ type: 'moveChip', id, place: DRAWER });
  }
  members.forEach(({ id }, index) => live.perform({ type: 'moveChip', id, place: places[index] }));
  if (board !== 'card') {
    live.perform({ type: 'chooseKit', board });
    if (kits.isPowered) restartKit(live);
  } else if (intellec.isPowered && !live.burner.isBurning) live.perform({ type: 'startMonitor' });
  if (isBehindWorkbench(live, members))
    live.notify('warning', `These chips do not hold ${live.workbench.name} as it is on the workbench now.`);
}

function isBehindWorkbench({ workbench }: LiveBench, members: readonly Member[]): boolean {
  const { name, target } = members[0].set;
  const burned = members.map(({ set, cells }) => ({ page: set.page, cells }));
  return programName(workbench.name) === name && !holdsProgram(burned, target, workbench);
}

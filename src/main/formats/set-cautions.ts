// What the owner of a board should know before burning a set for it. None of it is an error.

import {
  factsOf,
  type MachineName,
  machinesOfTarget,
  PAGE_BYTES,
  type PromTarget,
  socketAt,
  socketHolderOf,
  TARGET_FACTS,
} from '../../preload/protocol';
import { hexNumber } from './hex-digits';
import type { SetChip } from './prom-set';
import { boardsOf, trueBytesOf } from './prom-target';

/** Each is a clause. */
export function cautionsFor(chips: readonly SetChip[], target: PromTarget): string[] {
  const needed = chips.filter(({ used }) => used > 0);
  const spare = chips.filter(({ used }) => used === 0).map(({ label }) => label);
  const [holds, is] = spare.length === 1 ? ['holds', 'is'] : ['hold', 'are'];
  const padding = `${spare.join(', ')} ${holds} nothing but padding, and ${is} not needed unless the program runs into it or reads it`;
  const withCard = machinesOfTarget(target).find((machine) => factsOf(machine).sockets.firstAddress > 0);
  const { caution } = TARGET_FACTS[target];
  return [
    ...(spare.length > 0 ? [padding] : []),
    ...(withCard ? cautionsForCard(needed, withCard) : cautionsForBoard(chips, needed, target)),
    ...cautionsForSockets(chips, target),
    ...(caution ? [caution] : []),
  ];
}

function cautionsForCard(chips: readonly SetChip[], machine: MachineName): string[] {
  const { monitorAddress = Infinity } = factsOf(machine);
  const addresses = chips.filter(is1702A).map(({ page }) => page * PAGE_BYTES);
  const cautions: string[] = [];
  if (addresses.some((address) => socketAt(machine, address) === undefined))
    cautions.push(
      `the ${socketHolderOf(machine)} answers at ${socketRangeOf(machine)}, and this program has bytes elsewhere`,
    );
  if (addresses.some((address) => address >= monitorAddress && socketAt(machine, address) !== undefined))
    cautions.push(`the sockets from ${hexNumber(monitorAddress)} up are the monitor's`);
  return cautions;
}

/** For one whose sockets begin at address 0. */
function cautionsForBoard(
  [first]: readonly SetChip[],
  needed: readonly SetChip[],
  target: PromTarget,
): string[] {
  const { twoByteStartCaution, smallerBoard } = TARGET_FACTS[target];
  const cautions: string[] = [];
  if (first.page !== 0) cautions.push('the CPU starts at address 0, and this set has no chip for page 0');
  else if (first.used === 0) cautions.push('the CPU starts at address 0, where this set has only padding');
  if (twoByteStartCaution && first.page === 0 && hasTwoBytes(trueBytesOf(target, first.cells)[0]))
    cautions.push(twoByteStartCaution);
  if (smallerBoard && needed.some((chip) => is1702A(chip) && chip.page >= smallerBoard.sockets))
    cautions.push(smallerBoard.caution);
  return cautions;
}

function cautionsForSockets(chips: readonly SetChip[], target: PromTarget): string[] {
  return TARGET_FACTS[target].takesOnly1702As && !chips.every(is1702A)
    ? [`the sockets of ${boardsOf(target)} are wired for the 1702A, so a larger chip needs an adapter`]
    : [];
}

/** As in "3000H to 3FFFH". */
export function socketRangeOf(machine: MachineName): string {
  const { count, firstAddress } = factsOf(machine).sockets;
  return `${hexNumber(firstAddress)} to ${hexNumber(firstAddress + count * PAGE_BYTES - 1)}`;
}

function is1702A({ cells }: SetChip): boolean {
  return cells.length === PAGE_BYTES;
}

/** JCN, JUN, JMS, ISZ, and FIM, which shares its upper half with SRC. */
function hasTwoBytes(opcode: number): boolean {
  return [0x1, 0x4, 0x5, 0x7].includes(opcode >> 4) || (opcode & 0xf1) === 0x20;
}

// The saved state of the whole bench, and the rules that hold between its parts.

import { z } from 'zod';
import type { BenchState } from '../../../emulator/bench/bench';
import type { ChipBoxState, LabelledChip, SetMember } from '../../../emulator/bench/chip-box';
import { PROM_BYTES } from '../../../emulator/chips/i1702a';
import { placeSchema, setMemberSchema } from '../../../emulator/commands';
import { KITS } from '../../../emulator/kits/catalogue';
import { statesOfCycles } from '../../../emulator/running/lagging-runner';
import { type SchedulerState, TICKS_PER_SECOND } from '../../../emulator/bench/scheduler';
import type { ShelvedTape, TapeShelfState } from '../../../emulator/bench/tape-shelf';
import { intellec } from './intellec';
import { kits } from './kits';
import { crt, teletype } from './terminals';
import { anyBytes, areDistinct, bytes, label, stateOf, total } from './values';

/** Of chips, and of tapes on the shelf. */
const MOST_THINGS = 10_000;
/** A part that lags has to catch up before anything else can happen, so none may lag far. */
const MOST_LAG_TICKS = TICKS_PER_SECOND;
/** Past this, a kit's cycles no longer convert exactly to states. */
const LONGEST_KIT_RUN_TICKS = 2 ** 50;

function haveOwnIds(things: readonly { id: number }[], nextId: number): boolean {
  const ids = things.map(({ id }) => id);
  return areDistinct(ids) && ids.every((id) => id < nextId);
}

const chip = stateOf<LabelledChip>({
  id: total,
  label,
  place: placeSchema.refine(
    (place) => place.in !== 'kit' || place.socket < KITS[place.board].sockets,
    'that board has no such socket',
  ),
  set: stateOf<SetMember>({ ...setMemberSchema.shape, name: label }).nullable(),
  erasedAt: total.nullable(),
  part: z.enum(['1702A', '1602A']),
  cells: bytes(PROM_BYTES),
});

const chipBox = stateOf<ChipBoxState>({ chips: z.array(chip).max(MOST_THINGS), nextId: total })
  .refine(({ chips, nextId }) => haveOwnIds(chips, nextId), 'two chips have, or would get, the same number')
  .refine(({ chips }) => {
    const seated = chips.filter(({ place }) => place.in !== 'drawer' && place.in !== 'eraser');
    return areDistinct(seated.map(({ place }) => JSON.stringify(place)));
  }, 'two chips are in one socket');

const shelf = stateOf<TapeShelfState>({
  tapes: z.array(stateOf<ShelvedTape>({ id: total, name: label, frames: anyBytes })).max(MOST_THINGS),
  nextId: total,
}).refine(({ tapes, nextId }) => haveOwnIds(tapes, nextId), 'two tapes have, or would get, the same number');

function clocksAgree({ scheduler: { now, due }, intellec, kits, chips }: BenchState): boolean {
  const isNow = (time: number): boolean => Math.abs(time - now) <= MOST_LAG_TICKS;
  const toCome = [...Object.values(due), ...chips.chips.flatMap(({ erasedAt }) => erasedAt ?? [])];
  const past = [intellec.teletypeLine, intellec.crtLine, kits.teletypeLine].map(
    (line) => line?.lastUsedAt ?? 0,
  );
  const kitRun = statesOfCycles(kits.boards[kits.chosen].cpu.cycles);
  return (
    isNow(intellec.cpu.states + intellec.stalledStates) &&
    toCome.every((time) => time > now || isNow(time)) &&
    past.every((time) => time < now || isNow(time)) &&
    (!kits.isPowered || (kitRun < LONGEST_KIT_RUN_TICKS && isNow(kits.clock.startedAt + kitRun)))
  );
}

export const bench = stateOf<BenchState>({
  // A timer that is not running is left out, since JSON has no Infinity.
  scheduler: stateOf<SchedulerState>({ now: total, due: z.record(label, total) }),
  intellec,
  teletype,
  crt,
  kits,
  chips: chipBox,
  shelf,
}).refine(clocksAgree, 'its clocks disagree');

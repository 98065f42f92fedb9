// The panel's 46 lamps. Each is as bright as the share of cycles in which its line is on. A twin of the board runs
// a frame's worth of cycles for them, so the board itself pays nothing, and can skip its idle loops.

import { BANKS, type Mod4Lamps } from '../../../../preload/protocol/machines/mod4';
import { steadied } from '../../lamp-brightness';
import type { Mod4Board } from './board';
import type { BusLamps } from './search';

/** A sixtieth of a second. */
const EXPOSURE_CYCLES = 1_543;

const dark = (count: number): number[] => new Array<number>(count).fill(0);

export const DARK: Mod4Lamps = {
  address: dark(12),
  status: dark(3),
  instruction: dark(8),
  activeBank: dark(4),
  mode: dark(3),
  execution: dark(8),
  pointer: dark(8),
};

export interface Shown {
  readonly lamps: Mod4Lamps;
  /** The one cycle that they show, if they stand still. */
  readonly still: BusLamps | null;
}

export class PanelLamps {
  private twin: Mod4Board | undefined;
  private shown: Mod4Lamps = DARK;

  constructor(private readonly board: Mod4Board) {}

  /** With time stopped, they show the cycle that is next. */
  take(isTimeStopped: boolean): Shown {
    const { switches, search, memory, cpu, isSearchOn } = this.board;
    const frozen = isSearchOn ? search.frozen : null;
    const isStill = isTimeStopped || cpu.standstill !== null;
    const running = frozen ? [frozen] : this.lookAhead(isStill);
    const accessed = { address: search.address, byte: memory.peek(search.address), isFirst: true };
    const cycles = switches['CMA ENABLE'] ? running.map((cycle) => ({ ...cycle, ...accessed })) : running;

    const row = (count: number, lines: (cycle: BusLamps) => number): number[] =>
      sharesOf(count, cycles.map(lines));
    const lamps: Mod4Lamps = {
      address: row(12, ({ address }) => address),
      status: [
        Number(frozen !== null),
        Number(!cpu.standstill),
        ...row(1, (cycle) => Number(cycle.isPointerValid)),
      ],
      instruction: row(8, ({ byte }) => byte),
      activeBank: row(4, ({ ramBanks }) => ramBanks),
      mode: BANKS.map((bank) => Number(bank === memory.bank)),
      execution: row(8, ({ execution }) => execution),
      pointer: row(8, ({ pointer }) => pointer),
    };
    const rows = Object.keys(lamps) as (keyof Mod4Lamps)[];
    this.shown = rows.reduce(
      (all, name) => ({ ...all, [name]: steadied(this.shown[name], lamps[name]) }),
      lamps,
    );
    return { lamps: this.shown, still: frozen || isStill || switches['CMA ENABLE'] ? cycles[0] : null };
  }

  private lookAhead(isStill: boolean): BusLamps[] {
    const twin = (this.twin ??= this.board.newTwin());
    this.board.copyOnto(twin);
    if (isStill) return [{ ...twin.stepOnLamps()[0], isFirst: true }];
    const cycles: BusLamps[] = [];
    while (cycles.length < EXPOSURE_CYCLES) cycles.push(...twin.stepOnLamps());
    return cycles;
  }
}

/** For each bit, the highest first: the share of the values that have it. */
function sharesOf(bits: number, values: readonly number[]): number[] {
  return Array.from({ length: bits }, (_, lamp) => {
    let lit = 0;
    for (const value of values) lit += (value >> (bits - 1 - lamp)) & 1;
    return lit / values.length;
  });
}

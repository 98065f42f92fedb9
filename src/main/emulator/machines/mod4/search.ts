// The panel's search: it counts the visits to an address, and then freezes the lamps. The processor runs on.

import { schema, type StateOf } from '../../schema';

const busLamps = schema(({ z, flag, nibble, byte, count }) =>
  z.object({
    address: count.max(0xfff),
    byte,
    execution: byte,
    isFirst: flag,
    /** CM-RAM3 to CM-RAM0. */
    ramBanks: nibble,
    pointer: byte,
    isPointerValid: flag,
  }),
);

/** What the lamps show of one instruction cycle. */
export type BusLamps = Readonly<StateOf<typeof busLamps>>;

export const searchState = schema(({ z, part, flag, count }) =>
  z.object({
    address: count.max(0xfff),
    visits: count.max(16),
    /** With NEXT INST: the address has been found, and the next cycle is the one to keep. */
    isFound: flag,
    frozen: part(busLamps).nullable(),
    /** There has been an SRC since the search was armed. */
    isPointerValid: flag,
  }),
);

export type SearchState = StateOf<typeof searchState>;

export class Search implements SearchState {
  address = 0;
  visits = 0;
  isFound = false;
  frozen: BusLamps | null = null;
  isPointerValid = false;

  arm(address = this.address): void {
    this.restore({
      address: address & 0xfff,
      visits: 0,
      isFound: false,
      frozen: null,
      isPointerValid: false,
    });
  }

  see(cycle: BusLamps, passes: number, keepsNext: boolean): void {
    if (this.frozen !== null) return;
    if (this.isFound) this.frozen = cycle;
    else if (cycle.address !== this.address) return;
    else if (this.visits < passes) this.visits++;
    else if (keepsNext) this.isFound = true;
    else this.frozen = cycle;
  }

  save(): SearchState {
    const { address, visits, isFound, frozen, isPointerValid } = this;
    return { address, visits, isFound, frozen, isPointerValid };
  }

  restore(state: SearchState): void {
    Object.assign(this, state);
  }
}

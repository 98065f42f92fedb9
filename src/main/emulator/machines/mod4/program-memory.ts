// The Intellec 4's three banks of program memory, of which the CPU runs from one, and the way by which a program in
// any of them reaches the RAM. MCS-4 Assembly Language Programming Manual, on WPM.

import { BANKS, type Bank } from '../../../../preload/protocol/machines/mod4';
import { I4289 } from '../../chips/i4289';
import { PROGRAM_BYTES } from '../../mcs4/board';
import { schema, type StateOf } from '../../schema';

/** Out, bit 0 lets WPM write. In, the latch's high half. */
export const WRITE_ENABLE_PORT = 14;
/** Out, the page. In, the latch's low half. */
export const PAGE_PORT = 15;

/** Absent memory reads 00. */
const NOTHING = new Uint8Array(PROGRAM_BYTES);

export const programMemoryState = schema(({ z, flag, byte, bytes }) =>
  z.object({ bank: z.enum(BANKS).nullable(), ram: bytes(PROGRAM_BYTES), latch: byte, isFirstHalf: flag }),
);

export type ProgramMemoryState = StateOf<typeof programMemoryState>;

export class ProgramMemory {
  bank: Bank | null = 'MON';
  /** The true bytes of the chips. */
  proms: Readonly<Record<'MON' | 'PROM', Uint8Array>> = { MON: NOTHING, PROM: NOTHING };
  /** The byte that the last WPM or RPM found. */
  latch = 0;

  private readonly ram = new Uint8Array(PROGRAM_BYTES);
  private readonly halves = new I4289(this.ram, 'high');
  /** A copy of the RAM that saved states share, until the RAM changes. */
  private saved: Uint8Array | null = NOTHING;

  /** What the CPU fetches from. */
  get selected(): Uint8Array {
    if (this.bank === null) return NOTHING;
    return this.bank === 'RAM' ? this.ram : this.proms[this.bank];
  }

  peek(address: number): number {
    return this.ram[address];
  }

  write(address: number, bytes: ArrayLike<number>): void {
    this.ram.set(bytes, address);
    this.saved = null;
  }

  /** WPM, or with no data an access that only reads. Either moves on to the other half. */
  access(address: number, data: number | null): void {
    const { halves, ram } = this;
    this.latch = ram[address];
    halves.address = address;
    if (data === null) halves.read();
    else halves.write(data);
    if (ram[address] !== this.latch) this.saved = null;
  }

  reset(): void {
    this.halves.reset();
  }

  /** RAM does not outlast the power. */
  powerDown(): void {
    this.restore({ bank: 'MON', ram: NOTHING, latch: 0, isFirstHalf: true });
  }

  save(): ProgramMemoryState {
    const { bank, latch, halves } = this;
    return { bank, ram: (this.saved ??= this.ram.slice()), latch, isFirstHalf: halves.isFirst };
  }

  restore({ bank, ram, latch, isFirstHalf }: ProgramMemoryState): void {
    if (ram !== this.saved) this.ram.set(ram);
    this.saved = ram;
    this.bank = bank;
    this.latch = latch;
    this.halves.isFirst = isFirstHalf;
  }
}

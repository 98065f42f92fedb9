// The Intel 4002: four registers of sixteen characters and four status characters, and a four-bit output port.
// MCS-4 Micro Computer Set Users Manual, section V. It is the early part, which takes WPM for WRM.

import { MAIN_CHARACTERS, RAM_REGISTERS, REGISTER_CHARACTERS } from '../../../preload/protocol';
import { RD0, WMP, WPM, WR0, WRM } from '../cpus/i4004/bus';
import { schema, type StateOf } from '../schema';

export const i4002State = schema(({ z, nibble, byte, nibbles }) =>
  z.object({
    /** Register after register, each with its status characters last. */
    characters: nibbles(RAM_REGISTERS * REGISTER_CHARACTERS),
    port: nibble,
    address: byte,
  }),
);

export type I4002State = StateOf<typeof i4002State>;

const CLEARED: I4002State = {
  characters: new Uint8Array(RAM_REGISTERS * REGISTER_CHARACTERS),
  port: 0,
  address: 0,
};

export class I4002 implements I4002State {
  readonly characters = new Uint8Array(RAM_REGISTERS * REGISTER_CHARACTERS);
  port = 0;
  /** The last SRC on this chip's command line: the chip in bits 7 and 6, then register, then character. */
  address = 0;
  private saved = CLEARED;

  /** `number`, 0 to 3, comes from the chip's metal option and its P0 pin. */
  constructor(readonly number: number) {}

  get isSelected(): boolean {
    return this.address >> 6 === this.number;
  }

  /** RDM, ADM, SBM, or RD0 to RD3. */
  read(operation: number): number {
    return this.characters[this.indexFor(operation >= RD0 ? operation : null)];
  }

  write(operation: number, data: number): void {
    if (operation === WMP) this.port = data;
    else if (operation === WRM || operation === WPM) this.characters[this.indexFor(null)] = data;
    else if (operation >= WR0) this.characters[this.indexFor(operation)] = data;
  }

  /** Held for long enough to clear the whole array. */
  reset(): void {
    this.characters.fill(0);
    this.port = this.address = 0;
  }

  /** Saved states share what has not changed, since copying costs far more than comparing. */
  save(): I4002State {
    const { characters, port, address, saved } = this;
    let index = characters.length - 1;
    while (index >= 0 && characters[index] === saved.characters[index]) index--;
    if (index >= 0 || port !== saved.port || address !== saved.address)
      this.saved = { characters: index >= 0 ? characters.slice() : saved.characters, port, address };
    return this.saved;
  }

  restore({ characters, port, address }: I4002State): void {
    this.characters.set(characters);
    this.port = port;
    this.address = address;
  }

  private indexFor(statusOperation: number | null): number {
    const character = statusOperation === null ? this.address & 15 : MAIN_CHARACTERS + (statusOperation & 3);
    return ((this.address >> 4) & 3) * REGISTER_CHARACTERS + character;
  }
}

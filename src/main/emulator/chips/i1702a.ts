// The Intel 1702A, a 256 x 8 PROM that ultraviolet light erases, and the 1602A, the same die with no window.
// MCS-4 Micro Computer Set Users Manual, "Programming the 1602A/1702A".
// Left out: weak cells (one pulse is enough) and the older 1702, which erases to all ones.

import type { PromPart } from '../../../preload/protocol';

export const PROM_BYTES = 256;

export class I1702A {
  /** Physical levels: 1 is a high pin, BNPF's P. The array is replaced, never changed, so it can be shared. */
  cells: Uint8Array;

  constructor(
    readonly part: PromPart = '1702A',
    cells: Uint8Array = new Uint8Array(PROM_BYTES),
  ) {
    this.cells = cells;
  }

  get isBlank(): boolean {
    for (const cell of this.cells) if (cell !== 0) return false;
    return true;
  }

  /** A programming pulse can only raise bits. */
  pulse(address: number, data: number): void {
    if ((data & ~this.cells[address]) === 0) return;
    this.cells = this.cells.slice();
    this.cells[address] |= data;
  }

  erase(): void {
    this.cells = new Uint8Array(PROM_BYTES);
  }
}

// Puts a memory image into the Intellec without tape: straight into RAM, or as PROMs on the card.

import { hexNumber } from '../formats/hex-digits';
import type { Image } from '../formats/image';
import { fileError } from '../formats/input-error';
import type { Bench } from './bench/bench';
import { I1702A, PROM_BYTES } from './chips/i1702a';
import { CARD_ADDRESS, CARD_SOCKETS } from './chassis/memory';

const CARD_END = CARD_ADDRESS + CARD_SOCKETS * PROM_BYTES;

function* bytesOf(image: Image): Generator<[address: number, byte: number]> {
  for (const { address, bytes } of image.segments) {
    for (const [offset, byte] of bytes.entries()) yield [address + offset, byte];
  }
}

export function loadImage({ intellec: { memory } }: Bench, name: string, image: Image): void {
  for (const [address] of bytesOf(image)) {
    if (memory.writablePages[address >> 8]) continue;
    const cause =
      address < memory.ramKilobytes * 1024 ? 'a PROM is fitted there' : `RAM ends at ${memory.ramKilobytes}K`;
    throw fileError(name, `it has a byte for ${hexNumber(address)}, but ${cause}`);
  }
  for (const [address, byte] of bytesOf(image)) memory.write(address, byte);
}

/** A new chip for each page that the image touches, blank where it gives no byte. The old ones go to the drawer. */
export function fitImage({ chips }: Bench, name: string, image: Image): void {
  const sockets = new Map<number, Uint8Array>();
  for (const [address, byte] of bytesOf(image)) {
    if (address < CARD_ADDRESS || address >= CARD_END) {
      const card = `${hexNumber(CARD_ADDRESS)} to ${hexNumber(CARD_END - 1)}`;
      throw fileError(name, `it has a byte for ${hexNumber(address)}, but the PROM card holds ${card}`);
    }
    const socket = Math.floor((address - CARD_ADDRESS) / PROM_BYTES);
    const cells = sockets.get(socket) ?? new Uint8Array(PROM_BYTES);
    cells[address % PROM_BYTES] = byte;
    sockets.set(socket, cells);
  }
  for (const [socket, cells] of sockets) {
    const label = `${name} ${hexNumber(CARD_ADDRESS + socket * PROM_BYTES)}`;
    chips.add(new I1702A('1702A', cells), label, { in: 'card', socket });
  }
}

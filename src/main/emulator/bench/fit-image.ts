// Puts a program's true bytes into a machine's sockets without burning, as ready-made PROMs.

import {
  addressOfSocket,
  factsOf,
  type MachineName,
  PAGE_BYTES,
  socketAt,
  socketHolderOf,
  socketsOf,
  takesProms,
  targetOf,
} from '../../../preload/protocol';
import { hexNumber } from '../../formats/hex-digits';
import type { Image } from '../../formats/image';
import { fileError, InputError } from '../../formats/input-error';
import { cellsFor } from '../../formats/prom-target';
import { socketRangeOf } from '../../formats/set-cautions';
import { I1702A } from '../chips/i1702a';
import { programBytes } from '../program-bytes';
import type { ChipBox } from './chip-box';

/** A new chip for each page that the image touches, with 00 where it gives no byte. The old ones go to the drawer. */
export function fitImage(chips: ChipBox, machine: MachineName, name: string, image: Image): void {
  const target = targetOf(machine);
  if (!takesProms(target)) throw new InputError(`the ${factsOf(machine).title} has no PROM socket`);
  const pages = new Map<number, Uint8Array>();
  for (const [address, byte] of programBytes(machine, name, image)) {
    const socket = socketAt(machine, address)?.socket;
    if (socket === undefined) {
      const holds = `the ${socketHolderOf(machine)} holds ${socketRangeOf(machine)}`;
      throw fileError(name, `it has a byte for ${hexNumber(address)}, but ${holds}`);
    }
    const page = pages.get(socket) ?? new Uint8Array(PAGE_BYTES);
    page[address % PAGE_BYTES] = byte;
    pages.set(socket, page);
  }
  for (const [socket, page] of pages) {
    const place = socketsOf(machine)[socket];
    const where = factsOf(machine).sockets.card ? hexNumber(addressOfSocket(place)) : `page ${socket}`;
    chips.add(new I1702A('1702A', cellsFor(target, page)), `${name} ${where}`, place);
  }
}

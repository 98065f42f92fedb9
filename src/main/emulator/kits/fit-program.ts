// Puts a program's true bytes into a kit without burning: as ready-made PROMs, or into the AT4004's own memory.

import { hexNumber } from '../../formats/hex-digits';
import type { Image } from '../../formats/image';
import { fileError } from '../../formats/input-error';
import { cellsFor } from '../../formats/prom-target';
import type { Bench } from '../bench/bench';
import { I1702A } from '../chips/i1702a';
import { PAGE_BYTES } from '../chips/i4001';
import { PROGRAM_BYTES } from '../mcs4/board';
import { KITS, SOCKET_TARGET } from './catalogue';

/** AS4 fills its files with this from address 0 up to the program, and ROM dumps come filled out with it. */
export const PADDING = 0xff;

/** Each address with its byte, but for the pages that are nothing but padding. */
function programBytes({ segments }: Image): [address: number, byte: number][] {
  const all = segments.flatMap(({ address, bytes }) =>
    Array.from(bytes, (byte, offset): [number, number] => [address + offset, byte]),
  );
  const pagesUsed = new Set(all.filter(([, byte]) => byte !== PADDING).map(([address]) => address >> 8));
  return all.filter(([address]) => pagesUsed.has(address >> 8));
}

/** Only the pages that the image has are changed. Chips that were in their sockets go to the drawer. */
export function fitProgram({ kits, chips }: Bench, name: string, image: Image): void {
  const { board, chosen } = kits;
  const { title, sockets } = KITS[chosen];
  const capacity = sockets * PAGE_BYTES || PROGRAM_BYTES;
  const bytes = programBytes(image);
  if (bytes.length === 0) throw fileError(name, 'it holds no program');
  const [beyond] = bytes.find(([address]) => address >= capacity) ?? [];
  if (beyond !== undefined) {
    const range = `00H to ${hexNumber(capacity - 1)}`;
    throw fileError(name, `it has a byte for ${hexNumber(beyond)}, but the ${title} holds ${range}`);
  }

  const program = sockets === 0 ? board.program.slice() : new Uint8Array(PROGRAM_BYTES);
  for (const [address, byte] of bytes) program[address] = byte;
  if (sockets === 0) return kits.change(board, () => board.load(program));
  for (const socket of new Set(bytes.map(([address]) => address >> 8))) {
    const cells = cellsFor(SOCKET_TARGET, program.subarray(socket * PAGE_BYTES, (socket + 1) * PAGE_BYTES));
    chips.add(new I1702A('1702A', cells), `${name} page ${socket}`, { in: 'kit', board: chosen, socket });
  }
}

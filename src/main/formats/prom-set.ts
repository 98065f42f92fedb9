// A program cut into the 1702As that a board runs it from, and put together again from them.

import { hexNumber } from './hex-digits';
import type { Image, Segment } from './image';
import { ImageBuilder } from './image-builder';
import { fileError } from './input-error';
import { boardsOf, cellsFor, trueBytesOf } from './prom-target';
import type { PromTarget } from './prom-target';

export const PAGE_BYTES = 256;
/** The 4004's whole address space, and also the sockets of the Intellec's PROM card. */
const MOST_CHIPS = 16;
const MCS4_END = MOST_CHIPS * PAGE_BYTES;
const INTELLEC_CARD = { first: 0x30, firstOfMonitor: 0x38, last: 0x3f };
const SOCKETS_OF_SIM4_01 = 4;

export interface SetChip {
  /** The high byte of its addresses. On a 4004 board that is the number of its socket. */
  readonly page: number;
  /** `NAME-P`, with the page in hexadecimal: the chip's label, and its file's name before the extension. */
  readonly label: string;
  /** The 256 physical cells. Those that the program does not use stay blank (00), so they can be burned later. */
  readonly cells: Uint8Array;
  /** How many cells the program uses. */
  readonly used: number;
}

/** Cells at the address that the board gives them, and the name of the chip or file for messages. */
export interface BurnedPart {
  readonly name: string;
  readonly cells: Image;
}

/** One chip for each page that the true bytes touch, in address order. Throws an InputError that names the file. */
export function promSet(fileName: string, image: Image, target: PromTarget): SetChip[] {
  checkSegments(fileName, image);
  if (target !== 'intellec8') checkWithin4K(fileName, image, boardsOf(target));

  const chips = new Map<number, { cells: Uint8Array; used: number }>();
  for (const { address, bytes } of image.segments) {
    cellsFor(target, bytes).forEach((cell, offset) => {
      const page = (address + offset) >> 8;
      const chip = chips.get(page) ?? { cells: new Uint8Array(PAGE_BYTES), used: 0 };
      chip.cells[(address + offset) % PAGE_BYTES] = cell;
      chip.used++;
      chips.set(page, chip);
    });
  }
  if (chips.size > MOST_CHIPS) {
    const cause = `it needs ${chips.size} chips, and there are ${MOST_CHIPS} sockets`;
    throw fileError(fileName, `the image is too large for ${boardsOf(target)}: ${cause}`);
  }
  return Array.from(chips, ([page, chip]) => ({ page, label: chipLabel(fileName, page), ...chip }));
}

/** The true bytes that the target reads from these chips, blank cells included. */
export function imageOfSet(chips: readonly Omit<SetChip, 'used'>[], target: PromTarget): Image {
  const parts = chips.map(({ page, label, cells }) => ({
    name: label,
    cells: { segments: [{ address: page * PAGE_BYTES, bytes: cells }] },
  }));
  return imageOfParts(parts, target);
}

/** The same for parts of any size, such as a BNPF tape of several chips. */
export function imageOfParts(parts: readonly BurnedPart[], target: PromTarget): Image {
  const pieces = parts
    .flatMap(({ name, cells }) => cells.segments.map((segment) => ({ name, ...segment })))
    .sort((a, b) => a.address - b.address);
  const memory = new ImageBuilder();
  pieces.forEach(({ name, address, bytes }, index) => {
    if (index > 0 && address < endOf(pieces[index - 1]))
      throw fileError(name, `it overlaps ${pieces[index - 1].name} at ${hexNumber(address)}`);
    memory.write(address, trueBytesOf(target, bytes));
  });
  return memory.image();
}

/** What the owner of the board should know before burning, each as a clause. None of it is an error. */
export function cautionsFor(chips: readonly SetChip[], target: PromTarget): string[] {
  const pages = chips.map(({ page }) => page);
  const cautions: string[] = [];
  if (target === 'intellec8') {
    const { first, firstOfMonitor, last } = INTELLEC_CARD;
    if (pages.some((page) => page < first || page > last))
      cautions.push('the PROM card answers at 3000H to 3FFFH, and this program has bytes elsewhere');
    if (pages.some((page) => page >= firstOfMonitor && page <= last))
      cautions.push("the sockets from 3800H up are the monitor's");
    return cautions;
  }
  if (pages[0] !== 0) cautions.push('the CPU starts at address 0, and this set has no chip for page 0');
  if (target !== 'sim4') return cautions;
  if (pages[0] === 0 && hasTwoBytes(trueBytesOf(target, chips[0].cells)[0]))
    cautions.push("a SIM4's reset can spoil a two-byte instruction at address 0; begin with a NOP");
  if (pages.some((page) => page >= SOCKETS_OF_SIM4_01))
    cautions.push('a SIM4-01 has sockets for pages 0 to 3 only, so this set needs a SIM4-02');
  return cautions;
}

export function chipLabel(fileName: string, page: number): string {
  return `${programName(fileName)}-${page.toString(16).toUpperCase()}`;
}

/** The page in a name that `chipLabel` could have made. */
export function pageNamedBy(fileName: string): number | undefined {
  const digits = /-([\dA-F]{1,2})$/i.exec(programName(fileName))?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

/** Without its folders and its extension. */
export function programName(fileName: string): string {
  return fileName.replace(/^.*[/\\]/, '').replace(/(?<=.)\.[^.]*$/, '');
}

export function checkWithin4K(fileName: string, { segments }: Image, boards: string): void {
  const last = segments.at(-1);
  if (!last || endOf(last) <= MCS4_END) return;
  const cause = `it reaches ${hexNumber(endOf(last) - 1)}, and the 4004's addresses end at 0FFFH`;
  throw fileError(fileName, `the image is too large for ${boards}: ${cause}`);
}

export function checkSegments(fileName: string, { segments }: Image): void {
  if (segments.every(({ bytes }) => bytes.length === 0))
    throw fileError(fileName, 'the program has no bytes');
  segments.forEach(({ address }, index) => {
    if (index > 0 && address < endOf(segments[index - 1]))
      throw fileError(fileName, `its records overlap, or are out of order, at ${hexNumber(address)}`);
  });
}

function endOf({ address, bytes }: Segment): number {
  return address + bytes.length;
}

/** JCN, JUN, JMS, ISZ, and FIM, which shares its upper half with SRC. */
function hasTwoBytes(opcode: number): boolean {
  return [0x1, 0x4, 0x5, 0x7].includes(opcode >> 4) || (opcode & 0xf1) === 0x20;
}

// What can be done with a burned set as a whole.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CHIP_NAMES,
  type ChipName,
  type ChipSum,
  type KeyedTarget,
  type LabelledChip,
  type MachineName,
  PAGE_BYTES,
  type Place,
  type PromTarget,
  type SetMember,
  socketAt,
  socketHolderOf,
  sumOf,
} from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { keyInFor } from '../../emulator/definitions';
import { writeChipFile } from '../../formats/chip-file';
import type { Image } from '../../formats/image';
import { fileError, InputError } from '../../formats/input-error';
import { imageOfSet, promSet, type SetChip } from '../../formats/prom-set';
import { encodeText } from '../../formats/text';
import { checkWritable, readInputFile, writeOutputFile } from '../files';

export type Member = LabelledChip & { readonly set: SetMember };

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** In page order. */
export function membersOf({ chips }: Bench, id: number): Member[] {
  const members = chips.chips.filter((chip): chip is Member => chip.set?.id === id);
  if (members.length === 0) throw new InputError('that set is no longer on the bench');
  return members.sort((a, b) => a.set.page - b.set.page);
}

export function pagesOf(members: readonly Member[]): Pick<SetChip, 'page' | 'cells'>[] {
  return members.map(({ set, cells }) => ({ page: set.page, cells }));
}

/** The name comes from a label, so it must not be able to leave its folder. */
function stemOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}_ -]+/gu, '-') || 'program';
}

/** A larger chip gets every cell of the 1702As, since a burned chip does not say which of its 00s are unused. */
export function chipFiles(members: readonly Member[], extension: string, chip?: ChipName): NamedFile[] {
  const { name, target } = members[0].set;
  return filesOf(name, promSet(name, trueImageOf(members), target, { chip }), extension);
}

export function filesOf(setName: string, chips: readonly SetChip[], extension: string): NamedFile[] {
  return chips.map(({ page, cells }) => {
    const name = `${stemOf(setName)}-${page.toString(16).toUpperCase()}.${extension}`;
    return { name, bytes: writeChipFile(name, cells) };
  });
}

/** The checksums that a program's files would have, for each kind of chip. */
export function sumsOf(name: string, image: Image, target: PromTarget): Record<ChipName, ChipSum[]> {
  const sums = (chip: ChipName): ChipSum[] =>
    promSet(name, image, target, { chip }).map(({ page, cells }) => ({ page, sum: sumOf(cells) }));
  return Object.fromEntries(CHIP_NAMES.map((chip) => [chip, sums(chip)])) as Record<ChipName, ChipSum[]>;
}

export function trueImageOf(members: readonly Member[]): Image {
  const chips = members.map(({ set, label, cells }) => ({ page: set.page, label, cells }));
  return imageOfSet(chips, members[0].set.target);
}

export function keypadFiles(target: KeyedTarget, name: string, image: Image): NamedFile[] {
  const { bytes, listing } = keyInFor(target, `${name}.bin`, image);
  return [
    { name: `${stemOf(name)}.bin`, bytes },
    { name: `${stemOf(name)}.txt`, bytes: encodeText(listing) },
  ];
}

/** The names of those that would replace a different file. Throws if one cannot be written at all. */
export function wouldReplace(folder: string, files: readonly NamedFile[]): string[] {
  return files
    .filter(({ name, bytes }) => {
      const path = join(folder, name);
      checkWritable(path);
      return existsSync(path) && Buffer.compare(readInputFile(path), bytes) !== 0;
    })
    .map(({ name }) => name);
}

export function writeInto(folder: string, files: readonly NamedFile[]): void {
  for (const { name, bytes } of files) writeOutputFile(join(folder, name), bytes);
}

/** The socket for each chip, by its page. Polarity is not looked at: the wrong one misbehaves as it would. */
export function socketsFor(members: readonly Member[], machine: MachineName): Place[] {
  return members.map(({ set: { page }, label }) => {
    const place = socketAt(machine, page * PAGE_BYTES);
    if (!place) throw fileError(label, `the ${socketHolderOf(machine)} has no socket for this page`);
    return place;
  });
}

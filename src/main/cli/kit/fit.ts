// Puts the files that `intellec kit` is given into the board.

import { basename } from 'node:path';
import type { Bench } from '../../emulator/bench/bench';
import { type KitName, KITS } from '../../emulator/kits/catalogue';
import { PADDING } from '../../emulator/kits/fit-program';
import { readChipFile } from '../../formats/chip-file';
import { hexNumber } from '../../formats/hex-digits';
import type { Image } from '../../formats/image';
import { fileError } from '../../formats/input-error';
import { readInputFile } from '../../host/files';
import { programForKit } from '../../host/machine-program-file';
import { sourceOptions } from '../assembler-options';
import type { PlacedFile } from '../option-values';
import type { KitOptions } from './options';

/** Gives the address at which the last program begins. */
export function fitKit(bench: Bench, board: KitName, options: KitOptions): number {
  bench.perform({ type: 'chooseKit', board });
  const { title, sockets } = KITS[board];
  for (const [socket, path] of (options.prom ?? []).entries()) {
    if (socket >= sockets) throw fileError(path, `the ${title} has only ${sockets} sockets`);
    const cells = readChipFile(path, readInputFile(path), console.error);
    bench.perform({ type: 'addChip', place: { in: 'kit', board, socket }, label: basename(path), cells });
  }
  let start = 0;
  for (const file of options.rom ?? []) {
    const image = imageOf(file, board, options);
    bench.perform({ type: 'fitKitProgram', name: file.path, image });
    start = startOf(image);
  }
  return start;
}

function imageOf(file: PlacedFile, board: KitName, options: KitOptions): Image {
  const { dialect, go, rom } = options;
  const {
    image,
    addressed,
    warnings = [],
  } = programForKit(file, board, { dialect, ...sourceOptions(options) });
  for (const warning of warnings) console.error(warning);
  const [{ bytes }] = image.segments;
  // `intellec asm` writes a raw image from its lowest address, and one that ends before --go cannot be meant for 0.
  if (addressed !== false || go === undefined || go < bytes.length || rom?.length !== 1) return image;
  console.error(`warning: ${file.path} does not reach ${hexNumber(go)} from 0, so it is loaded there`);
  return { segments: [{ address: go, bytes }] };
}

function startOf({ start, segments }: Image): number {
  const used = segments.find(({ bytes }) => bytes.some((byte) => byte !== PADDING));
  return start ?? (used ? used.address + used.bytes.findIndex((byte) => byte !== PADDING) : 0);
}

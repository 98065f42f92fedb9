// Reads a program for a kit: its true bytes, or its source.

import type { KitName } from '../emulator/kits/catalogue';
import { isSourceName } from '../formats/file-name';
import type { Image } from '../formats/image';
import { formatOf } from '../formats/image-file';
import { readInputFile } from './files';
import { type PlacedFile, readProgram } from './program-file';

/** The AT4004 has some of the 4040's instructions. */
export function cpuOfKit(board: KitName): string {
  return board === 'at4004' ? '4040' : '4004';
}

export function readKitProgram(file: PlacedFile, board: KitName, dialect?: string): Image {
  const isSource = dialect !== undefined || isSourceName(file.path);
  return readProgram(file, {
    target: 'sim4',
    cpu: isSource ? cpuOfKit(board) : undefined,
    dialect,
    bnpfAdvice: 'fit it as a chip and not as a program',
  }).image;
}

/** For the window, which gives an address before the file is chosen: only a raw image takes it. */
export function readKitProgramFile(path: string, board: KitName, address: number): Image {
  const isRaw = !isSourceName(path) && formatOf(path, readInputFile(path)) === 'raw';
  return readKitProgram({ path, address: isRaw ? address : undefined }, board);
}

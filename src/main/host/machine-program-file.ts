// Reads a program for a kit: its true bytes, or its source.

import type { KitName } from '../emulator/kits/catalogue';
import { isSourceName } from '../formats/file-name';
import type { Image } from '../formats/image';
import { needsAddress } from '../formats/image-file';
import type { Warn } from '../formats/input-error';
import { type PlacedFile, readPlacedImage } from './placed-image';
import { type Program, type ProgramOptions, readProgram } from './program-file';

export type KitSourceOptions = Pick<ProgramOptions, 'dialect' | 'includeFolders' | 'defines'>;

/** The AT4004 has some of the 4040's instructions. */
export function cpuOfKit(board: KitName): string {
  return board === 'at4004' ? '4040' : '4004';
}

export function targetOfKit(board: KitName): ProgramOptions['target'] {
  return board === 'at4004' ? board : 'sim4';
}

export function programForKit(file: PlacedFile, board: KitName, options: KitSourceOptions = {}): Program {
  return readProgram(file, {
    ...options,
    target: targetOfKit(board),
    boardCpu: cpuOfKit(board),
    bnpfAdvice: 'fit it as a chip and not as a program',
  });
}

export function readKitProgram(file: PlacedFile, board: KitName, dialect?: string, warn?: Warn): Image {
  const { image, warnings = [] } = programForKit(file, board, { dialect });
  for (const warning of warnings) warn?.(warning);
  return image;
}

/** For the window, which gives an address before the file is chosen: only a file that has none takes it. */
export function readKitProgramFile(path: string, board: KitName, address: number, warn?: Warn): Image {
  const takesAddress = address !== 0 && !isSourceName(path) && needsAddress(readPlacedImage({ path }));
  return readKitProgram({ path, address: takesAddress ? address : undefined }, board, undefined, warn);
}

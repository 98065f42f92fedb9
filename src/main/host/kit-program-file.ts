// Reads a program for a kit from a file: its true bytes, or its source.

import type { KitName } from '../emulator/kits/catalogue';
import { extensionOf } from '../formats/file-name';
import type { Image } from '../formats/image';
import { formatNamedBy, formatOf, readImageFile } from '../formats/image-file';
import { fileError } from '../formats/input-error';
import { assembleFile } from './assemble-file';
import { readInputFile } from './files';

export const SOURCE_EXTENSIONS: readonly string[] = ['asm', 's', 'src', 'mac'];

export function isSourceName(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}

/** The AT4004 has some of the 4040's instructions. */
export function cpuOfKit(board: KitName): string {
  return board === 'at4004' ? '4040' : '4004';
}

export function refuseBnpf(path: string, format = formatNamedBy(path)): void {
  if (format === 'bnpf')
    throw fileError(
      path,
      'BNPF gives pin levels and not true bytes, so fit it as a chip and not as a program',
    );
}

/** `address` is that of a raw image, which does not say where it belongs. */
export function readKitProgramFile(path: string, board: KitName, address: number): Image {
  if (isSourceName(path)) return assembleFile(path, { cpu: cpuOfKit(board), forRom: true }).image;
  const bytes = readInputFile(path);
  const format = formatOf(path, bytes);
  refuseBnpf(path, format);
  return readImageFile(path, bytes, format === 'raw' ? address : undefined, { refuseOverlaps: true });
}

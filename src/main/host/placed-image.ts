// An image file from disk, at the address where it belongs.

import type { Image } from '../formats/image';
import { ADDRESS_SPACE, spanOf } from '../formats/image-builder';
import { imageAt, needsAddress, parseImageFile, type PlacedImage } from '../formats/image-file';
import { formatNamedBy, formatOf, isBlankText } from '../formats/image-format';
import { fileError, type Warn } from '../formats/input-error';
import { placedByName } from '../formats/named-address';
import { countCharacters, decodeText } from '../formats/text';
import { readInputFile } from './files';

export interface PlacedFile {
  readonly path: string;
  readonly address?: number;
}

/** For burning and comparing: text that is in no format is refused, and so is a file with no data. */
export function readPlacedImage({ path, address }: PlacedFile, warn?: Warn): PlacedImage {
  const bytes = readInputFile(path);
  const format = formatOf(path, bytes);
  if (format === 'raw' && !formatNamedBy(path) && isMostlyText(bytes)) {
    if (isBlankText(bytes)) throw fileError(path, 'the file holds no data, only blank lines');
    const ways = 'name a source .asm, and raw bytes .bin';
    throw fileError(path, `this is text, but neither Intel HEX, S-records, BNPF nor a dump; ${ways}`);
  }
  const file = parseImageFile(path, bytes, { warn }, format);
  if (file.image.segments.length === 0) throw fileError(path, 'the file holds no data');
  return address === undefined ? file : { format, image: imageAt(path, file, address), addressed: true };
}

/** For the Intellec's memory, where nothing is put at 0 for want of an address. */
export function readImageToLoad({ path, address }: PlacedFile, warn?: Warn): Image {
  const file = parseImageFile(path, readInputFile(path), { warn });
  return imageAt(
    path,
    address === undefined ? placedByName(path, file, { end: ADDRESS_SPACE, warn }) : file,
    address,
  );
}

/** The window asks for an address before the file is chosen, so only a file that has none takes it. */
export function readImageForRam(path: string, address: number, warn?: Warn): Image {
  const file = parseImageFile(path, readInputFile(path), { warn });
  if (needsAddress(file)) return imageAt(path, file, address);
  return placedByName(path, file, { end: ADDRESS_SPACE, warn }).image;
}

/**
 * A dump is often addressed from 0, as the chip saw it, and not from where the CPU does. Such a one goes to
 * `address`, or where its name says if that is no more than a default.
 */
export function readImageForCard(path: string, address: number, isDefault: boolean, warn?: Warn): Image {
  const own = parseImageFile(path, readInputFile(path), { warn });
  const file = isDefault ? placedByName(path, own, { end: ADDRESS_SPACE, warn }) : own;
  return spanOf(file.image).first === 0 ? imageAt(path, file, address) : file.image;
}

/** Lines of nearly nothing but ASCII. Burning a source as if it were code would cost a chip. */
function isMostlyText(bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  return text.includes('\n') && countCharacters(text, /[\t\n -~]/) > 0.9 * text.length;
}

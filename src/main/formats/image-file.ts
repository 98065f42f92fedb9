import { looksLikeBnpf, readBnpf, writeBnpf } from './bnpf';
import { extensionOf } from './file-name';
import { hexNumber } from './hex-digits';
import type { Image } from './image';
import { ADDRESS_SPACE, withoutGaps } from './image-builder';
import { fileError } from './input-error';
import { looksLikeIntelHex, readIntelHex, writeIntelHex } from './intel-hex';
import type { HexOptions } from './intel-hex';
import { decodeAscii, encodeText } from './text';

export type ImageFormat = 'hex' | 'bnpf' | 'raw';

const FORMATS: ReadonlyMap<string, ImageFormat> = new Map([
  ['hex', 'hex'],
  ['ihx', 'hex'],
  ['bnpf', 'bnpf'],
  ['bin', 'raw'],
  ['rom', 'raw'],
  ['com', 'raw'],
]);

export function formatNamedBy(fileName: string): ImageFormat | undefined {
  return FORMATS.get(extensionOf(fileName));
}

/** By the extension or, where that says nothing, by the contents. */
export function formatOf(fileName: string, bytes: Uint8Array): ImageFormat {
  const named = formatNamedBy(fileName);
  if (named) return named;
  const text = decodeAscii(bytes);
  return looksLikeBnpf(text) ? 'bnpf' : looksLikeIntelHex(text) ? 'hex' : 'raw';
}

/** A raw image needs an address. HEX and BNPF have their own; given one, their lowest byte moves there. */
export function readImageFile(
  fileName: string,
  bytes: Uint8Array,
  address?: number,
  options?: HexOptions,
): Image {
  const format = formatOf(fileName, bytes);
  if (format === 'raw') {
    if (bytes.length === 0) throw fileError(fileName, 'the file is empty');
    if (address === undefined)
      throw fileError(fileName, 'a raw image does not say where it belongs: give an address');
    return moved(fileName, { segments: [{ address: 0, bytes: Uint8Array.from(bytes) }] }, address);
  }
  const image = format === 'hex' ? readIntelHex(fileName, bytes, options) : readBnpf(fileName, bytes).image;
  return address === undefined ? image : moved(fileName, image, address);
}

/** The extension picks the format. Only HEX keeps gaps and the start address. */
export function writeImageFile(fileName: string, image: Image): Uint8Array {
  const format = formatNamedBy(fileName);
  if (!format) throw fileError(fileName, 'the name must end in .hex, .bin or .bnpf, which picks the format');
  if (format === 'raw') return withoutGaps(image).bytes;
  return encodeText(format === 'hex' ? writeIntelHex(image) : writeBnpf(image));
}

/** A start address inside the image moves with it. */
function moved(fileName: string, image: Image, address: number): Image {
  const [first, last] = [image.segments.at(0), image.segments.at(-1)];
  if (!first || !last) return image;
  const size = last.address + last.bytes.length - first.address;
  if (address + size > ADDRESS_SPACE) {
    throw fileError(
      fileName,
      `its ${size} bytes do not fit between ${hexNumber(address)} and the end of memory`,
    );
  }
  const shift = address - first.address;
  const segments = image.segments.map((segment) => ({ ...segment, address: segment.address + shift }));
  const { start } = image;
  if (start === undefined) return { segments };
  return { segments, start: start >= first.address && start < first.address + size ? start + shift : start };
}

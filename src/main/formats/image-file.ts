// An image from a file in any format, and back.

import { readBnpf, writeBnpf } from './bnpf';
import { dumpText, looksLikeTextDump, readTextDump } from './dump/text-dump';
import { extensionOf } from './file-name';
import { hexNumber } from './hex-digits';
import type { Image } from './image';
import { ADDRESS_SPACE, shifted, spanOf, withoutGaps } from './image-builder';
import {
  FORMAT_NAMES,
  formatNamedBy,
  formatOf,
  type ImageFormat,
  isAllText,
  isBlankText,
} from './image-format';
import { FileMessages, fileError } from './input-error';
import { type HexOptions, readIntelHex, writeIntelHex } from './intel-hex';
import { readSRecords, writeSRecords } from './s-records';
import { droppedAfterControlZ, encodeText } from './text';

export { formatNamedBy, formatOf, type ImageFormat };

export const OUTPUT_EXTENSIONS_IN_WORDS = '.hex, .bin or .bnpf, or .s19 for S-records';

export interface PlacedImage {
  readonly image: Image;
  readonly format: ImageFormat;
  /** False if nothing said where it belongs, so that it lies at 0 only by convention. */
  readonly addressed: boolean;
}

/** The image where the file itself puts it. */
export function parseImageFile(
  fileName: string,
  bytes: Uint8Array,
  options: HexOptions = {},
  format = formatOf(fileName, bytes),
): PlacedImage {
  const { warn } = options;
  warnOfContents(new FileMessages(fileName, warn), formatNamedBy(fileName), format, bytes);
  switch (format) {
    case 'hex':
      return { format, image: readIntelHex(fileName, bytes, options), addressed: true };
    case 'srec':
      return { format, image: readSRecords(fileName, bytes, warn), addressed: true };
    case 'dump':
      return { format, ...readTextDump(fileName, bytes, warn) };
    case 'bnpf': {
      const { image, labelled } = readBnpf(fileName, bytes, warn);
      return { format, image, addressed: labelled };
    }
    case 'raw':
      if (bytes.length === 0) throw fileError(fileName, 'the file is empty');
      return {
        format,
        image: { segments: [{ address: 0, bytes: new Uint8Array(bytes) }] },
        addressed: false,
      };
  }
}

/** BNPF with no labels begins at 0, as the monitor counts it. Raw bytes and bare lists could belong anywhere. */
export function needsAddress({ format, addressed }: PlacedImage): boolean {
  return !addressed && format !== 'bnpf';
}

/** Given an address, the image's lowest byte moves there. */
export function readImageFile(
  fileName: string,
  bytes: Uint8Array,
  address?: number,
  options?: HexOptions,
): Image {
  return imageAt(fileName, parseImageFile(fileName, bytes, options), address);
}

export function imageAt(fileName: string, file: PlacedImage, address: number | undefined): Image {
  if (address !== undefined) return moved(fileName, file.image, address);
  if (!needsAddress(file)) return file.image;
  const what = file.format === 'raw' ? 'a raw image' : 'a list of bytes';
  throw fileError(fileName, `${what} does not say where it belongs: give an address`);
}

/** The extension picks the format. HEX and S-records keep gaps and the start address; the others fill the gaps. */
export function writeImageFile(fileName: string, image: Image, fill?: number): Uint8Array {
  const extension = extensionOf(fileName);
  switch (formatNamedBy(fileName)) {
    case 'raw':
      return withoutGaps(image, fill).bytes;
    case 'hex':
      return encodeText(writeIntelHex(image));
    case 'srec':
      return encodeText(writeSRecords(image, extension === 's28' || extension === 's37' ? extension : 's19'));
    case 'bnpf':
      return encodeText(writeBnpf(image, fill));
    case undefined:
      throw fileError(fileName, `the name must end in ${OUTPUT_EXTENSIONS_IN_WORDS}, which picks the format`);
  }
}

function warnOfContents(
  messages: FileMessages,
  named: ImageFormat | undefined,
  format: ImageFormat,
  bytes: Uint8Array,
): void {
  if (named === 'raw' && format !== 'raw')
    messages.warn(`it is named as raw bytes, but is text; it was read as ${FORMAT_NAMES[format]}`);
  if (format === 'raw' && isBlankText(bytes))
    messages.warn('this file holds only blank lines, and their characters were taken as raw bytes');
  else if (format === 'raw' && isAllText(bytes)) {
    const advice = looksLikeTextDump(dumpText(bytes))
      ? '; to have its numbers read instead, name it .txt'
      : '';
    messages.warn(`this file is all text, and its characters were taken as raw bytes${advice}`);
  }
  // The other formats have an end record to miss.
  const dropped = format === 'dump' || format === 'bnpf' ? droppedAfterControlZ(bytes) : undefined;
  if (dropped)
    messages.warn('a Control-Z ends the text here, and what follows it was not read', dropped.line);
}

/** A start address inside the image moves with it. */
function moved(fileName: string, image: Image, address: number): Image {
  if (image.segments.length === 0) return image;
  const { first, end } = spanOf(image);
  if (address + end - first > ADDRESS_SPACE) {
    throw fileError(
      fileName,
      `its ${end - first} bytes do not fit between ${hexNumber(address)} and the end of memory`,
    );
  }
  const shift = address - first;
  const { segments } = shifted(image, shift);
  const { start } = image;
  if (start === undefined) return { segments };
  return { segments, start: start >= first && start < end ? start + shift : start };
}

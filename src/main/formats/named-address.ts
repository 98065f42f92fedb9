// A PROM programmer addresses what it reads from 0, so people put the chip's place in its name: chip_3100.hex.

import { PAGE_BYTES } from '../../preload/protocol';
import { hexNumber } from './hex-digits';
import { spanOf } from './image-builder';
import { imageAt, type PlacedImage } from './image-file';
import { fileWarning, type Warn } from './input-error';
import { pageNamedBy, programName } from './prom-set';

/** Three or four digits that end in 00, as a word of their own; or four after a word for a chip: rom3100, not altair8800. */
const PAGE_ADDRESS = /(?:(?<![\dA-Z])(?:0X)?|(?<=ROM|CHIP)(?=\d{4}))([\dA-F]{1,2}00)H?(?![\dA-Z])/gi;

export interface NamePlacing {
  /** The end of the machine's addresses. */
  readonly end: number;
  /** The user says that it is a chip, so it need not fill its pages to pass for one. */
  readonly isChip?: boolean;
  readonly warn?: Warn;
}

/** Undefined if the name has two, or ends in a page as our own chips' names do. */
export function addressNamedBy(fileName: string): number | undefined {
  if (pageNamedBy(fileName) !== undefined) return undefined;
  const addresses = Array.from(programName(fileName).matchAll(PAGE_ADDRESS), ([, digits]) =>
    parseInt(digits, 16),
  );
  return new Set(addresses).size === 1 ? addresses[0] : undefined;
}

/** A dump of whole pages that is addressed from 0 goes where its name says. A program for address 0 stays there. */
export function placedByName(
  fileName: string,
  file: PlacedImage,
  { end, isChip, warn }: NamePlacing,
): PlacedImage {
  const address = addressNamedBy(fileName);
  const { image } = file;
  const span = spanOf(image);
  if (!address || span.first >= PAGE_BYTES || image.segments.length === 0) return file;
  const isDump =
    span.first === 0 && span.end % PAGE_BYTES === 0 && image.segments.length === 1 && !image.start;
  const place = hexNumber(address);
  if (address + span.end > end) {
    if (isChip)
      warn?.(fileWarning(fileName, `it does not fit at the ${place} in its name, so it stays at 0`));
    return file;
  }
  if (!isDump && !isChip) {
    if (!file.addressed) return file;
    warn?.(
      fileWarning(
        fileName,
        `its name says ${place}, but it is no dump of whole pages, so it keeps its own addresses`,
      ),
    );
    return file;
  }
  warn?.(
    fileWarning(fileName, `it was put at ${place}, as its name says; to have it elsewhere, give an address`),
  );
  return { ...file, image: imageAt(fileName, file, address + span.first), addressed: true };
}

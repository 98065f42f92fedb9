// The file of a chip that has been burned, at the address that its board gave it.

import { CHIP_TYPES, PAGE_BYTES, type SocketChip } from '../../preload/protocol';
import { chipOfSize } from '../formats/chip-types';
import { hexNumber } from '../formats/hex-digits';
import { spanOf } from '../formats/image-builder';
import { imageAt, type PlacedImage } from '../formats/image-file';
import { fileError, fileWarning, type Warn } from '../formats/input-error';
import { placedByName } from '../formats/named-address';
import { withFilledPagesAsPadding } from '../formats/padding';
import { type BurnedPart, pageNamedBy, programName } from '../formats/prom-set';
import { type PlacedFile, readPlacedImage } from './placed-image';

/** A chip's file is addressed from 0, so its place comes from `@ADDR` or from its name. Addresses stop at `end`. */
export function burnedPart(
  file: PlacedFile,
  end: number,
  warn: Warn,
  socketChip: SocketChip = '1702A',
): BurnedPart {
  const { path } = file;
  const own = readPlacedImage(file, warn);
  const { bytes } = CHIP_TYPES[socketChip];
  const { end: length } = spanOf(own.image);
  if (socketChip !== '1702A' && !own.addressed && length % bytes !== 0)
    throw fileError(path, `the ${socketChip} holds exactly ${bytes} bytes, but this has ${length}`);
  const { image } =
    file.address === undefined
      ? placedByName(path, placedByPage(path, own, end, warn), { end, isChip: true, warn })
      : own;
  const span = spanOf(image);
  const chip = span.end - span.first > PAGE_BYTES ? chipOfSize(span.end - span.first) : undefined;
  return { name: path, cells: chip ? withFilledPagesAsPadding(image, CHIP_TYPES[chip].blank, end) : image };
}

/** By the `-P` that ends the names of our own chips. A larger chip can only begin at a multiple of its size. */
function placedByPage(path: string, file: PlacedImage, end: number, warn: Warn): PlacedImage {
  const address = (pageNamedBy(path) ?? 0) * PAGE_BYTES;
  const span = spanOf(file.image);
  const isWholeChip = span.first === 0 && chipOfSize(span.end) !== undefined && address % span.end === 0;
  if (span.end > PAGE_BYTES && !isWholeChip) {
    const cause = `its name would put it at ${hexNumber(address)}, but its ${span.end} bytes are no chip that fits there, so it is taken to lie at 0`;
    if (address > 0 && span.first === 0) warn(fileWarning(path, `${cause}; place it with @ADDR`));
    return file;
  }
  if (address >= end) {
    const ending = programName(path).replace(/^.*-/, '-');
    const cause = `the ${ending} in its name was read as the hexadecimal page ${hexNumber(address / PAGE_BYTES)}`;
    throw fileError(
      path,
      `${cause}, and the processor's pages end at ${hexNumber(end / PAGE_BYTES - 1)}; rename it, or place it with @ADDR`,
    );
  }
  return { ...file, image: imageAt(path, file, address + span.first) };
}

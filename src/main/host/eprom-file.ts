// Reads the file of one EPROM that is larger than a 1702A, as it was burned.

import { basename } from 'node:path';
import { CHIP_TYPES, type Eprom, PAGE_BYTES } from '../../preload/protocol';
import { chipOfSize, LARGER_CHIPS } from '../formats/chip-types';
import { isSourceName } from '../formats/file-name';
import { spanOf } from '../formats/image-builder';
import { fileError, fileWarning, type Warn } from '../formats/input-error';
import { MCS4_END } from '../formats/prom-set';
import { readPlacedImage } from './placed-image';

const ERASED = 0xff;

/** Undefined for a file that one 1702A would hold. One with addresses goes into the smallest chip that has room. */
export function readEpromFile(path: string, warn: Warn): Eprom | undefined {
  if (isSourceName(path)) throw fileError(path, "this is a source, not a chip's file: give it as a program");
  const warnings: string[] = [];
  const { image, addressed } = readPlacedImage({ path }, (warning) => warnings.push(warning));
  const { first, end } = spanOf(image);
  if (Math.floor(first / PAGE_BYTES) === Math.floor((end - 1) / PAGE_BYTES)) return undefined;
  const part = addressed ? LARGER_CHIPS.find((name) => CHIP_TYPES[name].bytes >= end) : chipOfSize(end);
  if (part === undefined)
    throw fileError(
      path,
      `no EPROM (${LARGER_CHIPS.join(', ')}) holds exactly ${end} bytes; if it is a program and not a whole chip, give it as one`,
    );
  const cells = new Uint8Array(CHIP_TYPES[part].bytes).fill(ERASED);
  for (const { address, bytes } of image.segments) cells.set(bytes, address);
  warnings.forEach((warning) => warn(warning));
  if (cells.subarray(MCS4_END).some((cell) => cell !== ERASED))
    warn(fileWarning(path, "the board reads only the chip's first 4K, and there are bytes beyond that"));
  return { name: basename(path), cells };
}

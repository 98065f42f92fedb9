// The 256 cells of a 1702A as a file. A 1 is a high pin (P); nothing here inverts.

import { readBnpf } from './bnpf';
import { hexNumber } from './hex-digits';
import type { Image } from './image';
import { withoutGaps } from './image-builder';
import { formatNamedBy, formatOf, writeImageFile } from './image-file';
import { fileError } from './input-error';
import { readIntelHex } from './intel-hex';

const CHIP_SIZE = 256;

/** HEX and labelled BNPF may be addressed in any one page, and the cells that they leave out are blank (00). */
export function readChipFile(fileName: string, bytes: Uint8Array): Uint8Array {
  // A chip's own bytes may happen to look like a tape, so the size speaks before the contents.
  const format = formatNamedBy(fileName) ?? (bytes.length === CHIP_SIZE ? 'raw' : formatOf(fileName, bytes));
  if (format === 'hex') return cellsOf(fileName, readIntelHex(fileName, bytes, { refuseOverlaps: true }));
  if (format === 'raw') return whole(fileName, bytes, 'bytes');
  const { image, labelled } = readBnpf(fileName, bytes);
  return labelled ? cellsOf(fileName, image) : whole(fileName, withoutGaps(image).bytes, 'words');
}

/** HEX and BNPF are addressed from 0, as PROM programmers expect. Any other name gets the raw bytes. */
export function writeChipFile(fileName: string, cells: Uint8Array): Uint8Array {
  const bytes = whole(fileName, cells, 'bytes');
  return formatNamedBy(fileName) ? writeImageFile(fileName, { segments: [{ address: 0, bytes }] }) : bytes;
}

function whole(fileName: string, cells: Uint8Array, unit: string): Uint8Array {
  if (cells.length !== CHIP_SIZE) {
    throw fileError(
      fileName,
      `a 1702A holds exactly ${CHIP_SIZE} bytes, but this has ${cells.length} ${unit}`,
    );
  }
  return Uint8Array.from(cells);
}

function cellsOf(fileName: string, image: Image): Uint8Array {
  const { address, bytes } = withoutGaps(image);
  if (bytes.length === 0) throw fileError(fileName, 'the file holds no data');
  const offset = address % CHIP_SIZE;
  if (offset + bytes.length > CHIP_SIZE) {
    const range = `${hexNumber(address)} to ${hexNumber(address + bytes.length - 1)}`;
    throw fileError(fileName, `a 1702A holds one page of ${CHIP_SIZE} bytes, but this runs from ${range}`);
  }
  const cells = new Uint8Array(CHIP_SIZE);
  cells.set(bytes, offset);
  return cells;
}

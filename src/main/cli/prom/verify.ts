import { CHIP_TYPES } from '../../../preload/protocol';
import { chipOfSize } from '../../formats/chip-types';
import { hexByte, hexNumber, hexWord } from '../../formats/hex-digits';
import type { Image } from '../../formats/image';
import { ADDRESS_SPACE, shifted, spanOf } from '../../formats/image-builder';
import { type Difference, differencesBetween } from '../../formats/image-difference';
import type { PlacedImage } from '../../formats/image-file';
import { addressNamedBy, placedByName } from '../../formats/named-address';
import { type PlacedFile, readPlacedImage } from '../../host/placed-image';
import { BAD_INPUT } from '../exit-status';

const BLANKS = [CHIP_TYPES['1702A'].blank, CHIP_TYPES['2716'].blank];

export function verify(
  fileA: PlacedFile,
  fileB: PlacedFile,
  { fill }: { readonly fill?: number } = {},
): void {
  const [a, b] = [readPlacedImage(fileA, console.error), readPlacedImage(fileB, console.error)];
  const [imageA, imageB] = [alignedWith(b, a, fileA), alignedWith(a, b, fileB)];
  const differences = differencesBetween(imageA, imageB, fill);
  const names = `${fileA.path} and ${fileB.path}`;
  if (differences.length === 0) return console.log(`${names} are the same.`);

  const shown = (byte: number | undefined): string => (byte === undefined ? '--' : hexByte(byte));
  console.log(
    differences
      .map(({ address, first, second }) => `${hexWord(address)} ${shown(first)} ${shown(second)}`)
      .join('\n'),
  );
  const count = differences.length === 1 ? '1 byte' : `${differences.length} bytes`;
  console.error(`${names} differ in ${count}${likelyCause(imageA, differences)}`);
  const hint =
    baseHint([fileA, imageA], [fileB, imageB], fill) ??
    (fill === undefined ? fillHint(imageA, imageB) : undefined);
  if (hint) console.error(`note: ${hint}`);
  process.exitCode = BAD_INPUT;
}

/** A raw file holds an image from its lowest address, whatever that was, unless its name gives a place in the other. */
function alignedWith(other: PlacedImage, file: PlacedImage, { path, address }: PlacedFile): Image {
  const { first, end } = spanOf(other.image);
  const named = address === undefined && other.addressed ? addressNamedBy(path) : undefined;
  const isNamedInside = named !== undefined && named < end && named + spanOf(file.image).end > first;
  const { image, addressed } = isNamedInside
    ? placedByName(path, file, { end: ADDRESS_SPACE, warn: console.error })
    : file;
  return addressed ? image : shifted(image, first);
}

function baseHint(a: [PlacedFile, Image], b: [PlacedFile, Image], fill?: number): string | undefined {
  const [[{ path }, low], [, high]] = [a, b].sort((x, y) => spanOf(x[1]).first - spanOf(y[1]).first);
  const [{ first: from, end }, { first: to }] = [spanOf(low), spanOf(high)];
  // A whole chip begins at a multiple of its size, and has blank cells around a program that does not fill it.
  const blanks = from !== 0 || !chipOfSize(end) ? [] : fill === undefined ? BLANKS : [fill];
  const match = [{ base: to, fill }, ...blanks.map((blank) => ({ base: to - (to % end), fill: blank }))].find(
    (trial) =>
      trial.base !== from &&
      differencesBetween(shifted(low, trial.base - from), high, trial.fill).length === 0,
  );
  if (!match) return undefined;
  const bases = `${hexNumber(from)} and ${hexNumber(match.base)}`;
  const option = match.fill === undefined ? '' : ` with --fill ${hexByte(match.fill)}`;
  return `the bytes are the same, and only the base address differs (${bases}): compare ${path}@${hexWord(match.base)}${option}`;
}

function fillHint(a: Image, b: Image): string | undefined {
  const blank = BLANKS.find((fill) => differencesBetween(a, b, fill).length === 0);
  return blank === undefined
    ? undefined
    : `one has ${hexByte(blank)} where the other has no byte, and that is all: --fill ${hexByte(blank)} allows it`;
}

/** Blank cells are not inverted, so only they may agree between a file and its complement. */
function likelyCause(image: Image, differences: readonly Difference[]): string {
  const flips = differences.flatMap(({ first, second }) =>
    first === undefined || second === undefined ? [] : first ^ second,
  );
  if (flips.length < 2 || flips.some((bits) => bits !== 0xff)) return '';
  const isData = (byte: number | undefined): boolean => byte !== undefined && !BLANKS.includes(byte);
  const data = image.segments.reduce((sum, { bytes }) => sum + bytes.filter(isData).length, 0);
  const differingData = differences.filter(({ first }) => isData(first)).length;
  if (differingData === data) return '; one is the complement of the other, so check the polarity';
  return differingData === 0 && flips.length === differences.length
    ? '; one has 00 where the other has FF, as blank cells may, and the rest is the same'
    : '';
}

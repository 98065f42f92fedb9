import { hexByte, hexWord } from '../../formats/hex-digits';
import type { Image } from '../../formats/image';
import { differencesBetween } from '../../formats/image-difference';
import type { Difference } from '../../formats/image-difference';
import { BAD_INPUT } from '../exit-status';
import type { PlacedFile } from '../option-values';
import { readPlacedImage } from '../../host/program-file';
import type { PlacedImage } from '../../host/program-file';

export function verify(fileA: PlacedFile, fileB: PlacedFile): void {
  const [a, b] = [readPlacedImage(fileA), readPlacedImage(fileB)];
  const differences = differencesBetween(alignedWith(b, a), alignedWith(a, b));
  const names = `${fileA.path} and ${fileB.path}`;
  if (differences.length === 0) return console.log(`${names} are the same.`);

  const shown = (byte: number | undefined): string => (byte === undefined ? '--' : hexByte(byte));
  console.log(
    differences
      .map(({ address, first, second }) => `${hexWord(address)} ${shown(first)} ${shown(second)}`)
      .join('\n'),
  );
  const count = differences.length === 1 ? '1 byte' : `${differences.length} bytes`;
  const hint = areComplements(differences)
    ? '; one is the complement of the other, so check the polarity'
    : '';
  console.error(`${names} differ in ${count}${hint}`);
  process.exitCode = BAD_INPUT;
}

/** A raw file holds an image from its lowest address, whatever that was. */
function alignedWith(other: PlacedImage, { image, addressed }: PlacedImage): Image {
  if (addressed) return image;
  const origin = other.image.segments[0].address;
  return { segments: image.segments.map(({ address, bytes }) => ({ address: origin + address, bytes })) };
}

function areComplements(differences: readonly Difference[]): boolean {
  const flips = differences.flatMap(({ first, second }) =>
    first === undefined || second === undefined ? [] : first ^ second,
  );
  return flips.length > 1 && flips.every((bits) => bits === 0xff);
}

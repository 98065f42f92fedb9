// Bytes of an image that only fill the room between the parts of a program.

import { PAGE_BYTES } from '../../preload/protocol';
import type { Image } from './image';
import { ADDRESS_SPACE } from './image-builder';

/** 1 at each address that holds padding. */
export function paddingMap({ padding = [] }: Image): Uint8Array {
  const map = new Uint8Array(ADDRESS_SPACE);
  for (const { address, length } of padding) map.fill(1, address, address + length);
  return map;
}

/** A file does not say what is padding, but a whole page of the filler is. Such pages from `end` on are left out. */
export function withFilledPagesAsPadding(image: Image, filler: number, end: number): Image {
  const padding = [...(image.padding ?? [])];
  const segments = image.segments.flatMap(({ address, bytes }) => {
    const isFilled = (from: number, to?: number): boolean =>
      bytes.subarray(from, to).every((byte) => byte === filler);
    const room = Math.max(0, end - address);
    const kept = bytes.length - room >= PAGE_BYTES && isFilled(room) ? bytes.subarray(0, room) : bytes;
    for (let at = -address & (PAGE_BYTES - 1); at + PAGE_BYTES <= kept.length; at += PAGE_BYTES)
      if (isFilled(at, at + PAGE_BYTES)) padding.push({ address: address + at, length: PAGE_BYTES });
    return kept.length > 0 ? { address, bytes: kept } : [];
  });
  return { ...image, segments, ...(padding.length > 0 && { padding }) };
}

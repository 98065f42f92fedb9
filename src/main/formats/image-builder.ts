import type { Image, Segment } from './image';

export const ADDRESS_SPACE = 0x10000;

/** Gathers bytes, in any order, into an image. A later byte replaces an earlier one at the same address. */
export class ImageBuilder {
  private readonly bytes = new Uint8Array(ADDRESS_SPACE);
  private readonly written = new Uint8Array(ADDRESS_SPACE);

  /** The bytes must end within the address space. */
  write(address: number, bytes: ArrayLike<number>): void {
    for (let offset = 0; offset < bytes.length; offset++) {
      this.bytes[address + offset] = bytes[offset];
      this.written[address + offset] = 1;
    }
  }

  /** The first address at which writing these bytes would change one that is there already. */
  firstConflict(address: number, bytes: readonly number[]): number | undefined {
    const offset = bytes.findIndex(
      (byte, index) => this.written[address + index] && this.bytes[address + index] !== byte,
    );
    return offset < 0 ? undefined : address + offset;
  }

  image(start?: number): Image {
    const segments: Segment[] = [];
    for (let address = this.written.indexOf(1); address >= 0;) {
      const gap = this.written.indexOf(0, address);
      const end = gap < 0 ? ADDRESS_SPACE : gap;
      segments.push({ address, bytes: this.bytes.slice(address, end) });
      address = this.written.indexOf(1, end);
    }
    return start === undefined ? { segments } : { segments, start };
  }
}

/** An image from its lowest byte to its highest, with the gaps filled with 00, as in a blank 1702A. */
export function withoutGaps({ segments }: Image): Segment {
  const address = segments.at(0)?.address ?? 0;
  const last = segments.at(-1);
  const bytes = new Uint8Array(last ? last.address + last.bytes.length - address : 0);
  for (const segment of segments) bytes.set(segment.bytes, segment.address - address);
  return { address, bytes };
}

// What the assembler knows of a program: its names, and the source line of each address.

import type { SourcePlace } from '../../../preload/protocol';
import { hexNumber } from '../../formats/hex-digits';

/** The parts of an assembly that matter here. */
export interface ProgramFacts {
  readonly symbols: ReadonlyMap<string, { readonly kind: string; readonly value: number }>;
  readonly lines: readonly (SourcePlace & { readonly address: number; readonly bytes: readonly number[] })[];
}

const FARTHEST_OFFSET = 0xff;

export class ProgramMap {
  /** By upper-case name. */
  readonly symbols = new Map<string, number>();
  /** In the order read, so the main source is first. */
  readonly files: readonly string[];
  private readonly labels = new Map<number, string>();
  private readonly names = new Map<number, string>();
  private readonly places = new Map<number, SourcePlace & { readonly isStart: boolean }>();
  private readonly starts: (SourcePlace & { readonly address: number })[] = [];

  constructor({ symbols, lines }: ProgramFacts = { symbols: new Map(), lines: [] }) {
    this.files = [...new Set(lines.map(({ file }) => file))];
    for (const [name, { kind, value }] of symbols) {
      this.symbols.set(name, value);
      if (kind === 'label') this.labels.set(value, name);
      // A small EQU is far more often a count or a character than an address.
      if (kind === 'label' || (value > 0xff && !this.names.has(value))) this.names.set(value, name);
    }
    for (const { file, line, address, bytes } of lines) {
      if (bytes.length === 0) continue;
      // All that a macro makes belongs to the one line that called it.
      const previous = this.places.get(address - 1);
      const isStart = previous?.line !== line || previous.file !== file;
      if (isStart) this.starts.push({ file, line, address });
      bytes.forEach((_, offset) =>
        this.places.set(address + offset, { file, line, isStart: isStart && offset === 0 }),
      );
    }
  }

  readonly nameOf = (address: number): string | undefined => this.names.get(address);

  /** LOOP, LOOP+3, or failing those a number. */
  describe(address: number): string {
    const name = this.nameOf(address);
    if (name !== undefined) return name;
    for (let offset = 1; offset <= FARTHEST_OFFSET && this.places.has(address - offset); offset++) {
      const label = this.labels.get(address - offset);
      if (label !== undefined) return `${label}+${offset > 9 ? hexNumber(offset) : offset}`;
    }
    return hexNumber(address);
  }

  placeOf(address: number): SourcePlace | undefined {
    const place = this.places.get(address);
    return place && { file: place.file, line: place.line };
  }

  startsLine(address: number): boolean {
    return this.places.get(address)?.isStart ?? false;
  }

  /** The address of that line, or of the next in its file that makes bytes. */
  addressOf({ file, line }: SourcePlace): number | undefined {
    const later = this.starts.filter((start) => start.file === file && start.line >= line);
    return later.sort((a, b) => a.line - b.line).at(0)?.address;
  }
}

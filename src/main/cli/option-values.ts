// Parsers for the values that options take.

import { InvalidArgumentError } from 'commander';
import type { PlacedFile } from '../host/program-file';

/** 3800, 3800H and 0x3800 are all hexadecimal. */
export function hexValue(text: string, most: number): number | undefined {
  const digits = /^(?:0x)?([0-9a-f]+)h?$/i.exec(text)?.[1];
  const value = digits === undefined ? Infinity : parseInt(digits, 16);
  return value <= most ? value : undefined;
}

export function address(text: string): number {
  const value = hexValue(text, 0xffff);
  if (value === undefined) throw new InvalidArgumentError('An address is hexadecimal, from 0 to FFFF.');
  return value;
}

export function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number, in decimal.');
  return Number(text);
}

export type { PlacedFile };

/** FILE or FILE@ADDR. An @ with a dot or a slash after it is part of the name. */
export function placedFile(text: string): PlacedFile {
  const [, path, place] = /^(.+)@([^./\\@]*)$/.exec(text) ?? [];
  return path ? { path, address: address(place) } : { path: text };
}

/** The same, gathered over repeats. */
export function placedFiles(text: string, earlier: readonly PlacedFile[] = []): PlacedFile[] {
  return [...earlier, placedFile(text)];
}

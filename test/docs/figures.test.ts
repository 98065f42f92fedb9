// The sizes that the manual gives are those of the programs as they are built.

import { expect, test } from 'vitest';
import type { Image } from '../../src/main/formats/image';
import { readIntelHex } from '../../src/main/formats/intel-hex';
import { requireLibraryTape } from '../../src/main/host/library';
import { ownMonitor, requireOwnProgram } from '../../src/main/host/own-programs';
import { codeIn, rowsOf, textOf } from './blocks';

const sizeOf = ({ segments }: Image) =>
  segments.reduce((sum, { bytes }) => sum + bytes.length, 0).toLocaleString('en');

const TAPES = rowsOf(textOf('docs/library.md')).filter((row) => /^\d.* (s|min)$/.test(row[3] ?? ''));

test.each(TAPES)('the library has the bytes and the time of %s', (name, _, bytes, time) => {
  const { frames } = requireLibraryTape(codeIn(name)[0]);
  const [amount, unit] = time.split(' ');
  const decimals = amount.split('.')[1]?.length ?? 0;
  const taken = frames.length / 10 / (unit === 'min' ? 60 : 1);
  expect([bytes, amount]).toEqual([sizeOf(readIntelHex(name, frames)), taken.toFixed(decimals)]);
});

test.each([
  ['intellec-4-monitor', () => ownMonitor('mod4')!],
  ['mod-8-monitor', () => ownMonitor('mod8')!],
  ['sim4-assembler', () => requireOwnProgram('assembler').image],
  ['sim4-programmer', () => requireOwnProgram('programmer').image],
  ['sim4-simulator', () => requireOwnProgram('simulator').image],
])('%s has the size of its program', (page, image) => {
  expect(/(?:takes|program of) ([\d,]+)/.exec(textOf(`docs/${page}.md`))?.[1]).toBe(sizeOf(image()));
});

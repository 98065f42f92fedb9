import { expect, test } from 'vitest';
import { cellsFor, polarityInWords, trueBytesOf } from '../../src/main/formats/prom-target';
import { PROM_TARGETS } from '../../src/preload/protocol';

const NOP_AND_ADM = Uint8Array.of(0x00, 0xeb);

test.each([
  ['intellec8', [0x00, 0xeb], 'as they are'],
  ['4289', [0x00, 0xeb], 'as they are'],
  ['sim4', [0xff, 0x14], 'complement'],
  ['4289-inverted', [0xff, 0x14], 'complement'],
] as const)('NOP and ADM in a chip for %s', (target, cells, words) => {
  expect([...cellsFor(target, NOP_AND_ADM)]).toEqual(cells);
  expect(polarityInWords(target)).toContain(words);
});

test.each(PROM_TARGETS)('%s reads back every byte that was burned for it', (target) => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(trueBytesOf(target, cellsFor(target, bytes))).toEqual(bytes);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ImageBuilder } from '../../src/main/formats/image-builder';
import { imageOfSet, pageNamedBy, promSet } from '../../src/main/formats/prom-set';
import { cautionsFor } from '../../src/main/formats/set-cautions';
import { PROM_TARGETS } from '../../src/preload/protocol';

const image = (...parts: [number, number[] | Uint8Array][]) => ({
  segments: parts.map(([address, bytes]) => ({ address, bytes: Uint8Array.from(bytes) })),
});

test.each([
  ['intellec8', [0x00, 0xeb]],
  ['sim4', [0xff, 0x14]],
  ['4289', [0x00, 0xeb]],
  ['4289-inverted', [0xff, 0x14]],
])('NOP and ADM for %s, and unused cells stay blank', (target, cells) => {
  const [chip, ...others] = promSet('a.hex', image([1, [0x00, 0xeb]]), target);
  expect(others).toEqual([]);
  expect([...chip.cells]).toEqual([0, ...cells, ...Array(253).fill(0)]);
});

test('only the pages in use get a chip, named by the high byte of their addresses', () => {
  const summary = (chips) => chips.map(({ page, label, used }) => [page, label, used]);
  expect(summary(promSet('dir.x/my.calc.asm', image([0xff, [1, 2, 3]], [0xa00, [4]]), 'sim4'))).toEqual([
    [0, 'my.calc-0', 1],
    [1, 'my.calc-1', 2],
    [10, 'my.calc-A', 1],
  ]);
  expect(summary(promSet('a', image([0x3100, [1]]), 'intellec8'))).toEqual([[0x31, 'a-31', 1]]);
  expect(['x/my.calc-A.bin', 'a-31', 'a-1/b.bin'].map(pageNamedBy)).toEqual([10, 0x31, undefined]);
});

test('a set gives back every byte that was burned', () => {
  const writes = fc.array(fc.tuple(fc.nat(0xe00), fc.uint8Array({ minLength: 1, maxLength: 512 })), {
    minLength: 1,
  });
  const property = fc.property(writes, fc.constantFrom(...PROM_TARGETS), (parts, target) => {
    const memory = new ImageBuilder();
    for (const [address, bytes] of parts) memory.write(address, bytes);
    const back = new Uint8Array(0x1000);
    for (const { address, bytes } of imageOfSet(promSet('a', memory.image(), target), target).segments)
      back.set(bytes, address);
    for (const { address, bytes } of memory.image().segments)
      expect(back.slice(address, address + bytes.length)).toEqual(bytes);
  });
  fc.assert(property, { seed: 4004, numRuns: 50 });
});

test.each([
  [image([0xfff, [1, 2]]), 'sim4', 'too large for a SIM4-01 or SIM4-02: it reaches 1000H'],
  [image([0x3001, new Uint8Array(4096)]), 'intellec8', 'it needs 17 chips, and there are 16 sockets'],
  [image([0, [1, 2]], [1, [3]]), '4289', 'its records overlap, or are out of order, at 01H'],
  [image(), '4289', 'the program has no bytes'],
])('refusal %#', (program, target, message) => {
  expect(() => promSet('a.hex', program, target)).toThrow(message);
});

test('two chips for one page are refused', () => {
  const chips = ['a', 'b'].map((label) => ({ label, page: 2, cells: new Uint8Array(256) }));
  expect(() => imageOfSet(chips, 'sim4')).toThrow('b: error: it overlaps a at 200H');
});

test.each([
  [image([0, [0x00, 0x40]]), 'sim4', []],
  [image([0, [0x21]]), 'sim4', []],
  [image([0, [0x20, 0]]), 'sim4', ['begin with a NOP']],
  [image([0, [0x40, 0]]), '4289', []],
  [image([0x400, [0]]), 'sim4', ['no chip for page 0', 'needs a SIM4-02']],
  [image([0x3000, [0]]), 'intellec8', []],
  [image([0x100, [0]], [0x3800, [0]]), 'intellec8', ['has bytes elsewhere', "the monitor's"]],
])('cautions %#', (program, target, cautions) => {
  expect(cautionsFor(promSet('a', program, target), target)).toEqual(
    cautions.map((words) => expect.stringContaining(words)),
  );
});

test("a dialect's padding is burned but not counted, and asks for no larger board", () => {
  const padded = {
    ...image([0, new Uint8Array(0x500).fill(0xd1)]),
    padding: [{ address: 2, length: 0x4fe }],
  };
  const chips = promSet('a', padded, 'sim4');
  expect(chips.map(({ used, cells }) => [used, cells[255]])).toEqual(
    [2, 0, 0, 0, 0].map((used) => [used, 0x2e]),
  );
  expect(cautionsFor(chips, 'sim4')).toEqual([
    expect.stringContaining('a-1, a-2, a-3, a-4 hold nothing but padding'),
  ]);
});

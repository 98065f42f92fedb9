import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { assemble } from '../../src/main/assembler/assemble';
import type { Assembly } from '../../src/main/assembler/assembly';
import { assembleAsWritten } from '../../src/main/assembler/choose-reading';
import { formatListing } from '../../src/main/assembler/listing';
import { TARGETS } from '../../src/main/assembler/targets';
import { withoutGaps } from '../../src/main/formats/image-builder';
import { fileError } from '../../src/main/formats/input-error';
import { sourceOf } from '../../src/main/host/assemble-file';
import { anySource, type FuzzedSource } from './sources';
import { checkMessage, type FuzzTarget, type Outcome } from './target';

const MOST_BYTES_TO_MEND = 1_000;
const INCLUDED = new Map([
  ['inner.inc', 'U EQU 1\n'],
  ['self.inc', ' INCLUDE "self.inc"\n'],
]);

function include(name: string) {
  if (!INCLUDED.has(name)) throw fileError(name, 'no such file');
  return { name, text: INCLUDED.get(name) };
}

const FILES = { include, includeBytes: (name: string) => Buffer.from(include(name).text) };

/** Most sources have some error. Without the lines that are blamed, the rest of one gets further. */
function check({ bytes, expected }: FuzzedSource, read: typeof assemble, options = {}): Outcome {
  const source = sourceOf('x.asm', bytes);
  const assembly = read(source, { ...FILES, ...options });
  checkAssembly(assembly, expected);
  if (assembly.errors.length === 0) return 'result';
  // One that has passed the limit on its size keeps no lines.
  if (bytes.length <= MOST_BYTES_TO_MEND && assembly.lines.length > 0) {
    const isSound = (_, index: number) => assembly.errors.every(({ line }) => line !== index + 1);
    const text = source.text.split('\n').filter(isSound).join('\n');
    checkAssembly(read({ ...source, text }, { ...FILES, ...options }));
  }
  return 'error';
}

function checkAssembly(assembly: Assembly, expected?: number[]) {
  const { image, errors, warnings, lines, symbols } = assembly;
  for (const { line, column, message } of [...errors, ...warnings]) {
    ok(line >= 1 && column >= 1, `a message has no place: ${message}`);
    // A source's own ERROR says whatever the source likes.
    checkMessage(`line ${line}: ${message}`);
  }
  if (errors.length > 0) return deepStrictEqual(image.segments, []);
  ok(
    lines.every((line) => line.bytes.every((byte) => byte === (byte & 0xff))),
    'a line has made something that is no byte',
  );
  ok([...symbols.values()].every(({ value }) => Number.isInteger(value)));
  ok(formatListing(assembly).includes('SYMBOLS'));
  if (expected && warnings.length === 0) deepStrictEqual([...withoutGaps(image).bytes], expected);
}

export const ASSEMBLER_TARGETS: FuzzTarget<FuzzedSource>[] = [
  ...TARGETS.map((target) => ({
    name: `asm/${target.cpu.name}/${target.dialect.name}`,
    // The command line also tries other dialects, for advice, which takes ten times as long.
    inputs: (mostBytes: number) =>
      fc
        .tuple(anySource(target, mostBytes), fc.nat(7))
        .map(([source, turn]) => ({ ...source, asCommand: turn === 0 })),
    check: (source) =>
      check(source, source.asCommand ? assembleAsWritten : assemble, {
        cpu: target.cpu.name,
        dialect: target.dialect.name,
      }),
  })),
  {
    name: 'asm/unnamed',
    inputs: (mostBytes) => fc.oneof(...TARGETS.map((target) => anySource(target, mostBytes))),
    // Plain instructions may be good for another processor too.
    check: ({ bytes }) => check({ bytes }, assembleAsWritten),
  },
];

import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import * as cautions from '../../src/main/emulator/mcs4/tape-cautions';
import { writeBnpf } from '../../src/main/formats/bnpf';
import { readChipFile } from '../../src/main/formats/chip-file';
import type { Image, Segment } from '../../src/main/formats/image';
import { inRecords, withoutGaps } from '../../src/main/formats/image-builder';
import { parseImageFile, writeImageFile } from '../../src/main/formats/image-file';
import { writeIntelHex } from '../../src/main/formats/intel-hex';
import { writeSRecords } from '../../src/main/formats/s-records';
import { framesOf } from '../../src/main/host/tape-source';
import { anyImage, EDITOR_FORMS, TAPE_FORMS } from '../formats/samples';
import { anyMutations, mutated } from './mutations';
import { checkMessage, type FuzzTarget, type Outcome, unlessRefused } from './target';

interface FuzzedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What it holds, unless it has been damaged. */
  readonly expected?: readonly Segment[];
}

type Written = { readonly text: string; readonly segments: readonly Segment[] };

const LOCATED = /^x\.\w+(:\d+)?: error: /;
const WORDS = [
  ...'0123456789ABCDEFPNS*#@$|{}\x01\x02\x07',
  ...':00 S9 // /* */ -- 0x H Q T $A0100, $S0000, ]={ \x1b[0m'.split(' '),
];

const anyRun = anyImage.map(({ segments }): Image => ({ segments: segments.slice(0, 1) }));
const digits = (value: number, radix: number, width: number) => value.toString(radix).padStart(width, '0');
const listed = (bytes: Uint8Array, show: (byte: number) => string, gap = ' ') =>
  Array.from(bytes, show).join(gap);
const hex = (byte: number) => digits(byte, 16, 2);
const octal = (byte: number) => digits(byte, 8, 3);
const column = (bytes: Uint8Array) =>
  listed(bytes, (byte) => String.fromCharCode(byte).replace(/[^ -~]/, '.'), '');

const ADDRESSED_ROWS: ((row: Segment) => string)[] = [
  ({ address, bytes }) => `${digits(address, 16, 4)} ${listed(bytes, hex)}`.toUpperCase(),
  ({ address, bytes }) => `${digits(address, 16, 8)}  ${listed(bytes, hex).padEnd(48)}  |${column(bytes)}|`,
  ({ address, bytes }) =>
    `${digits(address, 16, 8)}: ${listed(bytes, hex, '').replace(/.{4}/g, '$& ').padEnd(40)} ${column(bytes)}`,
  ({ address, bytes }) => `${octal(address >> 8)}.${octal(address & 0xff)} ${listed(bytes, octal)}`,
  ({ address, bytes }) => `0x${digits(address, 16, 4)};${listed(bytes, (byte) => `0x${hex(byte)}`, ';')}`,
  ({ address, bytes }) => `@${digits(address, 16, 4)}\n${listed(bytes, hex)}`,
];
const LISTS: ((bytes: Uint8Array) => string)[] = [
  (bytes) => listed(bytes, (byte) => `0${hex(byte)}H`, ',\n'),
  (bytes) => `/* a chip */\nunsigned char rom[] = {\n${listed(bytes, String, ', ')}\n};\n`,
  (bytes) => listed(bytes, (byte) => `%${digits(byte, 2, 8)}`),
];

const WRITERS: Record<string, { extension: string; written: fc.Arbitrary<Written> }> = {
  hex: { extension: 'hex', written: anyImage.map((image) => ({ ...image, text: writeIntelHex(image) })) },
  srec: {
    extension: 's19',
    written: fc
      .tuple(anyImage, fc.constantFrom('s19', 's28', 's37'))
      .map(([image, kind]) => ({ ...image, text: writeSRecords(image, kind) })),
  },
  bnpf: { extension: 'bnpf', written: anyRun.map((image) => ({ ...image, text: writeBnpf(image) })) },
  dump: {
    extension: 'txt',
    written: fc.oneof(
      fc
        .tuple(anyRun, fc.constantFrom(...ADDRESSED_ROWS))
        .map(([image, row]) => ({ ...image, text: `${inRecords(image).map(row).join('\n')}\n` })),
      fc.tuple(anyRun, fc.constantFrom(...LISTS)).map(([image, list]) => {
        const { bytes } = withoutGaps(image);
        return { segments: [{ address: 0, bytes }], text: list(bytes) };
      }),
    ),
  },
};

function anyFile(
  written: fc.Arbitrary<Written>,
  extensions: string[],
  mostBytes: number,
): fc.Arbitrary<FuzzedFile> {
  const form = fc.oneof(fc.constant(EDITOR_FORMS[0]), fc.constantFrom(...EDITOR_FORMS, ...TAPE_FORMS));
  return fc
    .tuple(written, fc.constantFrom(...extensions), form, anyMutations(mostBytes, WORDS, [['/*', '*/']]))
    .map(([{ text, segments }, extension, [, save], mutations]) => ({
      name: `x.${extension}`,
      bytes: mutated(save(text.replaceAll('\r\n', '\n')), mutations, mostBytes),
      expected: mutations.length === 0 ? segments : undefined,
    }));
}

/** A dump may be ambiguous, and so be refused or warned of. It may never be misread in silence. */
function checkImage({ name, bytes, expected }: FuzzedFile, mayBeAmbiguous: boolean): Outcome {
  const warnings: string[] = [];
  const warn = (warning: string) => warnings.push(warning);
  const read = unlessRefused(LOCATED, () => parseImageFile(name, bytes, { warn }));
  // Bytes that are in no format are for the caller to refuse.
  const image = read?.format === 'raw' ? undefined : read?.image;
  if (expected && !(mayBeAmbiguous && (!image || warnings.length > 0)))
    deepStrictEqual(image?.segments, expected);
  if (bytes.length < 2 ** 16) unlessRefused(LOCATED, () => readChipFile(name, bytes, warn));
  warnings.forEach(checkMessage);
  if (!image) return 'error';
  deepStrictEqual(parseImageFile('x.hex', writeImageFile('x.hex', image)).image.segments, image.segments);
  return 'result';
}

/** Any file is a tape, so the only errors are warnings. */
function checkTape({ name, bytes }: FuzzedFile): Outcome {
  const warnings: string[] = [];
  const frames = framesOf(name, bytes, (warning) => warnings.push(warning));
  if (Buffer.compare(frames, bytes) !== 0) {
    ok(!name.endsWith('.tap'), 'the image of a tape was changed');
    ok(
      !/[\x80-\xff]|\r(?!\n)|(?<!\r)\n|[^\n]$/.test(Buffer.from(frames).toString('latin1')),
      'text is not ASCII in CR LF',
    );
  }
  warnings.push(...Object.values(cautions).flatMap((caution) => caution({ name, frames }) ?? []));
  warnings.forEach(checkMessage);
  return warnings.length > 0 ? 'error' : 'result';
}

export const FORMAT_TARGETS: FuzzTarget<FuzzedFile>[] = [
  ...Object.entries(WRITERS).map(([name, { extension, written }]) => ({
    name,
    inputs: (mostBytes: number) => anyFile(written, [extension, extension, 'dat'], mostBytes),
    check: (file: FuzzedFile) => checkImage(file, name === 'dump'),
  })),
  {
    name: 'tape',
    inputs: (mostBytes) =>
      anyFile(
        fc.oneof(...Object.values(WRITERS).map(({ written }) => written)),
        ['tap', 'txt', 'asm', 'dat'],
        mostBytes,
      ),
    check: checkTape,
  },
];

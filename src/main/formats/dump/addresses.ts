// The addresses of a dump's lines. Their radix is the one in which each line begins where the last one ended.

import { hexNumber } from '../hex-digits';
import type { Image } from '../image';
import { ADDRESS_SPACE } from '../image-builder';
import type { FileMessages } from '../input-error';
import { RecordLoader } from '../record-loader';
import { commonest, markedNumber, type Notation, valueOf } from './numbers';

export interface AddressedRow {
  readonly line: number;
  readonly address: string;
  /** Undefined where srec_cat leaves a hole. None in the line that gives od's and hexdump's final address. */
  readonly bytes: readonly (number | undefined)[];
  /** What lies between it and the row before: `*` stands for repeats of that row, and words begin a new dump. */
  readonly follows: 'row' | '*' | 'words';
}

interface AddressRadix {
  readonly name: string;
  readonly read: (text: string) => number | undefined;
}

const inRadix = (name: string, radix: number): AddressRadix => ({
  name,
  read: (text) => {
    const marked = markedNumber(text);
    return marked ? valueOf(marked.digits, marked.notation.radix) : valueOf(text, radix);
  },
});

export const ADDRESS_RADIXES: readonly AddressRadix[] = [
  inRadix('hexadecimal', 16),
  inRadix('octal', 8),
  inRadix('decimal', 10),
  {
    name: 'split octal',
    read: (text) => {
      const [, page, byte] = /^([0-3][0-7]{2})[./-]?([0-3][0-7]{2})$/.exec(text) ?? [];
      return page ? 256 * parseInt(page, 8) + parseInt(byte, 8) : undefined;
    },
  },
];

/** Both od, in octal, and hexdump, in hexadecimal, print addresses of this width. */
const DIGITS_OF_OD = 7;
/** A few lines with a * could otherwise fill the memory over and over. */
const MOST_BYTES = 4 * ADDRESS_SPACE;

export function placeRows(rows: readonly AddressedRow[], notation: Notation, messages: FileMessages): Image {
  const addresses = addressesOf(rows, notation, messages);
  const endless = rows.find((_, index) => addresses[index] >= 2 ** 32);
  if (endless) throw messages.error('the address of this line goes beyond 0FFFFH', endless.line);
  const usualLength = commonest(rows.map(({ bytes }) => bytes.length).filter((length) => length > 0));
  const memory = new RecordLoader(messages, 'line');
  let total = 0;
  let jump: { readonly line: number; readonly from: number; readonly to: number } | undefined;

  rows.forEach(({ line, bytes }, index) => {
    if (bytes.length === 0) return;
    const next = rows.at(index + 1);
    const address = addresses[index];
    const step = next && next.follows !== 'words' ? addresses[index + 1] - address : bytes.length;
    const endsInRepeat = next?.follows === '*' && next.bytes.length === 0 && step > bytes.length;
    const fits = !next || endsInRepeat || leadsTo(rows[index], next, step, notation);
    if (next && !fits && next.follows !== 'words') {
      if (next.follows === '*')
        throw messages.error('this address is not a whole number of repeated lines further on', next.line);
      if (next.bytes.length === 0 || step === usualLength || (step > 0 && step < bytes.length))
        throw messages.error(
          `this line has ${bytes.length} bytes, but the next address calls for ${step}`,
          line,
        );
      jump ??= { line: next.line, from: address + bytes.length, to: address + step };
    }
    const length = fits ? step : bytes.length;
    if (address + length > ADDRESS_SPACE)
      throw messages.error(`the line at ${hexNumber(address)} goes beyond 0FFFFH`, line);
    if ((total += length) > MOST_BYTES)
      throw messages.error('the dump gives far more bytes than there are addresses', line);
    const filled = Array.from({ length }, (_, offset) => bytes[offset % bytes.length]);
    for (const run of runsOf(filled)) memory.load(line, address + run.offset, run.bytes);
  });

  if (jump) {
    const cause = `the dump jumps from ${hexNumber(jump.from)} to ${hexNumber(jump.to)} here`;
    messages.warn(`${cause}; has it lost a line, or a digit of an address?`, jump.line);
  }
  return memory.finish();
}

/** The final address of od and hexdump may cut the last word short. */
function leadsTo(
  row: AddressedRow,
  next: AddressedRow,
  step: number,
  { bytes: wordBytes }: Notation,
): boolean {
  const { length } = row.bytes;
  if (next.follows === '*') return step > length && step % length === 0;
  return step === length || (next.bytes.length === 0 && step < length && step > length - wordBytes);
}

function addressesOf(rows: readonly AddressedRow[], notation: Notation, messages: FileMessages): number[] {
  const trials = ADDRESS_RADIXES.flatMap(({ name, read }) => {
    const addresses = rows.flatMap(({ address }) => read(address) ?? []);
    if (addresses.length < rows.length) return [];
    const steps = rows.filter(
      (row, index) =>
        index > 0 &&
        row.follows !== 'words' &&
        leadsTo(rows[index - 1], row, addresses[index] - addresses[index - 1], notation),
    );
    return { name, addresses, score: steps.length };
  });
  if (trials.length === 0)
    throw messages.error('the addresses of this dump are not all written in one way', rows[0].line);

  const bestScore = Math.max(...trials.map(({ score }) => score));
  const best = trials.filter(({ score }) => score === bestScore);
  const { length: width } = rows[0].address;
  const isHexBytes = notation.radix === 16 && notation.bytes === 1;
  const usual =
    width === DIGITS_OF_OD && isHexBytes ? 'octal' : notation.radix === 2 ? 'hexadecimal' : notation.name;
  const chosen = best.find(({ name }) => name === usual) ?? best[0];
  const differs = ({ addresses }: (typeof trials)[number]): boolean =>
    String(addresses) !== String(chosen.addresses);

  // Beside hexadecimal bytes, anything but hexadecimal addresses is rare outside od.
  const isHexUsual = usual === 'hexadecimal' && width !== DIGITS_OF_OD;
  const rivals = isHexUsual ? trials.filter(({ name }) => name === usual && width <= 4) : best;
  const isPlausible = ({ name }: { name: string }): boolean => name !== 'decimal' || notation.radix === 10;
  const doubts = rivals
    .filter(differs)
    .filter(isPlausible)
    .map(({ name }) => name);
  if (doubts.length === 0) return chosen.addresses;
  const doubt = `the addresses could be ${[chosen.name, ...doubts].join(' or ')}`;
  const repeats = rows.find(({ follows }) => follows === '*');
  if (repeats && !isHexBytes)
    throw messages.error(
      `${doubt}, so the length of the * is unknown: dump it with hexdump -C`,
      repeats.line,
    );
  messages.warn(`${doubt}; they were read as ${chosen.name}`, rows[0].line);
  return chosen.addresses;
}

function runsOf(cells: readonly (number | undefined)[]): { offset: number; bytes: number[] }[] {
  const runs: { offset: number; bytes: number[] }[] = [];
  cells.forEach((cell, offset) => {
    if (cell === undefined) return;
    if (cells[offset - 1] === undefined) runs.push({ offset, bytes: [] });
    runs[runs.length - 1].bytes.push(cell);
  });
  return runs;
}

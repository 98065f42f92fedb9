import fc from 'fast-check';
import { ImageBuilder } from '../../src/main/formats/image-builder';
import { InputError } from '../../src/main/formats/input-error';

export const SEEDED = { seed: 1702, numRuns: 300 };

/** One byte for each character, as in Latin-1. */
export const bytes = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
export const segment = (address: number, ...values: number[]) => ({
  address,
  bytes: Uint8Array.from(values),
});

const utf16 = (text: string) => Uint8Array.from(Buffer.from(text, 'utf16le'));
const swapped = (wide: Uint8Array) => Uint8Array.from(Buffer.from(wide).swap16());
const isOdd = (byte: number) => byte.toString(2).replaceAll('0', '').length % 2 === 1;
const withParity = (text: string, set: (byte: number) => boolean) =>
  bytes(text).map((byte) => (set(byte) ? byte | 0x80 : byte));

type Form = [name: string, write: (text: string) => Uint8Array];

/** The ways in which editors save an ASCII text whose lines end in LF. */
export const EDITOR_FORMS: Form[] = [
  ['LF', bytes],
  ['CR LF', (text) => bytes(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => bytes(text.replaceAll('\n', '\r'))],
  ['LF CR', (text) => bytes(text.replaceAll('\n', '\n\r'))],
  ['CR CR LF', (text) => bytes(text.replaceAll('\n', '\r\r\n'))],
  ['a UTF-8 mark', (text) => bytes(`\xef\xbb\xbf${text}`)],
  ['UTF-16', (text) => utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', (text) => swapped(utf16(`\ufeff${text}`))],
  ['UTF-16 with no mark', utf16],
  ['big-endian UTF-16 with no mark', (text) => swapped(utf16(text))],
  ['Control-Z and rubbish', (text) => bytes(`${text}\x1a\x1a:1\xe5\xe5\0`)],
];

/** The ways in which it comes back from paper tape. */
export const TAPE_FORMS: Form[] = [
  ['NUL leader', (text) => bytes(`${'\0'.repeat(61)}${text}${'\0'.repeat(60)}`)],
  ['rubout leader', (text) => bytes(`\xff\xff\x7f${text}\xff`)],
  ['NULs after each line', (text) => bytes(text.replaceAll('\n', '\r\n\0\0'))],
  ['mark parity', (text) => withParity(text, () => true)],
  ['even parity', (text) => withParity(`\0\0${text}\x1a`, isOdd)],
  ['odd parity', (text) => withParity(`\0\0${text}`, (byte) => !isOdd(byte))],
];

export const anyImage = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(0xffc0), fc.uint8Array({ minLength: 1, maxLength: 64, size: 'max' })), {
      minLength: 1,
      maxLength: 4,
    }),
    fc.option(fc.integer({ min: 1, max: 0xffff }), { nil: undefined }),
  )
  .map(([runs, start]) => {
    const memory = new ImageBuilder();
    for (const [address, run] of runs) memory.write(address, run);
    return memory.image(start);
  });

/** Changes, inserts or removes one byte, favouring those that mean something in these formats. */
export const anyDamage = fc
  .tuple(
    fc.nat(),
    fc.nat(1),
    fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...bytes(':;# \n0FBPN'))), { maxLength: 1 }),
  )
  .map(([place, removed, inserted]) => (file: Uint8Array) => {
    const damaged = [...file];
    damaged.splice(place % file.length, removed, ...inserted);
    return Uint8Array.from(damaged);
  });

/** What a reader gives, or undefined if it refuses the file by name. Any other failure is a crash. */
export function unlessRefused(read: () => unknown) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && /^x[.\w]*(:\d+)?: error: ./.test(error.message)) return undefined;
    throw error;
  }
}

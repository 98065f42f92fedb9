import { expect } from 'vitest';
import { assemble } from '../../src/main/assembler/assemble';
import { formatErrors } from '../../src/main/assembler/assembly';
import { hexByte } from '../../src/main/formats/hex-digits';
import { fileError } from '../../src/main/formats/input-error';

/** In these tests `|` stands for a line ending. */
export function assembled(text: string, options = {}) {
  return assemble({ name: 'a.asm', text: text.replaceAll('|', '\n') }, options);
}

/** Every byte in address order, as hex. There must be no error. */
export function bytesOf(text: string, options = {}): string {
  const { image, errors } = assembled(text, options);
  expect(formatErrors(errors)).toBe('');
  return image.segments.flatMap(({ bytes }) => Array.from(bytes, hexByte)).join(' ');
}

export function errorsOf(text: string, options = {}): string[] {
  return assembled(text, options).errors.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

export function withFiles(files: Record<string, string>) {
  const include = (name: string) => {
    if (!(name in files)) throw fileError(name, 'no such file');
    return { name, text: files[name].replaceAll('|', '\n') };
  };
  return { include };
}

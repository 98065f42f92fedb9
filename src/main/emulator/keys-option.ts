// `--keys`, for the machines that have keys of their own.

import { fileError } from '../formats/input-error';
import type { MachineOption } from './machine';

export const KEYS_OPTION: MachineOption = {
  name: 'keys',
  value: 'keys',
  help: 'the keys to press, with blanks between',
};

/** A number is pressed digit by digit. */
export function keysIn<Key extends string>(text: string, known: readonly Key[]): Key[] {
  const words = text.toUpperCase().match(/\S+/g) ?? [];
  return words
    .flatMap((word) => (/^[\d.]+$/.test(word) ? [...word] : word))
    .map((word) => {
      const key = known.find((candidate) => candidate === word);
      if (key === undefined) throw fileError('--keys', `there is no key ${word} (--help lists the keys)`);
      return key;
    });
}

// Macros are text, and mean nothing until they are called. Multi-ICE Operating Instructions, chapter 4.

import { InputError } from '../../../formats/input-error';
import { type Scanner, unquoted } from './scanner';
import type { Line, Session } from './session';

const MOST_ARGUMENTS = 10;

export function parseMacroName(scanner: Scanner): string {
  return scanner.takeText(/[A-Z?@][\w?@]*/iy)?.toUpperCase() ?? scanner.missing("a macro's name");
}

/** An argument in quotes loses them. One that only contains a string keeps it whole. */
export function parseArguments(scanner: Scanner): string[] {
  const values: string[] = [];
  do {
    const text = scanner.takeText(/(?:[^,;']|'[^']*')*/y)?.trim() ?? '';
    values.push(/^'(?:[^']|'')*'$/.test(text) ? unquoted(text) : text);
  } while (scanner.accept(','));
  if (values.length > MOST_ARGUMENTS)
    throw new InputError(`a macro takes at most ${MOST_ARGUMENTS} arguments`);
  return values;
}

export function macroNamed({ macros }: Session, name: string): readonly Line[] {
  const body = macros.get(name);
  if (body === undefined) throw new InputError(`there is no macro ${name}`);
  return body;
}

export function expanded(line: Line, values: readonly string[]): Line {
  return { ...line, text: line.text.replace(/%(\d)/g, (_, digit: string) => values.at(Number(digit)) ?? '') };
}

// What the names in an expression stand for: registers, symbols and source lines.

import type { Register } from '../../../../preload/protocol';
import { InputError } from '../../../formats/input-error';
import type { Processor } from '../../cpus/processor';
import type { ProgramMap } from '../program-map';
import type { Radix } from './numbers';

/** A debugger's `target` will do. */
export interface Scope {
  readonly processor: Processor;
  readonly program: ProgramMap;
  /** The console's own symbols, which hide the program's. */
  readonly defined?: ReadonlyMap<string, number>;
  /** For a number with no suffix; hexadecimal by default. */
  readonly radix?: Radix;
}

/** The manual's names for what the processor calls otherwise. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ...['A', 'F', 'B', 'C', 'D', 'E', 'H', 'L', 'BC', 'DE', 'HL'].map((name) => [`R${name}`, name] as const),
  ['SN', 'S'],
  ['ACY', 'AC'],
  ['PY', 'P'],
]);

export function registerNamed(word: string, processor: Processor): Register | undefined {
  const wanted = ALIASES.get(word) ?? word;
  return processor.registers().find(({ name }) => name === wanted);
}

/** A name for the register that cannot be taken for a number. */
export function aliasOf(register: string): string {
  return [...ALIASES].find(([, name]) => name === register)?.[0] ?? register;
}

export function findSymbol(name: string, { defined, program }: Scope): number | undefined {
  return defined?.get(name) ?? program.symbols.get(name);
}

export function symbolValue(name: string, scope: Scope): number {
  const value = findSymbol(name, scope);
  if (value === undefined) throw new InputError(`there is no symbol .${name}`);
  return value & 0xffff;
}

/** #12 is in the first source, and ..NAME#12 in the file of that name, with or without its extension. */
export function lineAddress(reference: string, { program }: Scope): number {
  const [before, number] = reference.split('#');
  const module = before.slice('..'.length);
  const isNamed = (file: string): boolean => {
    const name = file.replace(/^.*[/\\]/, '').toUpperCase();
    return module === '' || module === name || module === name.replace(/\.[^.]*$/, '');
  };
  const file = program.files.find(isNamed);
  if (file === undefined)
    throw new InputError(`${reference} needs a source${module && ` named ${module}`}, and none is loaded`);
  const line = parseInt(number, 10);
  const address = program.addressOf({ file, line });
  if (address === undefined) throw new InputError(`${file} has no code at or after line ${line}`);
  return address;
}

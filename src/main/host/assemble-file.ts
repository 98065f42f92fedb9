import { dirname, isAbsolute, join } from 'node:path';
import { assemble } from '../assembler/assemble';
import type { AssemblyOptions } from '../assembler/assemble';
import { formatErrors } from '../assembler/assembly';
import type { Assembly, Source } from '../assembler/assembly';
import { InputError, fileError } from '../formats/input-error';
import { decodeText } from '../formats/text';
import { readInputFile } from './files';

export interface FileAssemblyOptions extends Omit<AssemblyOptions, 'include'> {
  /** Told of each file before it is read, so also of one that turns out to be missing. */
  readonly onFile?: (path: string) => void;
}

export function readSource(path: string): Source {
  return { name: path, text: decodeText(readInputFile(path)) };
}

/** INCLUDE is relative to the file that it stands in. A backslash separates folders on every system. */
export function includedPath(path: string, from: string): string {
  return isAbsolute(path) ? path : join(dirname(from), path.replaceAll('\\', '/'));
}

/** Throws an InputError that lists every error, one a line. */
export function assembleFile(path: string, { onFile, ...options }: FileAssemblyOptions = {}): Assembly {
  const read = (file: string): Source => {
    onFile?.(file);
    return readSource(file);
  };
  const source = read(path);
  if (source.text.trim() === '') throw fileError(path, 'the file is empty');
  const assembly = assemble(source, {
    ...options,
    include: (name, from) => read(includedPath(name, from)),
  });
  if (assembly.errors.length > 0) throw new InputError(formatErrors(assembly.errors));
  return assembly;
}

// One file of the program on the workbench, and its copy on disk.

import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { schema, type StateOf } from '../../emulator/schema';
import { droppedAfterControlZ, encodeText, encodingOf } from '../../formats/text';
import { sourceOf } from '../assemble-file';
import { makeFolder, readInputFile, writeOutputFile } from '../files';

export const sourceFileState = schema(({ z, flag, count, label }) =>
  z.object({
    /** Relative to the main file's folder. */
    name: label,
    text: z.string(),
    /** It has been edited since it was read or saved. */
    isChanged: flag,
    usesCrLf: flag,
    /** The file's time and size when it was read or saved; empty if it never was. */
    stamp: label,
    breakLines: z.array(count).readonly(),
    droppedAfterControlZ: z.object({ line: count }).optional(),
  }),
);

export type SourceFile = Readonly<StateOf<typeof sourceFileState>>;

const ENCODING_NAMES = {
  'utf-16le': 'is in UTF-16',
  'utf-16be': 'is in UTF-16',
  parity: 'has parity bits',
  'windows-1252': 'is not UTF-8, and was read as Windows-1252',
} as const;

/** Empty if there is no such file. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return '';
  }
}

export function unsavedFile(name: string, text: string): SourceFile {
  return {
    name,
    text: text.replaceAll('\r\n', '\n'),
    isChanged: false,
    usesCrLf: false,
    stamp: '',
    breakLines: [],
  };
}

export function readFile(name: string, path: string): SourceFile {
  const stamp = stampOf(path);
  const bytes = readInputFile(path);
  return { ...unsavedFile(name, ''), ...sourceOf(name, bytes), usesCrLf: bytes.includes(0x0d), stamp };
}

/** Its folder is made if that has gone. */
export function writeFile({ name, text, usesCrLf, breakLines }: SourceFile, path: string): SourceFile {
  makeFolder(dirname(path));
  writeOutputFile(path, encodeText(usesCrLf ? text.replaceAll('\n', '\r\n') : text));
  return { name, text, usesCrLf, breakLines, isChanged: false, stamp: stampOf(path) };
}

/** Sentences on what the file at `path` has that the editor's text does not. */
export function lostByRewriting(name: string, path: string): string[] {
  if (stampOf(path) === '') return [];
  const bytes = readInputFile(path);
  const dropped = droppedAfterControlZ(bytes);
  const encoding = encodingOf(bytes);
  const losses: string[] = [];
  if (encoding !== 'utf-8' || !(dropped || isUtf8(bytes)))
    losses.push(
      `${name} ${encoding === 'utf-8' ? 'is not UTF-8' : ENCODING_NAMES[encoding]}. Saving rewrites it as UTF-8.`,
    );
  if (dropped)
    losses.push(`${name} has text after the Control-Z on line ${dropped.line}. Saving drops that text.`);
  return losses;
}

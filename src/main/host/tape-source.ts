import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Tape } from '../emulator/teletype/tape';
import { fileError } from '../formats/input-error';
import { tapeFromFile } from '../formats/tape-file';
import { readInputFile } from './files';
import { LIBRARY, libraryTape } from './library';

export function readTapeFile(path: string): Tape {
  return { name: basename(path), frames: tapeFromFile(path, readInputFile(path)) };
}

/** A file of that name comes before the library's tape. */
export function findTape(pathOrName: string): Tape {
  const isBareName = /^[\w-]{1,100}$/.test(pathOrName);
  if (!isBareName || statSync(pathOrName, { throwIfNoEntry: false })?.isFile())
    return readTapeFile(pathOrName);
  const tape = libraryTape(pathOrName);
  if (tape) return tape;
  throw fileError(
    pathOrName,
    `no such file, nor a library tape (${LIBRARY.map(({ name }) => name).join(', ')})`,
  );
}

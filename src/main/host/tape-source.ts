import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Tape } from '../../preload/protocol';
import { fileError, type Warn } from '../formats/input-error';
import { tapeFromFile } from '../formats/tape-file';
import { tapeWarnings } from '../formats/tape-warnings';
import { readInputFile } from './files';
import { LIBRARY, libraryTape } from './library';

export function readTapeFile(path: string, warn?: Warn): Tape {
  return { name: basename(path), frames: framesOf(path, readInputFile(path), warn) };
}

export function framesOf(fileName: string, bytes: Uint8Array, warn?: Warn): Uint8Array {
  const frames = tapeFromFile(fileName, bytes);
  if (warn) for (const warning of tapeWarnings(fileName, frames)) warn(warning);
  return frames;
}

/** A file of that name comes before the library's tape. */
export function findTape(pathOrName: string, warn?: Warn): Tape {
  const isBareName = /^[\w-]{1,100}$/.test(pathOrName);
  if (!isBareName || statSync(pathOrName, { throwIfNoEntry: false })?.isFile())
    return readTapeFile(pathOrName, warn);
  const tape = libraryTape(pathOrName);
  if (tape) return tape;
  throw fileError(
    pathOrName,
    `no such file, nor a library tape (${LIBRARY.map(({ name }) => name).join(', ')})`,
  );
}

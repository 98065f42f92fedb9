// Which files a name in the window's text may lead to. The window can put any text in a source or a console line,
// so INCLUDE and LOAD there must not be a way to read any file that it likes.

import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { schema, type StateOf } from '../../emulator/schema';
import { extensionOf } from '../../formats/file-name';
import { fileError } from '../../formats/input-error';

const EXTENSIONS = new Set('asm s src mac inc lib equ ice hex ihx bin rom bnpf'.split(' '));

/** A file that the user picked in a dialog, and the others that it named at that moment. */
export const pickedState = schema(({ z }) =>
  z.object({ path: z.string(), named: z.array(z.string()).readonly() }),
);

export type Picked = Readonly<StateOf<typeof pickedState>>;

function real(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Gives the full path of `name`, which is relative to the picked file's folder. */
export function allowedPath(picked: Picked | null, name: string): string {
  if (picked === null) throw fileError(name, 'there is no folder to look in until the source has been saved');
  const folder = dirname(picked.path);
  const path = resolve(folder, name);
  if (picked.named.includes(path)) return path;
  const way = relative(real(folder), real(resolve(real(folder), name)));
  if (
    isAbsolute(way) ||
    way.split(sep).some((part) => part.startsWith('.')) ||
    !EXTENSIONS.has(extensionOf(way))
  ) {
    throw fileError(
      name,
      "only sources and images in the opened file's folder are read unasked; save, then use Open… to allow it",
    );
  }
  return path;
}

import { statSync } from 'node:fs';
import { kitProgram } from './kit-programs';
import type { KitProgram } from './kit-programs';

/** A file of that name comes before our own program. */
export function findKitProgram(pathOrName: string): KitProgram | undefined {
  const program = kitProgram(pathOrName);
  return program && statSync(pathOrName, { throwIfNoEntry: false })?.isFile() ? undefined : program;
}

// The files that the debugger's console reads. A name is relative to the script that it stands in.

import { factsOf, type MachineName, targetOf } from '../../preload/protocol';
import type { ConsoleFiles, Program } from '../emulator/debug/console/console';
import { isSourceName } from '../formats/file-name';
import { fileError } from '../formats/input-error';
import { assembleFile, includedPath, readSource } from './assemble-file';
import { programFor } from './machine-program-file';
import { readImageToLoad } from './placed-image';
import { sourceWarnings } from './source-warnings';

/** An image, or a source with its symbols, for that machine. `address` places an image. */
export function readProgramToLoad(
  path: string,
  machine: MachineName,
  address?: number,
  onFile?: (path: string) => void,
): Program {
  const { cpu, kind, sockets } = factsOf(machine);
  // A computer loads it into RAM, at any address.
  const forRom = kind === 'kit';
  if (!isSourceName(path)) {
    // Where programs start at 0, an image that has no address belongs there.
    if (sockets.firstAddress === 0) return programFor({ path, address }, machine);
    const warnings: string[] = [];
    return {
      name: path,
      image: readImageToLoad({ path, address }, (warning) => warnings.push(warning)),
      warnings,
    };
  }
  if (address !== undefined) throw fileError(path, 'a source says by ORG where it belongs: give no address');
  const assembly = assembleFile(path, { defaultCpu: cpu, forRom, onFile });
  const warnings = sourceWarnings(path, assembly, targetOf(machine), false, forRom ? undefined : cpu);
  return { name: path, image: assembly.image, facts: assembly, warnings };
}

const resolved = (path: string, from: string | null): string =>
  from === null ? path : includedPath(path, from);

export const consoleFiles: ConsoleFiles = {
  readScript: (path, from) => readSource(resolved(path, from)),
  readProgram: (path, from, machine, address) => readProgramToLoad(resolved(path, from), machine, address),
};

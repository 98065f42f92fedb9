// The files that the debugger's console reads. A name is relative to the script that it stands in.

import type { ConsoleFiles, Program } from '../emulator/debug/console/console';
import type { KitName } from '../emulator/kits/catalogue';
import { isSourceName } from '../formats/file-name';
import { fileError } from '../formats/input-error';
import { assembleFile, includedPath, readSource } from './assemble-file';
import { cpuOfKit, programForKit, targetOfKit } from './machine-program-file';
import { readImageToLoad } from './placed-image';
import { sourceWarnings } from './source-warnings';

/** An image, or a source with its symbols, for that kit or else the Intellec. `address` places an image. */
export function readProgramToLoad(
  path: string,
  kit: KitName | null,
  address?: number,
  onFile?: (path: string) => void,
): Program {
  if (!isSourceName(path)) {
    if (kit !== null) return programForKit({ path, address }, kit);
    const warnings: string[] = [];
    return {
      name: path,
      image: readImageToLoad({ path, address }, (warning) => warnings.push(warning)),
      warnings,
    };
  }
  if (address !== undefined) throw fileError(path, 'a source says by ORG where it belongs: give no address');
  const assembly = assembleFile(
    path,
    kit === null ? { onFile } : { defaultCpu: cpuOfKit(kit), forRom: true, onFile },
  );
  const warnings = sourceWarnings(path, assembly, kit === null ? 'intellec8' : targetOfKit(kit));
  return { name: path, image: assembly.image, facts: assembly, warnings };
}

const resolved = (path: string, from: string | null): string =>
  from === null ? path : includedPath(path, from);

export const consoleFiles: ConsoleFiles = {
  readScript: (path, from) => readSource(resolved(path, from)),
  readProgram: (path, from, kit, address) => readProgramToLoad(resolved(path, from), kit, address),
};

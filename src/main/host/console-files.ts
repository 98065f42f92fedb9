// The files that the debugger's console reads. A name is relative to the script that it stands in.

import type { ConsoleFiles, Program } from '../emulator/debug/console/console';
import type { KitName } from '../emulator/kits/catalogue';
import { isSourceName } from '../formats/file-name';
import { readImageFile } from '../formats/image-file';
import { fileError } from '../formats/input-error';
import { assembleFile, includedPath, readSource } from './assemble-file';
import { readInputFile } from './files';
import { cpuOfKit, readKitProgram } from './kit-program-file';

/** An image, or a source with its symbols, for that kit or else the Intellec. `address` places an image. */
export function readProgramToLoad(
  path: string,
  kit: KitName | null,
  address?: number,
  onFile?: (path: string) => void,
): Program {
  if (!isSourceName(path)) {
    const image =
      kit === null
        ? readImageFile(path, readInputFile(path), address)
        : readKitProgram({ path, address }, kit);
    return { name: path, image };
  }
  if (address !== undefined) throw fileError(path, 'a source says by ORG where it belongs: give no address');
  const assembly = assembleFile(
    path,
    kit === null ? { onFile } : { cpu: cpuOfKit(kit), forRom: true, onFile },
  );
  return { name: path, image: assembly.image, facts: assembly };
}

const resolved = (path: string, from: string | null): string =>
  from === null ? path : includedPath(path, from);

export const consoleFiles: ConsoleFiles = {
  readScript: (path, from) => readSource(resolved(path, from)),
  readProgram: (path, from, kit, address) => readProgramToLoad(resolved(path, from), kit, address),
};

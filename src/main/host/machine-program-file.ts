// Reads a program for a machine that runs it from PROMs: its true bytes, or its source.

import { factsOf, type MachineName, targetOf } from '../../preload/protocol';
import { isSourceName } from '../formats/file-name';
import type { Image } from '../formats/image';
import { needsAddress } from '../formats/image-file';
import type { Warn } from '../formats/input-error';
import { type PlacedFile, readPlacedImage } from './placed-image';
import { type Program, type ProgramOptions, readProgram } from './program-file';

export type MachineSourceOptions = Pick<
  ProgramOptions,
  'dialect' | 'includeFolders' | 'defines' | 'boardCpu'
>;

export function programFor(
  file: PlacedFile,
  machine: MachineName,
  options: MachineSourceOptions = {},
): Program {
  return readProgram(file, {
    ...options,
    target: targetOf(machine),
    boardCpu: options.boardCpu ?? factsOf(machine).cpu,
    bnpfAdvice: 'fit it as a chip and not as a program',
  });
}

/** For the window, which gives an address before the file is chosen: only a file that has none takes it. */
export function readProgramFile(path: string, machine: MachineName, address: number, warn?: Warn): Image {
  const takesAddress = address !== 0 && !isSourceName(path) && needsAddress(readPlacedImage({ path }));
  const { image, warnings = [] } = programFor({ path, address: takesAddress ? address : undefined }, machine);
  for (const warning of warnings) warn?.(warning);
  return image;
}

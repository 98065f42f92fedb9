// A program to be burned or fitted, from an image, a source, one of our own programs or the files of burned chips.

import { statSync } from 'node:fs';
import { chipOfSize } from '../formats/chip-types';
import { isSourceName } from '../formats/file-name';
import type { Image } from '../formats/image';
import { ADDRESS_SPACE } from '../formats/image-builder';
import type { PlacedImage } from '../formats/image-file';
import { formatNamedBy } from '../formats/image-format';
import { fileError, type Warn } from '../formats/input-error';
import { placedByName } from '../formats/named-address';
import { withFilledPagesAsPadding } from '../formats/padding';
import { MCS4_END, imageOfParts, pageNamedBy, programName } from '../formats/prom-set';
import { boardsOf } from '../formats/prom-target';
import type { PromTarget } from '../formats/prom-target';
import { assembleFile, type FileAssemblyOptions } from './assemble-file';
import { burnedPart } from './burned-part';
import { type OwnProgram, ownProgram } from './own-programs';
import { type PlacedFile, readPlacedImage } from './placed-image';
import { sourceWarnings } from './source-warnings';

export { type PlacedFile, type PlacedImage, readPlacedImage };

/** A program's true bytes. */
export interface Program {
  /** For messages, and to name the output after. */
  readonly name: string;
  readonly image: Image;
  /** How the input was understood, as a clause. */
  readonly reading: string;
  readonly files: readonly string[];
  readonly caution?: string;
  /** The assembler's and the readers', each a whole message such as `FILE:LINE: warning: cause`. */
  readonly warnings?: readonly string[];
  /** False for an image that lies at 0 only because nothing said where it belongs. */
  readonly addressed?: boolean;
}

export interface ProgramOptions extends Pick<FileAssemblyOptions, 'includeFolders' | 'defines'> {
  readonly target: PromTarget | 'at4004';
  /** Unless they are named, a source decides its own processor and dialect. */
  readonly cpu?: string;
  readonly dialect?: string;
  /** The board's processor, if it is not the usual one for the target. */
  readonly boardCpu?: string;
  /** What to do with BNPF instead, which cannot be read as true bytes. */
  readonly bnpfAdvice?: string;
}

const NAME_THE_BOARD = 'add --from sim4 if N is a 1 in the program, or --from 4289 or intellec8 if P is';
/** No instruction of the 4004, and what AS4 pads with and a larger EPROM is blank at. */
const MCS4_FILLER = 0xff;

export function cpuOf({ cpu, boardCpu, target }: ProgramOptions): string {
  return cpu ?? boardCpu ?? (target === 'intellec8' ? '8080' : '4004');
}

export function readProgram(file: PlacedFile, options: ProgramOptions): Program {
  const { path, address } = file;
  const ours = findOwnProgram(path);
  const isSource = isSourceName(path) || (!formatNamedBy(path) && (options.cpu ?? options.dialect));
  if ((ours || isSource) && address !== undefined)
    throw fileError(path, 'a program cannot be moved with @, since its jumps would not move with it');
  if (ours) {
    const suits =
      options.target === 'at4004' ? ours.boards.includes('at4004') : !ours.boards.includes('at4004');
    const caution =
      suits && options.target !== 'intellec8'
        ? undefined
        : `${path} is a 4004 program for ${ours.boards.join(' and ')}`;
    return { name: path, image: ours.image, reading: 'one of our own programs', files: [], caution };
  }
  return isSource ? assembled(path, options) : trueBytes(file, options);
}

/** `target` is the board that it is to be burned for now. */
export function readBurnedSet(
  files: readonly PlacedFile[],
  burnedFor: PromTarget,
  target: ProgramOptions['target'] = 'intellec8',
): Program {
  const warnings: string[] = [];
  const parts = files.map((file) =>
    burnedPart(file, endOfAddresses(target), (warning) => warnings.push(warning)),
  );
  const [{ path }] = files;
  // `calc-0.bin` and its fellows make a program named `calc`.
  const name = pageNamedBy(path) === undefined ? path : `${programName(path).replace(/-\w+$/, '')}.set`;
  return {
    name,
    image: imageOfParts(parts, burnedFor, '; give each its place, as FILE@ADDR'),
    reading: `read as burned for ${boardsOf(burnedFor)}`,
    files: files.map((file) => file.path),
    warnings,
  };
}

/** A file of that name comes before our own program. */
function findOwnProgram(pathOrName: string): OwnProgram | undefined {
  const program = ownProgram(pathOrName);
  return program && statSync(pathOrName, { throwIfNoEntry: false })?.isFile() ? undefined : program;
}

function endOfAddresses(target: ProgramOptions['target']): number {
  return target === 'intellec8' ? ADDRESS_SPACE : MCS4_END;
}

function trueBytes(file: PlacedFile, { target, bnpfAdvice = NAME_THE_BOARD }: ProgramOptions): Program {
  const { path } = file;
  const warnings: string[] = [];
  const warn: Warn = (warning) => warnings.push(warning);
  const own = readPlacedImage(file, warn);
  if (own.format === 'bnpf')
    throw fileError(path, `BNPF gives pin levels, and does not say which is a 1: ${bnpfAdvice}`);
  const end = endOfAddresses(target);
  const { image, addressed } = file.address === undefined ? placedByName(path, own, { end, warn }) : own;
  const isChip = image.segments.length === 1 && chipOfSize(image.segments[0].bytes.length) !== undefined;
  const caution =
    isChip && pageNamedBy(path) !== undefined
      ? `${path} looks like the file of a burned chip; if it is, name its board with --from`
      : undefined;
  return {
    name: path,
    image: target === 'intellec8' ? image : withFilledPagesAsPadding(image, MCS4_FILLER, end),
    reading: 'read as true bytes',
    files: [path],
    caution,
    warnings,
    addressed,
  };
}

function assembled(path: string, options: ProgramOptions): Program {
  const { cpu: namedCpu, dialect, includeFolders, defines } = options;
  const boardCpu = cpuOf({ ...options, cpu: undefined });
  const files: string[] = [];
  const assembly = assembleFile(path, {
    cpu: namedCpu,
    defaultCpu: boardCpu,
    dialect,
    includeFolders,
    defines,
    forRom: true,
    onFile: (file) => files.push(file),
  });
  const warnings = sourceWarnings(path, assembly, options.target, namedCpu !== undefined);
  return { name: path, image: assembly.image, reading: `assembled for the ${assembly.cpu}`, files, warnings };
}

// A program to be burned or fitted, from an image, a source, one of our own programs or the files of burned chips.

import { statSync } from 'node:fs';
import {
  type BurnTarget,
  CHIP_TYPES,
  chipOfTarget,
  COMPUTER,
  CPU_FAMILIES,
  familyOf,
  familyOfTarget,
  type MachineName,
  type PromTarget,
  takesProms,
  TARGET_FACTS,
  targetOf,
} from '../../preload/protocol';
import { withArticle } from '../formats/article';
import { chipOfSize } from '../formats/chip-types';
import { isSourceName } from '../formats/file-name';
import type { Image } from '../formats/image';
import { spanOf } from '../formats/image-builder';
import type { PlacedImage } from '../formats/image-file';
import { formatNamedBy } from '../formats/image-format';
import { fileError, type Warn } from '../formats/input-error';
import { placedByName } from '../formats/named-address';
import { withFilledPagesAsPadding } from '../formats/padding';
import { addressSpaceOf, imageOfParts, pageNamedBy, programName } from '../formats/prom-set';
import { boardsOf, NAME_THE_BOARD } from '../formats/prom-target';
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
  /** Those that it was written for, if it is one of ours. */
  readonly machines?: readonly MachineName[];
  /** The assembler's and the readers', each a whole message such as `FILE:LINE: warning: cause`. */
  readonly warnings?: readonly string[];
  /** False for an image that lies at 0 only because nothing said where it belongs. */
  readonly addressed?: boolean;
}

export interface ProgramOptions extends Pick<FileAssemblyOptions, 'includeFolders' | 'defines'> {
  readonly target: BurnTarget;
  /** Unless they are named, a source decides its own processor and dialect. */
  readonly cpu?: string;
  readonly dialect?: string;
  /** The board's processor, if it is not the usual one for the target. */
  readonly boardCpu?: string;
  /** What to do with BNPF instead, which cannot be read as true bytes. */
  readonly bnpfAdvice?: string;
}

export function cpuOf({ cpu, boardCpu, target }: ProgramOptions): string {
  return cpu ?? boardCpu ?? TARGET_FACTS[target].cpus[0];
}

export function readProgram(file: PlacedFile, options: ProgramOptions): Program {
  const { path, address } = file;
  const ours = findOwnProgram(path);
  const isSource = isSourceName(path) || (!formatNamedBy(path) && (options.cpu ?? options.dialect));
  if ((ours || isSource) && address !== undefined)
    throw fileError(path, 'a program cannot be moved with @, since its jumps would not move with it');
  if (ours) {
    const caution = suits(ours, options.target)
      ? undefined
      : `${path} is ${withArticle(ours.cpu)} program for ${ours.machines.join(' and ')}`;
    const { image, machines } = ours;
    return { name: path, image, reading: 'one of our own programs', files: [], caution, machines };
  }
  return isSource ? assembled(path, options) : trueBytes(file, options);
}

/** `target` is the board that it is to be burned for now. */
export function readBurnedSet(
  files: readonly PlacedFile[],
  burnedFor: PromTarget,
  target: BurnTarget = targetOf(COMPUTER),
): Program {
  const warnings: string[] = [];
  const parts = files.map((file) =>
    burnedPart(file, addressSpaceOf(target), (warning) => warnings.push(warning), chipOfTarget(burnedFor)),
  );
  const [{ path }] = files;
  // `calc-0.bin` and the rest of its set make a program named `calc`.
  const name = pageNamedBy(path) === undefined ? path : `${programName(path).replace(/-\w+$/, '')}.set`;
  return {
    name,
    image: imageOfParts(parts, burnedFor, '; give each its place, as FILE@ADDR'),
    reading: `read as burned for ${boardsOf(burnedFor)}`,
    files: files.map((file) => file.path),
    caution: isForOtherCpu(burnedFor, target)
      ? `these chips were burned for the ${familyOfTarget(burnedFor)}, and that board has another processor`
      : undefined,
    warnings,
  };
}

/** A 4004's boards and the first Intellec 8 also stand for the polarity alone, of a tape for any CPU. */
function isForOtherCpu(burnedFor: PromTarget, target: BurnTarget): boolean {
  const families = [burnedFor, target].map(familyOfTarget);
  const mayBePolarityAlone =
    families.includes('4004') && [burnedFor, target].some((each) => each === targetOf(COMPUTER));
  return families[0] !== families[1] && !mayBePolarityAlone;
}

/** A file of that name comes before our own program. */
function findOwnProgram(pathOrName: string): OwnProgram | undefined {
  const program = ownProgram(pathOrName);
  return program && statSync(pathOrName, { throwIfNoEntry: false })?.isFile() ? undefined : program;
}

/** Boards that take PROMs for one processor are taken to be alike enough. */
function suits({ cpu, machines }: OwnProgram, target: BurnTarget): boolean {
  return familyOf(cpu) === familyOfTarget(target) && takesProms(targetOf(machines[0])) === takesProms(target);
}

function trueBytes(file: PlacedFile, { target, bnpfAdvice = NAME_THE_BOARD }: ProgramOptions): Program {
  const { path } = file;
  const warnings: string[] = [];
  const warn: Warn = (warning) => warnings.push(warning);
  const own = readPlacedImage(file, warn);
  if (own.format === 'bnpf')
    throw fileError(path, `BNPF gives pin levels, and does not say which is a 1: ${bnpfAdvice}`);
  // The file of an 8755A is true bytes whatever it was made for, so its name is enough to place it.
  const chip = chipOfTarget(target);
  const isOwnChip =
    chip !== '1702A' && pageNamedBy(path) !== undefined && spanOf(own.image).end === CHIP_TYPES[chip].bytes;
  if (isOwnChip && takesProms(target)) return readBurnedSet([file], target, target);
  const { addressSpace: end, padding } = CPU_FAMILIES[familyOfTarget(target)];
  const { image, addressed } = file.address === undefined ? placedByName(path, own, { end, warn }) : own;
  const isChip = image.segments.length === 1 && chipOfSize(image.segments[0].bytes.length) !== undefined;
  const caution =
    isChip && pageNamedBy(path) !== undefined
      ? `${path} looks like the file of a burned chip; if it is, name its board with --from`
      : undefined;
  return {
    name: path,
    image: padding === null ? image : withFilledPagesAsPadding(image, padding, end),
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
  const warnings = sourceWarnings(path, assembly, options.target, namedCpu !== undefined, options.boardCpu);
  return { name: path, image: assembly.image, reading: `assembled for the ${assembly.cpu}`, files, warnings };
}

// A program to be burned or fitted, from an image, a source, one of our own programs or the files of burned chips.

import { statSync } from 'node:fs';
import { readBnpf } from '../formats/bnpf';
import { isSourceName } from '../formats/file-name';
import type { Image } from '../formats/image';
import { formatNamedBy, formatOf, readImageFile } from '../formats/image-file';
import type { ImageFormat } from '../formats/image-file';
import { fileError } from '../formats/input-error';
import { PAGE_BYTES, imageOfParts, pageNamedBy, programName } from '../formats/prom-set';
import type { BurnedPart } from '../formats/prom-set';
import { boardsOf } from '../formats/prom-target';
import type { PromTarget } from '../formats/prom-target';
import { decodeText } from '../formats/text';
import { assembleFile } from './assemble-file';
import { readInputFile } from './files';
import { type KitProgram, kitProgram } from './kit-programs';

export interface PlacedFile {
  readonly path: string;
  readonly address?: number;
}

export interface PlacedImage {
  readonly image: Image;
  readonly format: ImageFormat;
  /** False if nothing said where it belongs, so that it lies at 0 only by convention. */
  readonly addressed: boolean;
}

/** A program's true bytes. */
export interface Program {
  /** For messages, and to name the output after. */
  readonly name: string;
  readonly image: Image;
  /** How the input was understood, as a clause. */
  readonly reading: string;
  readonly files: readonly string[];
  readonly caution?: string;
}

export interface ProgramOptions {
  readonly target: PromTarget | 'at4004';
  readonly cpu?: string;
  readonly dialect?: string;
  /** What to do with BNPF instead, which cannot be read as true bytes. */
  readonly bnpfAdvice?: string;
}

const NAME_THE_BOARD = 'add --from sim4 if N is a 1 in the program, or --from 4289 or intellec8 if P is';

export function cpuOf({ cpu, target }: ProgramOptions): string {
  return cpu ?? (target === 'intellec8' ? '8080' : '4004');
}

export function readPlacedImage({ path, address }: PlacedFile): PlacedImage {
  const bytes = readInputFile(path);
  const format = formatOf(path, bytes);
  if (format === 'raw' && !formatNamedBy(path) && isText(bytes)) {
    const ways = 'name a source .asm, and raw bytes .bin';
    throw fileError(path, `this is text, but neither Intel HEX nor BNPF; ${ways}`);
  }
  const image = readImageFile(path, bytes, format === 'raw' ? (address ?? 0) : address, {
    refuseOverlaps: true,
  });
  if (image.segments.length === 0) throw fileError(path, 'the file holds no data');
  const addressed =
    address !== undefined || format === 'hex' || (format === 'bnpf' && readBnpf(path, bytes).labelled);
  return { image, format, addressed };
}

export function readProgram(file: PlacedFile, options: ProgramOptions): Program {
  const { path, address } = file;
  const ours = findKitProgram(path);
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
  if (isSource) return assembled(path, options);

  const { image, format } = readPlacedImage(file);
  if (format === 'bnpf') {
    const advice = options.bnpfAdvice ?? NAME_THE_BOARD;
    throw fileError(path, `BNPF gives pin levels, and does not say which is a 1: ${advice}`);
  }
  const caution =
    pageNamedBy(path) !== undefined &&
    image.segments[0].bytes.length === PAGE_BYTES &&
    image.segments.length === 1
      ? `${path} looks like the file of a burned chip; if it is, name its board with --from`
      : undefined;
  return { name: path, image, reading: 'read as true bytes', files: [path], caution };
}

export function readBurnedSet(files: readonly PlacedFile[], burnedFor: PromTarget): Program {
  const parts = files.map(burnedPart);
  const [{ path }] = files;
  // `calc-0.bin` and its fellows make a program named `calc`.
  const name = pageNamedBy(path) === undefined ? path : `${programName(path).replace(/-\w+$/, '')}.set`;
  return {
    name,
    image: imageOfParts(parts, burnedFor),
    reading: `read as burned for ${boardsOf(burnedFor)}`,
    files: files.map((file) => file.path),
  };
}

/** A file of that name comes before our own program. */
function findKitProgram(pathOrName: string): KitProgram | undefined {
  const program = kitProgram(pathOrName);
  return program && statSync(pathOrName, { throwIfNoEntry: false })?.isFile() ? undefined : program;
}

/** A chip's file is addressed from 0, so its page comes from `@ADDR` or from its name. */
function burnedPart(file: PlacedFile): BurnedPart {
  const { image } = readPlacedImage(file);
  const isOneChip = image.segments.every(({ address, bytes }) => address + bytes.length <= PAGE_BYTES);
  const page = file.address === undefined && isOneChip ? (pageNamedBy(file.path) ?? 0) : 0;
  const segments = image.segments.map(({ address, bytes }) => ({
    address: page * PAGE_BYTES + address,
    bytes,
  }));
  return { name: file.path, cells: { segments } };
}

function assembled(path: string, options: ProgramOptions): Program {
  const [cpu, dialect] = [cpuOf(options), options.dialect];
  const files: string[] = [];
  const { image } = assembleFile(path, { cpu, dialect, forRom: true, onFile: (file) => files.push(file) });
  return { name: path, image, reading: `assembled for the ${cpu}`, files };
}

/** Lines of nearly nothing but ASCII. Burning a source as if it were code would cost a chip. */
function isText(bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  return text.includes('\n') && text.replace(/[^\t\n -~]/g, '').length > 0.9 * text.length;
}

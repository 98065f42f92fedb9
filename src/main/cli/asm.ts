import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { formatListing } from '../assembler/listing';
import { SIGNIFICANT_IN_1974 } from '../assembler/symbols';
import { CPU_NAMES, DIALECT_NAMES } from '../assembler/targets';
import { formatNamedBy, writeImageFile } from '../formats/image-file';
import { fileError } from '../formats/input-error';
import { encodeText } from '../formats/text';
import { assembleFile } from '../host/assemble-file';
import { checkWritable, writeOutputFile } from '../host/files';

interface AsmOptions {
  readonly output: string;
  readonly listing?: string;
  readonly cpu: string;
  readonly dialect?: string;
  readonly significant?: number;
}

export function asmCommand(): Command {
  return new Command('asm')
    .description('assemble a source file')
    .argument('<file>', 'the source')
    .requiredOption(
      '-o, --output <file>',
      'the object file: .hex, .bin (from the lowest address) or .bnpf',
      objectFileName,
    )
    .option('--listing <file>', 'also write a listing, with the symbols')
    .addOption(new Option('--cpu <name>', 'the processor').choices(CPU_NAMES).default(CPU_NAMES[0]))
    .addOption(new Option('--dialect <name>', 'the form of the source').choices(DIALECT_NAMES))
    .option(
      '--significant <count>',
      'count only so many characters of a name, as in 1974 (5); default all',
      nameLength,
    )
    .action(assembleToFiles);
}

function assembleToFiles(file: string, { output, listing, cpu, dialect, significant }: AsmOptions): void {
  const taken = new Set<string>();
  const onFile = (path: string): void => void taken.add(identityOf(path));
  const assembly = assembleFile(file, { cpu, dialect, significantCharacters: significant, onFile });

  // The object file goes last: whatever fails before it, `make` finds it out of date.
  const outputs = [{ path: output, bytes: writeImageFile(output, assembly.image) }];
  if (listing !== undefined) outputs.unshift({ path: listing, bytes: encodeText(formatListing(assembly)) });
  for (const { path } of outputs) {
    if (taken.has(identityOf(path)))
      throw fileError(path, 'writing it would replace another file of this assembly');
    taken.add(identityOf(path));
    checkWritable(path);
  }
  for (const { path, bytes } of outputs) writeOutputFile(path, bytes);
}

function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

function objectFileName(name: string): string {
  if (!formatNamedBy(name)) throw new InvalidArgumentError('The name must end in .hex, .bin or .bnpf.');
  return name;
}

function nameLength(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < SIGNIFICANT_IN_1974) {
    throw new InvalidArgumentError(`It must be a number, ${SIGNIFICANT_IN_1974} or more.`);
  }
  return Number(text);
}

import { Command, InvalidArgumentError, Option } from 'commander';
import { formatListing } from '../assembler/listing';
import { SIGNIFICANT_IN_1974 } from '../assembler/symbols';
import { CPU_NAMES, findTarget } from '../assembler/targets';
import { formatNamedBy, writeImageFile } from '../formats/image-file';
import { BNPF_CAUTION } from '../formats/prom-target';
import { encodeText } from '../formats/text';
import { assembleFile, remarksOn } from '../host/assemble-file';
import { tuneForShortJob } from '../host/v8-tuning';
import {
  checkDialect,
  defineOption,
  dialectOption,
  includeOption,
  type SourceFlags,
  sourceOptions,
} from './assembler-options';
import { fillOption, imageFileName, writeOutputs } from './output-files';

interface AsmOptions extends SourceFlags {
  readonly output: string;
  readonly listing?: string;
  readonly fill?: number;
  readonly cpu?: string;
  readonly dialect?: string;
  readonly significant?: number;
}

export function asmCommand(): Command {
  return new Command('asm')
    .description('assemble a source file')
    .argument('<file>', 'the source')
    .requiredOption(
      '-o, --output <file>',
      'the object file: .hex, .s19, .bin (from the lowest address) or .bnpf',
      imageFileName,
    )
    .addOption(fillOption())
    .option('--listing <file>', 'also write a listing, with the symbols')
    .addOption(
      new Option('--cpu <name>', 'the processor; by default the source decides, and else the 8080').choices(
        CPU_NAMES,
      ),
    )
    .addOption(dialectOption())
    .addOption(includeOption())
    .addOption(defineOption())
    .option(
      '--significant <count>',
      'count only so many characters of a name, as in 1974 (5); default all',
      nameLength,
    )
    .action(assembleToFiles);
}

function assembleToFiles(file: string, options: AsmOptions, command: Command): void {
  const { output, listing, cpu, dialect, significant } = options;
  if (cpu !== undefined) checkDialect(command, cpu, dialect);
  tuneForShortJob();
  const sources: string[] = [];
  const onFile = (path: string): void => void sources.push(path);
  const assembly = assembleFile(file, {
    cpu,
    dialect,
    significantCharacters: significant,
    onFile,
    ...sourceOptions(options),
  });
  for (const remark of remarksOn(file, assembly)) console.error(remark);

  // The object file goes last: whatever fails before it, `make` finds it out of date.
  const outputs = [{ path: output, bytes: writeImageFile(output, assembly.image, options.fill) }];
  if (listing !== undefined) outputs.unshift({ path: listing, bytes: encodeText(formatListing(assembly)) });
  writeOutputs(outputs, sources);
  if (findTarget(assembly.cpu).cpu.family === '4004' && formatNamedBy(output) === 'bnpf')
    console.error(`warning: in ${output} ${BNPF_CAUTION}`);
}

function nameLength(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < SIGNIFICANT_IN_1974) {
    throw new InvalidArgumentError(`It must be a number, ${SIGNIFICANT_IN_1974} or more.`);
  }
  return Number(text);
}

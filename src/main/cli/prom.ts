import { Command, Option } from 'commander';
import { CPU_NAMES } from '../assembler/targets';
import { writeImageFile } from '../formats/image-file';
import { PROM_TARGETS, complementOf } from '../formats/prom-target';
import { KIT_PROGRAMS } from '../host/kit-programs';
import { dialectOption } from './assembler-options';
import { placedFile, placedFiles } from './option-values';
import type { PlacedFile } from './option-values';
import { imageFileName, writeOutputs } from './output-files';
import { CHIP_FORMATS, build } from './prom/build';
import { readPlacedImage } from '../host/program-file';
import { verify } from './prom/verify';

export function promCommand(): Command {
  return new Command('prom')
    .description('make, convert and compare the files for real PROMs')
    .addCommand(buildCommand())
    .addCommand(convertCommand())
    .addCommand(verifyCommand());
}

function buildCommand(): Command {
  const programs = KIT_PROGRAMS.map(({ name }) => name).join(', ');
  return new Command('build')
    .description('write a file for each chip, as it must be burned for a board')
    .argument(
      '<program...>',
      `an image (FILE or FILE@ADDR), a source, one of ${programs}; or with --from, the files of burned chips`,
      placedFiles,
    )
    .addOption(
      new Option('--target <board>', 'the board that is to run it')
        .choices([...PROM_TARGETS, 'at4004'])
        .makeOptionMandatory(),
    )
    .requiredOption('-o, --output <folder>', 'where the files go; it is made if need be')
    .addOption(new Option('--format <format>', 'the form of the files').choices(CHIP_FORMATS).default('bin'))
    .addOption(
      new Option('--from <board>', 'the input is not true bytes, but cells as burned for this board')
        .choices(PROM_TARGETS)
        .conflicts(['cpu', 'dialect']),
    )
    .addOption(
      new Option(
        '--cpu <name>',
        'the processor of a source; by default 8080 for intellec8, else 4004',
      ).choices(CPU_NAMES),
    )
    .addOption(dialectOption())
    .action(build);
}

function convertCommand(): Command {
  return new Command('convert')
    .description('convert between .bin, .hex and .bnpf; P is always a 1')
    .argument('<in>', 'FILE, or FILE@ADDR to place it', placedFile)
    .argument('<out>', 'its extension picks the format', imageFileName)
    .option('--invert', 'complement every byte')
    .action((input: PlacedFile, output: string, { invert }: { invert?: boolean }) => {
      const { image } = readPlacedImage(input);
      const segments = image.segments.map(({ address, bytes }) => ({
        address,
        bytes: invert ? complementOf(bytes) : bytes,
      }));
      writeOutputs([{ path: output, bytes: writeImageFile(output, { ...image, segments }) }], [input.path]);
    });
}

function verifyCommand(): Command {
  return new Command('verify')
    .description('compare two images, and list the differences')
    .argument('<a>', 'FILE, or FILE@ADDR to place it', placedFile)
    .argument('<b>', 'the same; a file with no addresses begins where the other does', placedFile)
    .action(verify);
}

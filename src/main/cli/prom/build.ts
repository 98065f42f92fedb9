import { join } from 'node:path';
import type { Command } from 'commander';
import { at4004Program } from '../../emulator/machines/at4004/key-in';
import { CHIP_FORMATS, type ChipFileFormat, writeChipFile } from '../../formats/chip-file';
import { checksumInWords, type ChipName } from '../../formats/chip-types';
import { hexWord } from '../../formats/hex-digits';
import { writeImageFile } from '../../formats/image-file';
import { PAGE_BYTES, cautionsFor, programName, promSet } from '../../formats/prom-set';
import { boardsOf, polarityInWords } from '../../formats/prom-target';
import type { PromTarget } from '../../formats/prom-target';
import { encodeText } from '../../formats/text';
import { makeFolder } from '../../host/files';
import { leftOverChips } from '../../host/left-over-chips';
import { checkDialect, type SourceFlags, sourceOptions } from '../assembler-options';
import type { PlacedFile } from '../option-values';
import { writeOutputs } from '../output-files';
import type { OutputFile } from '../output-files';
import { cpuOf, readBurnedSet, readProgram } from '../../host/program-file';
import type { Program, ProgramOptions } from '../../host/program-file';

export { CHIP_FORMATS };

interface BuildOptions extends ProgramOptions, SourceFlags {
  readonly output: string;
  readonly format: ChipFileFormat;
  readonly from?: PromTarget;
  readonly chip?: ChipName;
  readonly fill?: number;
}

/** All that is to be written and said, worked out before any file is touched. */
interface Plan {
  readonly heading: string;
  readonly outputs: readonly (OutputFile & { readonly contents: string })[];
  readonly cautions: readonly (string | undefined)[];
}

export function build(files: PlacedFile[], options: BuildOptions, command: Command): void {
  const { target, from, format, output } = options;
  if (files.length > 1 && !from)
    command.error(
      'error: several files are a set of burned chips, so --from must name the board they were burned for',
    );
  if (target === 'at4004' && format === 'bnpf') command.error('error: the AT4004 has no use for BNPF');
  if (target === 'at4004' && command.getOptionValueSource('chip') === 'cli')
    command.error('error: the AT4004 has no PROM socket, so it has no use for --chip');
  checkDialect(command, cpuOf(options), options.dialect);

  const program = from
    ? readBurnedSet(files, from, target)
    : readProgram(files[0], { ...options, ...sourceOptions(options) });
  for (const warning of program.warnings ?? []) console.error(warning);
  const plan = target === 'at4004' ? planForKeypad(program, options) : planForChips(program, target, options);
  makeFolder(output);
  writeOutputs(plan.outputs, program.files);

  console.log(`${programName(program.name)}: ${program.reading}.\n${plan.heading}`);
  for (const { path, contents } of plan.outputs) console.log(`${path}  ${contents}`);
  const written = target === 'at4004' ? [] : plan.outputs.map(({ path }) => path);
  const stale = leftOverChips(output, written).map(
    (file) => `${join(output, file)} was there already, and is not part of this set`,
  );
  for (const caution of [program.caution, ...plan.cautions, ...stale])
    if (caution) console.error(`warning: ${caution}`);
}

function planForChips({ name, image }: Program, target: PromTarget, options: BuildOptions): Plan {
  const { output, format } = options;
  const chips = promSet(name, image, target, options);
  const outputs = chips.map(({ page, label, cells, used }) => {
    const path = join(output, `${label}.${format}`);
    const range = `${hexWord(page * PAGE_BYTES)}-${hexWord(page * PAGE_BYTES + cells.length - 1)}`;
    return {
      path,
      bytes: writeChipFile(path, cells),
      contents: `${range}, ${used} of ${cells.length} bytes used, ${checksumInWords(cells)}`,
    };
  });
  const heading = `For ${boardsOf(target)}, ${polarityInWords(target)}. Burn these files unchanged:`;
  return { heading, outputs, cautions: cautionsFor(chips, target) };
}

function planForKeypad({ name, image }: Program, { output, format, fill }: BuildOptions): Plan {
  const { bytes, listing, caution } = at4004Program(name, image, fill);
  const path = join(output, programName(name));
  const imagePath = `${path}.${format}`;
  const outputs = [
    {
      path: imagePath,
      bytes: format === 'bin' ? bytes : writeImageFile(imagePath, image),
      contents: 'the program image',
    },
    { path: `${path}.txt`, bytes: encodeText(listing), contents: 'the listing to key in' },
  ];
  return { heading: 'The AT4004 takes the true bytes:', outputs, cautions: [caution] };
}

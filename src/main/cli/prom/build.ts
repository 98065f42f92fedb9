import { join } from 'node:path';
import type { Command } from 'commander';
import {
  type ChipFileFormat,
  type ChipName,
  factsOf,
  type KeyedTarget,
  machinesOfTarget,
  PAGE_BYTES,
  type PromTarget,
  takesProms,
} from '../../../preload/protocol';
import { writeChipFile } from '../../formats/chip-file';
import { checksumInWords } from '../../formats/chip-types';
import { hexWord } from '../../formats/hex-digits';
import { writeImageFile } from '../../formats/image-file';
import { programName, promSet } from '../../formats/prom-set';
import { boardsOf, polarityInWords } from '../../formats/prom-target';
import { cautionsFor } from '../../formats/set-cautions';
import { encodeText } from '../../formats/text';
import { cautionsThatHold } from '../../host/burning/board-cautions';
import { makeFolder } from '../../host/files';
import { leftOverChips } from '../../host/left-over-chips';
import {
  cpuOf,
  type Program,
  type ProgramOptions,
  readBurnedSet,
  readProgram,
} from '../../host/program-file';
import { checkDialect, type SourceFlags, sourceOptions } from '../assembler-options';
import type { PlacedFile } from '../option-values';
import { type OutputFile, writeOutputs } from '../output-files';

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

export async function build(files: PlacedFile[], options: BuildOptions, command: Command): Promise<void> {
  const { target, from, format, output } = options;
  if (files.length > 1 && !from)
    command.error(
      'error: several files are a set of burned chips, so --from must name the board they were burned for',
    );
  if (!takesProms(target) && format === 'bnpf')
    command.error(`error: ${boardsOf(target)} has no use for BNPF`);
  if (!takesProms(target) && command.getOptionValueSource('chip') === 'cli')
    command.error(`error: ${boardsOf(target)} has no PROM socket, so it has no use for --chip`);
  checkDialect(command, cpuOf(options), options.dialect);

  const program = from
    ? readBurnedSet(files, from, target)
    : readProgram(files[0], { ...options, ...sourceOptions(options) });
  for (const warning of program.warnings ?? []) console.error(warning);
  const plan = takesProms(target)
    ? planForChips(program, target, options)
    : await planForKeypad(program, target, options);
  makeFolder(output);
  writeOutputs(plan.outputs, program.files);

  console.log(`${programName(program.name)}: ${program.reading}.\n${plan.heading}`);
  for (const { path, contents } of plan.outputs) console.log(`${path}  ${contents}`);
  const written = takesProms(target) ? plan.outputs.map(({ path }) => path) : [];
  const stale = leftOverChips(output, written).map(
    (file) => `${join(output, file)} was there already, and is not part of this set`,
  );
  for (const caution of [program.caution, ...plan.cautions, ...stale])
    if (caution) console.error(`warning: ${caution}`);
}

function planForChips({ name, image, machines }: Program, target: PromTarget, options: BuildOptions): Plan {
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
  return { heading, outputs, cautions: cautionsThatHold(cautionsFor(chips, target), target, machines) };
}

async function planForKeypad(
  { name, image }: Program,
  target: KeyedTarget,
  { output, format, fill }: BuildOptions,
): Promise<Plan> {
  // It brings the machines, which making chips need not wait for.
  const { keyInFor } = await import('../../emulator/definitions');
  const { bytes, listing, caution } = keyInFor(target, name, image, fill);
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
  const { title } = factsOf(machinesOfTarget(target)[0]);
  return { heading: `The ${title} takes the true bytes:`, outputs, cautions: [caution] };
}

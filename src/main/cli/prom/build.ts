import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { at4004Program } from '../../formats/at4004-program';
import { writeChipFile } from '../../formats/chip-file';
import { hexWord } from '../../formats/hex-digits';
import { writeImageFile } from '../../formats/image-file';
import {
  PAGE_BYTES,
  cautionsFor,
  chipLabel,
  pageNamedBy,
  programName,
  promSet,
} from '../../formats/prom-set';
import { boardsOf, polarityInWords } from '../../formats/prom-target';
import type { PromTarget } from '../../formats/prom-target';
import { encodeText } from '../../formats/text';
import { makeFolder } from '../../host/files';
import { checkDialect } from '../assembler-options';
import type { PlacedFile } from '../option-values';
import { writeOutputs } from '../output-files';
import type { OutputFile } from '../output-files';
import { cpuOf, readBurnedSet, readProgram } from '../../host/program-file';
import type { Program, ProgramOptions } from '../../host/program-file';

export const CHIP_FORMATS = ['bin', 'hex', 'bnpf'] as const;

interface BuildOptions extends ProgramOptions {
  readonly output: string;
  readonly format: (typeof CHIP_FORMATS)[number];
  readonly from?: PromTarget;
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
  checkDialect(command, cpuOf(options), options.dialect);

  const program = from ? readBurnedSet(files, from) : readProgram(files[0], options);
  const plan = target === 'at4004' ? planForKeypad(program, options) : planForChips(program, target, options);
  makeFolder(output);
  writeOutputs(plan.outputs, program.files);

  console.log(`${programName(program.name)}: ${program.reading}.\n${plan.heading}`);
  for (const { path, contents } of plan.outputs) console.log(`${path}  ${contents}`);
  const stale = target === 'at4004' ? [] : leftOverChips(program, plan, output);
  for (const caution of [program.caution, ...plan.cautions, ...stale])
    if (caution) console.error(`warning: ${caution}`);
}

function planForChips({ name, image }: Program, target: PromTarget, { output, format }: BuildOptions): Plan {
  const chips = promSet(name, image, target);
  const outputs = chips.map(({ page, label, cells, used }) => {
    const path = join(output, `${label}.${format}`);
    const range = `${hexWord(page * PAGE_BYTES)}-${hexWord((page + 1) * PAGE_BYTES - 1)}`;
    return {
      path,
      bytes: writeChipFile(path, cells),
      contents: `${range}, ${used} of ${PAGE_BYTES} bytes used`,
    };
  });
  const heading = `For ${boardsOf(target)}, ${polarityInWords(target)}. Burn these files unchanged:`;
  return { heading, outputs, cautions: cautionsFor(chips, target) };
}

function planForKeypad({ name, image }: Program, { output, format }: BuildOptions): Plan {
  const { bytes, listing, caution } = at4004Program(name, image);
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

/** A chip of an earlier build would pass for one of this set. */
function leftOverChips(program: Program, { outputs }: Plan, folder: string): string[] {
  const labels = new Set(outputs.map(({ path }) => programName(path)));
  return readdirSync(folder)
    .filter((file) => programName(file) === chipLabel(program.name, pageNamedBy(file) ?? 0))
    .filter((file) => !labels.has(programName(file)))
    .map((file) => `${join(folder, file)} was there already, and is not part of this set`);
}

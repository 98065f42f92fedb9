// What is to be burned: the program that an input stands for, and the chips that it makes for a board.

import { basename } from 'node:path';
import {
  type BurnChoices,
  type BurnPlanView,
  type BurnTarget,
  type CpuFamily,
  factsOf,
  familyOf,
  familyOfTarget,
  machinesOfTarget,
  type PromTarget,
  takesProms,
} from '../../../preload/protocol';
import { dialectsOf } from '../../assembler/targets';
import { keyInFor } from '../../emulator/definitions';
import { isSourceName } from '../../formats/file-name';
import { formatOf } from '../../formats/image-file';
import { InputError } from '../../formats/input-error';
import { programName, promSet, type SetChip } from '../../formats/prom-set';
import { boardsOf, polarityInWords } from '../../formats/prom-target';
import { cautionsFor } from '../../formats/set-cautions';
import { readInputFile } from '../files';
import { requireOwnProgram } from '../own-programs';
import { cpuOf, type Program, readBurnedSet, readProgram } from '../program-file';
import { otherCpuWarnings } from '../source-warnings';
import { cautionsThatHold } from './board-cautions';
import { sumsOf } from './chip-sets';

/** A program that is being edited, and is asked for again each time that it is needed. */
interface EditedProgram {
  readonly name: string;
  readonly cpu: string;
  /** Its parts change whenever the program may have. */
  readonly version: readonly unknown[];
  program(): Program;
}

/** A program that is already assembled knows its processor. */
export type BurnInput =
  | { readonly path: string }
  | { readonly program: Program; readonly family: CpuFamily }
  | { readonly workbench: EditedProgram };

export function ownProgramToBurn(name: string): BurnInput {
  const { cpu, image, machines } = requireOwnProgram(name);
  const reading = `assembled for the ${cpu}, to run on the ${machines.map((machine) => factsOf(machine).title).join(' or ')}`;
  return { program: { name, image, reading, files: [], machines }, family: familyOf(cpu) };
}

export function requireProms(target: BurnTarget): PromTarget {
  if (!takesProms(target)) throw new InputError(`${boardsOf(target)} has no PROM socket`);
  return target;
}

export function nameOf(input: BurnInput): string {
  if ('workbench' in input) return input.workbench.name;
  return basename('path' in input ? input.path : input.program.name);
}

export function isBnpf(input: BurnInput): boolean {
  return (
    'path' in input && !isSourceName(input.path) && formatOf(input.path, readInputFile(input.path)) === 'bnpf'
  );
}

/** Empty unless there is a source with dialects to choose from. */
export function dialectsFor(input: BurnInput, target: BurnTarget | null): string[] {
  const names = 'path' in input && isSourceName(input.path) && target ? dialectsOf(cpuOf({ target })) : [];
  return names.length > 1 ? names : [];
}

/** It is read again, so what is burned is what is in the editor and on disk now. */
export function programOf(input: BurnInput, target: BurnTarget, { dialect, from }: BurnChoices): Program {
  if ('workbench' in input) return input.workbench.program();
  if ('program' in input) return input.program;
  const file = { path: input.path };
  if (!isBnpf(input))
    return readProgram(file, {
      target,
      dialect: dialectsFor(input, target).find((name) => name === dialect),
    });
  if (from === null)
    throw new InputError(
      'BNPF gives pin levels and not which of them is a 1: choose the board that it was made for',
    );
  return readBurnedSet([file], from, target);
}

export function planFor(program: Program, target: BurnTarget, input: BurnInput): BurnPlanView {
  const { name, image, reading, caution, warnings = [] } = program;
  const summary = [`${programName(name)}: ${reading}.`];
  const family =
    'workbench' in input ? familyOf(input.workbench.cpu) : 'family' in input ? input.family : undefined;
  const cpu = 'workbench' in input ? input.workbench.cpu : undefined;
  const isMismatch = family !== undefined && family !== familyOfTarget(target);
  const cautions = [
    isMismatch ? `this is a program for the ${family}, and that board has another processor` : caution,
    ...warnings,
    ...(cpu === undefined || isMismatch ? [] : otherCpuWarnings(name, cpu, target, true)),
  ];
  const present = (clauses: readonly (string | undefined)[]): string[] =>
    clauses.filter((clause) => clause !== undefined);
  if (!takesProms(target)) {
    const { title } = factsOf(machinesOfTarget(target)[0]);
    summary.push(`The ${title} has no PROM socket. It takes the true bytes, keyed in from a listing.`);
    return { summary, cautions: present([...cautions, keyInFor(target, name, image).caution]), chips: [] };
  }
  const chips = promSet(name, image, target);
  summary.push(`For ${boardsOf(target)}, ${polarityInWords(target)}.`);
  return {
    summary,
    cautions: present([
      ...cautions,
      ...cautionsThatHold(cautionsFor(chips, target), target, program.machines),
    ]),
    chips: chips.map(({ page, label, used }) => ({ page, label, used })),
    sums: sumsOf(name, image, target),
  };
}

type Page = Pick<SetChip, 'page' | 'cells'>;

/** Whether burning the program now would give these chips. One that has errors would give none. */
export function holdsProgram(
  chips: readonly Page[],
  target: PromTarget,
  source: { program(): Program },
): boolean {
  try {
    const { name, image } = source.program();
    return areSameChips(chips, promSet(name, image, target));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function areSameChips(a: readonly Page[], b: readonly Page[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ page, cells }, index) => page === b[index].page && Buffer.compare(cells, b[index].cells) === 0)
  );
}

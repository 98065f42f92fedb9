// What the window may ask about burning.

import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import {
  BURN_TARGETS,
  type BurnRequest,
  CHIP_FORMATS,
  CHIP_NAMES,
  damageToSet,
  KEYED_TARGETS,
  PROM_TARGETS,
  takesProms,
} from '../../../preload/protocol';
import { programName, promSet } from '../../formats/prom-set';
import { holdsProgram, ownProgramToBurn, requireProms } from '../burning/burn-plan';
import {
  chipFiles,
  filesOf,
  keypadFiles,
  type Member,
  membersOf,
  type NamedFile,
  pagesOf,
  trueImageOf,
  wouldReplace,
  writeInto,
} from '../burning/chip-sets';
import { plugSet } from '../burning/plug-set';
import { PROGRAM_FILES } from '../file-chooser';
import { leftOverChips } from '../left-over-chips';
import { otherCpuWarnings } from '../source-warnings';
import type { Workbench } from '../workbench/workbench';
import { count, flag, machine, name } from './fields';
import { type Handlers, type RequestContext, withFile } from './handler';

/** The program may change while a dialog is open, so its files are made again after each. */
async function saveFiles(
  { live, chooser }: RequestContext,
  filesNow: () => readonly NamedFile[],
  cautionsNow: () => readonly string[] = () => [],
): Promise<void> {
  const asked = filesNow();
  const folder = await chooser.toFolder('Choose a folder for the files');
  if (folder === undefined) return;
  let files = filesNow();
  for (const agreed = new Set<string>(); ; files = filesNow()) {
    const replaced = wouldReplace(folder, files).filter((name) => !agreed.has(name));
    if (replaced.length === 0) break;
    if (!(await chooser.confirm(`${basename(folder)} already has ${replaced.join(', ')}.`, 'Replace')))
      return;
    for (const name of replaced) agreed.add(name);
  }
  writeInto(folder, files);
  const names = files.map((file) => file.name);
  const stale = leftOverChips(folder, names);
  const notes = [
    ...cautionsNow(),
    ...(isDeepStrictEqual(files, asked) ? [] : ['The program changed meanwhile, and this is how it is now.']),
    ...(stale.length === 0 ? [] : [`Not part of this set, but in the folder already: ${stale.join(', ')}.`]),
  ];
  live.control.notify(
    notes.length === 0 ? 'done' : 'warning',
    [`Saved ${names.join(', ')}.`, ...notes].join(' '),
  );
}

/** Sentences, for whoever is about to rely on these chips. */
function cautionsOn(members: readonly Member[], workbench: Workbench): string[] {
  const { name, target } = members[0].set;
  const damage = damageToSet(members);
  if (programName(workbench.name) !== name) return damage;
  if (!holdsProgram(pagesOf(members), target, workbench))
    return [...damage, `These chips do not hold ${workbench.name} as it is on the workbench now.`];
  return otherCpuWarnings(workbench.name, workbench.cpu, target, true).map((warning) => `Note: ${warning}.`);
}

export const BURN_HANDLERS: Handlers<BurnRequest> = {
  openProgramToBurn: {
    fields: {},
    handle: (_, context) =>
      withFile(context, 'Open a program to burn', PROGRAM_FILES, (path) =>
        context.live.burner.take({ path }),
      ),
  },
  chooseOwnProgramToBurn: {
    fields: { name },
    handle: ({ name }, { live }) => live.burner.take(ownProgramToBurn(name)),
  },
  setBurnChoices: {
    fields: {
      target: z.enum(BURN_TARGETS).nullable(),
      dialect: name.nullable(),
      from: z.enum(PROM_TARGETS).nullable(),
    },
    handle: ({ target, dialect, from }, { live }) => live.burner.choose({ target, dialect, from }),
  },
  startBurning: { fields: {}, handle: (_, { live }) => live.burner.start() },
  stopBurning: { fields: {}, handle: (_, { live }) => live.burner.stop() },
  saveForKeypad: {
    fields: {},
    handle: (_, context) =>
      saveFiles(context, () => {
        const { program, target } = context.live.burner.chosen();
        return keypadFiles(
          takesProms(target) ? KEYED_TARGETS[0] : target,
          programName(program.name),
          program.image,
        );
      }),
  },
  saveProgramChips: {
    fields: { format: z.enum(CHIP_FORMATS), chip: z.enum(CHIP_NAMES) },
    handle: ({ format, chip }, context) =>
      saveFiles(context, () => {
        const {
          program: { name, image },
          target,
        } = context.live.burner.chosen();
        return filesOf(programName(name), promSet(name, image, requireProms(target), { chip }), format);
      }),
  },
  saveSet: {
    fields: {
      id: count,
      format: z.enum([...CHIP_FORMATS, ...KEYED_TARGETS]),
      chip: z.enum(CHIP_NAMES).optional(),
    },
    handle: ({ id, format, chip }, context) => {
      const members = membersOf(context.live.bench, id);
      const keyed = KEYED_TARGETS.find((target) => target === format);
      const { workbench } = context.live;
      return saveFiles(
        context,
        () =>
          keyed
            ? keypadFiles(keyed, members[0].set.name, trueImageOf(members))
            : chipFiles(members, format, chip),
        () => cautionsOn(members, workbench),
      );
    },
  },
  plugSet: {
    fields: { id: count, machine },
    handle: ({ id, machine }, { live: { bench, control, burner, workbench } }) => {
      plugSet(control, burner.isBurning, id, machine);
      const cautions = cautionsOn(membersOf(bench, id), workbench);
      if (cautions.length > 0) control.notify('warning', cautions.join(' '));
    },
  },
  burnAndRun: {
    fields: { machine: machine.optional(), watch: flag.optional() },
    handle: ({ machine, watch = false }, { live }) => live.burnAndRun.runSource(machine, watch),
  },
  burnInvertedCopies: {
    fields: { machine },
    handle: ({ machine }, { live }) => live.burnAndRun.runInvertedCopies(machine),
  },
  watchBurning: { fields: { on: flag }, handle: ({ on }, { live }) => live.burnAndRun.watch(on) },
};

// What the window may ask about burning, and how it is done.

import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { command, count, name } from '../../emulator/commands';
import { KIT_NAMES, KITS } from '../../emulator/kits/catalogue';
import { CHIP_FORMATS } from '../../formats/chip-file';
import { CHIP_NAMES } from '../../formats/chip-types';
import { InputError } from '../../formats/input-error';
import { programName, promSet } from '../../formats/prom-set';
import { PROM_TARGETS } from '../../formats/prom-target';
import { type FileChooser, PROGRAM_FILES } from '../file-chooser';
import { ownProgram } from '../own-programs';
import { leftOverChips } from '../left-over-chips';
import type { LiveBench } from '../live-bench';
import type { BurnInput } from '../burning/burner';
import {
  chipFiles,
  filesOf,
  keypadFiles,
  membersOf,
  type NamedFile,
  trueImageOf,
  wouldReplace,
  writeInto,
} from '../burning/chip-sets';
import { plugSet } from '../burning/plug-set';

export { plugSet };

export const burnRequestSchema = z.discriminatedUnion('type', [
  command('openProgramToBurn', {}),
  command('chooseOwnProgramToBurn', { name }),
  command('setBurnChoices', {
    target: z.enum([...PROM_TARGETS, 'at4004']).nullable(),
    dialect: name.nullable(),
    from: z.enum(PROM_TARGETS).nullable(),
  }),
  command('startBurning', {}),
  command('stopBurning', {}),
  command('saveForKeypad', {}),
  command('saveProgramChips', { format: z.enum(CHIP_FORMATS), chip: z.enum(CHIP_NAMES) }),

  command('saveSet', {
    id: count,
    format: z.enum([...CHIP_FORMATS, 'at4004']),
    chip: z.enum(CHIP_NAMES).optional(),
  }),
  command('plugSet', { id: count, board: z.enum([...KIT_NAMES, 'card']) }),
]);

export type BurnRequest = z.infer<typeof burnRequestSchema>;

export async function fulfilBurning(
  request: BurnRequest,
  live: LiveBench,
  chooser: FileChooser,
): Promise<void> {
  const { burner, bench } = live;
  /** The program may change while a dialog is open, so its files are made again after each. */
  const save = async (filesNow: () => readonly NamedFile[]): Promise<void> => {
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
      ...(isDeepStrictEqual(files, asked)
        ? []
        : ['The program changed meanwhile, and this is how it is now.']),
      ...(stale.length === 0
        ? []
        : [`Not part of this set, but in the folder already: ${stale.join(', ')}.`]),
    ];
    live.notify(notes.length === 0 ? 'done' : 'warning', [`Saved ${names.join(', ')}.`, ...notes].join(' '));
  };

  switch (request.type) {
    case 'openProgramToBurn': {
      const path = await chooser.toOpen('Open a program to burn', PROGRAM_FILES);
      return path === undefined ? undefined : burner.take({ path });
    }
    case 'chooseOwnProgramToBurn':
      return burner.take(ownProgramToBurn(request.name));
    case 'setBurnChoices':
      return burner.choose({ target: request.target, dialect: request.dialect, from: request.from });
    case 'startBurning':
      return burner.start();
    case 'stopBurning':
      return burner.stop();
    case 'saveForKeypad':
      return save(() => {
        const program = burner.program();
        return keypadFiles(programName(program.name), program.image);
      });
    case 'saveProgramChips':
      return save(() => {
        const { name, image } = burner.program();
        const { target } = burner.view;
        if (target === null || target === 'at4004') throw new InputError('the AT4004 has no PROM socket');
        return filesOf(programName(name), promSet(name, image, target, request), request.format);
      });

    case 'saveSet': {
      const members = membersOf(bench, request.id);
      const { format, chip } = request;
      return save(() =>
        format === 'at4004'
          ? keypadFiles(members[0].set.name, trueImageOf(members))
          : chipFiles(members, format, chip),
      );
    }
    case 'plugSet':
      return plugSet(live, request.id, request.board);
  }
}

export function ownProgramToBurn(name: string): BurnInput {
  const own = ownProgram(name);
  if (own === undefined) throw new InputError(`there is no kit program named ${name}`);
  const reading = `assembled for the 4004, to run on the ${own.boards.map((board) => KITS[board].title).join(' or ')}`;
  return { program: { name: own.name, image: own.image, reading, files: [] }, family: '4004' };
}

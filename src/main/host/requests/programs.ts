// Programs, monitors and single chips, to and from files and the library.

import { z } from 'zod';
import { basename } from 'node:path';
import {
  addressOfSocket,
  COMPUTER,
  KIT_NAMES,
  type MachineName,
  type ProgramRequest,
  socketHolderOf,
  socketsOf,
} from '../../../preload/protocol';
import { readChipFile, writeChipFile } from '../../formats/chip-file';
import type { Image } from '../../formats/image';
import { InputError } from '../../formats/input-error';
import { readIntelHex } from '../../formats/intel-hex';
import { fileNameFor, IMAGES_TO_OPEN, IMAGES_TO_SAVE, PROGRAM_FILES } from '../file-chooser';
import { readInputFile } from '../files';
import { requireLibraryTape } from '../library';
import type { LiveBench } from '../live-bench';
import { readProgramFile } from '../machine-program-file';
import { ourMonitorFor, readMonitorDump } from '../monitor-chips';
import { requireOwnProgram } from '../own-programs';
import { readImageForCard, readImageForRam } from '../placed-image';
import { replaceProgram, restart } from '../start-program';
import { count, machine, name, place, word } from './fields';
import { type Handlers, saveFile, withFile } from './handler';

function runInKit(
  { control }: LiveBench,
  machine: MachineName,
  name: string,
  image: Image,
  description = '',
): void {
  replaceProgram(control, machine, name, image);
  restart(control, machine);
  control.notify('done', `Put ${name} in the kit. ${description}`.trimEnd());
}

const kit = z.enum(KIT_NAMES);

export const PROGRAM_HANDLERS: Handlers<ProgramRequest> = {
  restoreMonitor: {
    fields: { machine },
    handle: ({ machine }, { live: { bench, control, burner } }) => {
      burner.requireNoJob();
      for (const command of ourMonitorFor(bench, machine)) control.perform(command);
      control.perform({ type: 'startMonitor', machine });
      control.notify(
        'done',
        `Our monitor is on the ${socketHolderOf(machine)}. Any other chips from its sockets are in the drawer.`,
      );
    },
  },
  fitMonitorDump: {
    fields: { machine },
    handle: ({ machine }, context) => {
      const { control, burner } = context.live;
      burner.requireNoJob();
      return withFile(context, 'Fit a monitor dump', IMAGES_TO_OPEN, async (path) => {
        const image = await readMonitorDump(path, machine, context.chooser, context.warn);
        if (image === undefined) return;
        control.perform({ type: 'fitImage', machine, name: basename(path), image });
        control.perform({ type: 'startMonitor', machine });
        control.notify('done', `Fitted ${basename(path)}. Machine › Restore the Monitor brings ours back.`);
      });
    },
  },
  loadLibraryTape: {
    fields: { machine: z.literal(COMPUTER), name },
    handle: ({ machine, name }, { live: { control } }) => {
      control.perform({
        type: 'loadImage',
        machine,
        name,
        image: readIntelHex(name, requireLibraryTape(name).frames),
      });
      control.notify('done', `Loaded ${name} into memory.`);
    },
  },
  loadImageFile: {
    fields: { machine, address: word },
    handle: ({ machine, address }, context) =>
      withFile(context, 'Load into RAM', IMAGES_TO_OPEN, (path) => {
        const { control } = context.live;
        control.perform({
          type: 'loadImage',
          machine,
          name: path,
          image: readImageForRam(path, address, context.warn),
        });
        control.notify('done', `Loaded ${basename(path)} into memory.`);
      }),
  },
  fitImageFile: {
    fields: { machine, socket: count },
    handle: ({ machine, socket }, context) => {
      const first = socketsOf(machine).at(socket);
      if (!first) throw new InputError(`the ${socketHolderOf(machine)} has no socket ${socket}`);
      return withFile(context, `Fit on the ${socketHolderOf(machine)}`, IMAGES_TO_OPEN, (path) => {
        const image = readImageForCard(path, addressOfSocket(first), socket === 0, context.warn);
        context.live.control.perform({ type: 'fitImage', machine, name: basename(path), image });
      });
    },
  },
  runProgramFile: {
    fields: { machine: kit, address: word },
    handle: ({ machine, address }, context) =>
      withFile(context, 'Open a program for the kit', PROGRAM_FILES, (path) =>
        runInKit(
          context.live,
          machine,
          basename(path),
          readProgramFile(path, machine, address, context.warn),
        ),
      ),
  },
  runOwnProgram: {
    fields: { machine: kit, name },
    handle: ({ machine, name }, { live }) => {
      const { image, description } = requireOwnProgram(name);
      runInKit(live, machine, name, image, description);
    },
  },
  openChip: {
    fields: { place },
    handle: ({ place }, context) =>
      withFile(context, 'Open a chip', IMAGES_TO_OPEN, (path) => {
        const cells = readChipFile(path, readInputFile(path), context.warn);
        context.live.control.perform({ type: 'addChip', place, label: basename(path), cells });
      }),
  },
  saveChip: {
    fields: { id: count },
    handle: ({ id }, context) => {
      const { chips } = context.live.bench;
      return saveFile(
        context,
        'Save the chip',
        fileNameFor(chips.get(id).label, 'bin'),
        IMAGES_TO_SAVE,
        (path) => writeChipFile(path, chips.get(id).cells),
      );
    },
  },
};

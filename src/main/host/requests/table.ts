// Carries out the window's requests.

import { basename } from 'node:path';
import { PROM_BYTES } from '../../emulator/chips/i1702a';
import { CARD_ADDRESS } from '../../emulator/chassis/memory';
import type { Tape } from '../../emulator/bench/teletype/tape';
import { readChipFile, writeChipFile } from '../../formats/chip-file';
import type { Image } from '../../formats/image';
import { InputError, type Warn } from '../../formats/input-error';
import { readIntelHex } from '../../formats/intel-hex';
import { encodeText } from '../../formats/text';
import { burnRequestSchema, fulfilBurning } from './burning';
import {
  type FileChooser,
  type FileKind,
  fileNameFor,
  IMAGES_TO_OPEN,
  IMAGES_TO_SAVE,
  PROGRAM_FILES,
  TAPE_FILES,
  TEXT_FILES,
} from '../file-chooser';
import { checkSize, readInputFile, writeOutputFile } from '../files';
import { fulfilGuiding, guideRequestSchema } from './guide';
import { readKitProgramFile } from '../machine-program-file';
import { ownProgram } from '../own-programs';
import { libraryTape } from '../library';
import type { LiveBench } from '../live-bench';
import { ourMonitorFor, readMonitorDump } from '../monitor-chips';
import { readImageForCard, readImageForRam } from '../placed-image';
import { isOf, type Request } from './handler';
import { fitKitProgram, restartKit } from '../start-program';
import { framesOf, readTapeFile } from '../tape-source';
import { debugRequestSchema, fulfilDebugging, fulfilSource, sourceRequestSchema } from './workbench';

/** Throws an InputError, having changed nothing, if the request cannot be met. */
export async function handleRequest(request: Request, live: LiveBench, chooser: FileChooser): Promise<void> {
  live.markActive();
  const warnings: string[] = [];
  await execute(request, live, chooser, (warning) => warnings.push(warning));
  if (warnings.length > 0) live.notify('warning', warnings.join('\n'));
  // A breakpoint must be ready before the first instruction of a program that has just been put in.
  live.workbench.followMachine();
}

async function execute(request: Request, live: LiveBench, chooser: FileChooser, warn: Warn): Promise<void> {
  const { bench } = live;
  const open = async (
    title: string,
    kinds: readonly FileKind[],
    use: (path: string) => void,
  ): Promise<void> => {
    const path = await chooser.toOpen(title, kinds);
    if (path !== undefined) use(path);
  };
  const save = async (
    title: string,
    name: string,
    kinds: readonly FileKind[],
    contents: (path: string) => Uint8Array,
  ): Promise<void> => {
    const path = await chooser.toSave(title, name, kinds);
    if (path === undefined) return;
    writeOutputFile(path, contents(path));
    live.notify('done', `Saved ${basename(path)}.`);
  };

  if (isOf(burnRequestSchema, request)) return fulfilBurning(request, live, chooser);
  if (isOf(guideRequestSchema, request)) return fulfilGuiding(request, live.guide);
  if (isOf(sourceRequestSchema, request)) return fulfilSource(request, live, chooser);
  if (isOf(debugRequestSchema, request)) return fulfilDebugging(request, live, chooser);

  switch (request.type) {
    case 'setFullSpeed':
      live.fullSpeed = request.on;
      return;
    case 'undo':
      return live.notify('done', `Undid ${live.undo.undo()}.`);

    case 'restoreMonitor':
      live.burner.requireNoJob();
      for (const command of ourMonitorFor(bench)) live.perform(command);
      live.perform({ type: 'startMonitor' });
      return live.notify(
        'done',
        'Our monitor is on the PROM card. Any other chips from its sockets are in the drawer.',
      );
    case 'fitMonitorDump': {
      live.burner.requireNoJob();
      const path = await chooser.toOpen('Fit a monitor dump', IMAGES_TO_OPEN);
      const image = path === undefined ? undefined : await readMonitorDump(path, chooser, warn);
      if (path === undefined || image === undefined) return;
      live.perform({ type: 'fitImage', name: basename(path), image });
      live.perform({ type: 'startMonitor' });
      return live.notify('done', `Fitted ${basename(path)}. Machine › Restore the Monitor brings ours back.`);
    }

    case 'openTape':
      return open('Open a tape', TAPE_FILES, (path) =>
        live.perform({ type: 'mountTape', reader: request.reader, tape: readTapeFile(path, warn) }),
      );
    case 'dropTape': {
      checkSize(request.name, request.bytes.length);
      const tape = { name: request.name, frames: framesOf(request.name, request.bytes, warn) };
      return live.perform({ type: 'mountTape', reader: request.reader, tape });
    }
    case 'mountLibraryTape':
      return live.perform({ type: 'mountTape', reader: request.reader, tape: fromLibrary(request.name) });
    case 'loadLibraryTape': {
      const { name, frames } = fromLibrary(request.name);
      live.perform({ type: 'loadImage', name, image: readIntelHex(name, frames) });
      return live.notify('done', `Loaded ${name} into memory.`);
    }
    case 'savePunchedTape':
      return save('Save the tape', 'punched.tap', TAPE_FILES, () => bench.punch(request.punch).frames);
    case 'saveShelvedTape': {
      const { name, frames } = bench.shelf.get(request.id);
      return save('Save the tape', fileNameFor(name, 'tap'), TAPE_FILES, () => frames);
    }
    case 'savePaper':
      return save('Save the paper', `${request.terminal}.txt`, TEXT_FILES, () =>
        encodeText(`${bench.terminal(request.terminal).paper.text()}\n`),
      );

    case 'openChip':
      return open('Open a chip', IMAGES_TO_OPEN, (path) => {
        const cells = readChipFile(path, readInputFile(path), warn);
        live.perform({ type: 'addChip', place: request.place, label: basename(path), cells });
      });
    case 'saveChip':
      return save(
        'Save the chip',
        fileNameFor(bench.chips.get(request.id).label, 'bin'),
        IMAGES_TO_SAVE,
        (path) => writeChipFile(path, bench.chips.get(request.id).cells),
      );
    case 'loadImageFile':
      return open('Load into RAM', IMAGES_TO_OPEN, (path) => {
        live.perform({ type: 'loadImage', name: path, image: readImageForRam(path, request.address, warn) });
        live.notify('done', `Loaded ${basename(path)} into memory.`);
      });
    case 'fitImageFile':
      return open('Fit on the PROM card', IMAGES_TO_OPEN, (path) => {
        const image = readImageForCard(
          path,
          CARD_ADDRESS + request.socket * PROM_BYTES,
          request.socket === 0,
          warn,
        );
        live.perform({ type: 'fitImage', name: basename(path), image });
      });

    case 'openKitProgram':
      return open('Open a program for the kit', PROGRAM_FILES, (path) =>
        startInKit(live, basename(path), readKitProgramFile(path, bench.kits.chosen, request.address, warn)),
      );
    case 'fitOwnKitProgram': {
      const program = ownProgram(request.name);
      if (program === undefined) throw new InputError(`there is no kit program named ${request.name}`);
      return startInKit(live, program.name, program.image, program.description);
    }
    default:
      return live.performUndoably(request);
  }
}

function startInKit(live: LiveBench, name: string, image: Image, description = ''): void {
  fitKitProgram(live, name, image);
  restartKit(live);
  live.notify('done', `Put ${name} in the kit. ${description}`.trimEnd());
}

function fromLibrary(name: string): Tape {
  const tape = libraryTape(name);
  if (tape === undefined) throw new InputError(`the library has no tape named ${name}`);
  return tape;
}

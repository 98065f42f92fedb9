// Tapes and paper, to and from files and the library.

import type { TapeRequest } from '../../../preload/protocol';
import { encodeText } from '../../formats/text';
import { fileNameFor, TAPE_FILES, TEXT_FILES } from '../file-chooser';
import { checkSize } from '../files';
import { requireLibraryTape } from '../library';
import { byteArray } from '../schema-tools';
import { framesOf, readTapeFile } from '../tape-source';
import { count, name, station, terminal } from './fields';
import { type Handlers, saveFile, withFile } from './handler';

export const TAPE_HANDLERS: Handlers<TapeRequest> = {
  openTape: {
    fields: { reader: station },
    handle: ({ reader }, context) =>
      withFile(context, 'Open a tape', TAPE_FILES, (path) =>
        context.live.control.perform({ type: 'mountTape', reader, tape: readTapeFile(path, context.warn) }),
      ),
  },
  dropTape: {
    fields: { reader: station, name, bytes: byteArray },
    handle: ({ reader, name, bytes }, { live, warn }) => {
      checkSize(name, bytes.length);
      live.control.perform({
        type: 'mountTape',
        reader,
        tape: { name, frames: framesOf(name, bytes, warn) },
      });
    },
  },
  mountLibraryTape: {
    fields: { reader: station, name },
    handle: ({ reader, name }, { live }) =>
      live.control.perform({ type: 'mountTape', reader, tape: requireLibraryTape(name) }),
  },
  savePunchedTape: {
    fields: { punch: station },
    handle: ({ punch }, context) =>
      saveFile(
        context,
        'Save the tape',
        'punched.tap',
        TAPE_FILES,
        () => context.live.bench.punch(punch).frames,
      ),
  },
  saveShelvedTape: {
    fields: { id: count },
    handle: ({ id }, context) => {
      const { name, frames } = context.live.bench.shelf.get(id);
      return saveFile(context, 'Save the tape', fileNameFor(name, 'tap'), TAPE_FILES, () => frames);
    },
  },
  savePaper: {
    fields: { terminal },
    handle: ({ terminal }, context) =>
      saveFile(context, 'Save the paper', `${terminal}.txt`, TEXT_FILES, () =>
        encodeText(`${context.live.bench.terminal(terminal).paper.text()}\n`),
      ),
  },
};

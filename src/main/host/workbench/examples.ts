// Programs that the workbench offers as a start.

import blank from '../../../../resources/workbench/new.asm?source';
import { InputError } from '../../formats/input-error';
import { decodeText } from '../../formats/text';
import { OWN_PROGRAMS } from '../own-programs';
import { LIBRARY, libraryTape } from '../library';
import { unsavedFile } from './source-file';
import type { SourcesState } from './sources';

const SOURCE_TAPE = /-source$/;
const FOR_4004 = ' (4004)';

export const EXAMPLES: readonly string[] = [
  ...LIBRARY.filter(({ name }) => SOURCE_TAPE.test(name)).map(({ name }) => name.replace(SOURCE_TAPE, '')),
  ...OWN_PROGRAMS.map(({ name }) => name + FOR_4004),
];

function unsaved(name: string, text: string, cpu = '8080', dialect = 'intel'): SourcesState {
  return { picked: null, files: [unsavedFile(`${name}.asm`, text)], cpu, dialect, followsFile: true };
}

/** With no name, a new program. */
export function example(name?: string): SourcesState {
  if (name === undefined) return unsaved('untitled', blank);
  const program = OWN_PROGRAMS.find((candidate) => candidate.name + FOR_4004 === name);
  if (program) return unsaved(program.name, program.source, '4004', 'modern');
  const tape = libraryTape(`${name}-source`);
  if (tape === undefined) throw new InputError(`there is no example named ${name}`);
  return unsaved(name, decodeText(tape.frames));
}

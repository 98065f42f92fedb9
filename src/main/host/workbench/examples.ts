// Programs that the workbench offers as a start.

import blank from '../../../../resources/workbench/new.asm?source';
import { dialectsOf } from '../../assembler/targets';
import { InputError } from '../../formats/input-error';
import { decodeText } from '../../formats/text';
import { LIBRARY, libraryTape } from '../library';
import { OWN_PROGRAMS, type OwnProgram } from '../own-programs';
import { unsavedFile } from './source-file';
import type { SourcesState } from './sources';

const SOURCE_TAPE = /-source$/;
const exampleName = ({ name, cpu }: OwnProgram): string => `${name} (${cpu})`;

export const EXAMPLES: readonly string[] = [
  ...LIBRARY.filter(({ name, cpu }) => SOURCE_TAPE.test(name) && !cpu).map(({ name }) =>
    name.replace(SOURCE_TAPE, ''),
  ),
  ...OWN_PROGRAMS.map(exampleName),
];

function unsaved(name: string, text: string, cpu = '8080'): SourcesState {
  const [dialect] = dialectsOf(cpu);
  return { picked: null, files: [unsavedFile(`${name}.asm`, text)], cpu, dialect, followsFile: true };
}

/** With no name, a new program. */
export function example(name?: string): SourcesState {
  if (name === undefined) return unsaved('untitled', blank);
  const program = OWN_PROGRAMS.find((candidate) => exampleName(candidate) === name);
  if (program) return unsaved(program.name, program.source, program.cpu);
  const tape = libraryTape(`${name}-source`);
  if (tape === undefined) throw new InputError(`there is no example named ${name}`);
  return unsaved(name, decodeText(tape.frames));
}

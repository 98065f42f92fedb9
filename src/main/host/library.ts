// The tapes that come with the machine. Each is assembled from resources/ when the product is built.

import assembler from '../../../resources/firmware/assembler/assembler.asm?object';
import assemblerSource from '../../../resources/firmware/assembler/assembler.asm?source';
import editor from '../../../resources/firmware/editor/editor.asm?object';
import editorSource from '../../../resources/firmware/editor/editor.asm?source';
import monitorSource from '../../../resources/firmware/monitor/monitor.asm?source';
import hello from '../../../resources/tapes/hello.asm?object';
import helloSource from '../../../resources/tapes/hello.asm?source';
import mcs4Macros from '../../../resources/tapes/mcs4-macros.asm?source';
import type { Tape } from '../emulator/teletype/tape';
import { encodeText } from '../formats/text';

export interface LibraryEntry {
  readonly name: string;
  readonly description: string;
  /** An object tape is read with R; a source tape is for the editor and the assembler. */
  readonly kind: 'object' | 'source';
}

const TAPES: readonly (LibraryEntry & { readonly text: string })[] = [
  { name: 'hello', kind: 'object', text: hello, description: 'A first program. Start it with G100.' },
  { name: 'editor', kind: 'object', text: editor, description: 'The text editor. Start it with G10.' },
  {
    name: 'assembler',
    kind: 'object',
    text: assembler,
    description: 'The macro assembler. Start it with G10.',
  },
  {
    name: 'hello-source',
    kind: 'source',
    text: helloSource,
    description: 'The source of the first program.',
  },
  { name: 'monitor-source', kind: 'source', text: monitorSource, description: 'The source of the monitor.' },
  { name: 'editor-source', kind: 'source', text: editorSource, description: 'The source of the editor.' },
  {
    name: 'assembler-source',
    kind: 'source',
    text: assemblerSource,
    description: 'The source of the assembler.',
  },
  {
    name: 'mcs4-macros',
    kind: 'source',
    text: mcs4Macros,
    description: 'Feed it first, and the assembler makes 4004 code.',
  },
];

export const LIBRARY: readonly LibraryEntry[] = TAPES.map(({ name, kind, description }) => ({
  name,
  kind,
  description,
}));

export function libraryTape(name: string): Tape | undefined {
  const entry = TAPES.find((tape) => tape.name === name);
  return entry && { name, frames: encodeText(entry.text) };
}

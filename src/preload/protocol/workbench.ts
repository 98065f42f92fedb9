// The program on the workbench, and what the assembler makes of it.

import type { MachineName } from './catalogue';
import type { Messages, NoFields } from './message';

/** A `file` is one of the program's, by the name that the view gave it. It is looked up, and never opened. */
export type SourceRequest = Messages<{
  setWorkbenchOpen: { on: boolean };
  newSource: { example?: string };
  openSource: NoFields;
  openRecentSource: { index: number };
  saveSource: { as: boolean };
  reloadSource: { file: string };
  showSource: { file: string };
  editSource: {
    file: string;
    text: string;
    breakLines: readonly number[];
    /** The view's `replacements` when the editor last took the text, so that an edit which crosses a reload is known. */
    basedOn?: number;
  };
  setSourceTarget: { cpu: string; dialect: string };
  letSourceChooseTarget: NoFields;
  /** On this machine if it has the processor, or else on one that has. */
  runSource: { stopAtStart: boolean; machine?: MachineName };
  punchSource: { form: 'source' | 'object' };
  burnSource: NoFields;
}>;

export interface SourceView {
  readonly files: readonly { readonly name: string; readonly isChanged: boolean }[];
  readonly shown: { readonly name: string; readonly text: string; readonly breakLines: readonly number[] };
  /** The editor takes the text only when this changes; otherwise it is ahead of it. */
  readonly replacements: number;
  readonly cpu: string;
  readonly dialect: string;
  /** The text decides them, and the user has not. */
  readonly followsFile: boolean;
  readonly targets: readonly { readonly cpu: string; readonly dialect: string }[];
  readonly recent: readonly string[];
  readonly examples: readonly string[];
  /** Edited here, and also changed on disk. */
  readonly conflicts: readonly string[];
  /** The machine holds the program as it is written now, so its lines can be shown. */
  readonly isLoaded: boolean;
}

/** Lines and columns count from 1, and a tab is one column. */
export interface SourceProblem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

export interface LineNote {
  readonly line: number;
  readonly address: number;
  readonly bytes: string;
  /** States on the 8080 and cycles on the 4004; two figures if a branch that is taken costs more. */
  readonly cost: string;
}

export interface AssemblyView {
  readonly errors: readonly SourceProblem[];
  readonly warnings: readonly SourceProblem[];
  /** Which processor and dialect the text was taken for and why, if not the usual ones. */
  readonly reading: string | null;
  /** Of the file that is shown. */
  readonly notes: readonly LineNote[];
  readonly byteCount: number;
}

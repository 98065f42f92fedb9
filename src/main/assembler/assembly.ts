import type { Image } from '../formats/image';

export interface Source {
  readonly name: string;
  readonly text: string;
  /** The line of a Control-Z that has more text after it. `text` ends there. */
  readonly droppedAfterControlZ?: { readonly line: number };
}

/** Finds the file that an INCLUDE in the source named `from` asks for, or throws an InputError. */
export type IncludeReader = (path: string, from: string) => Source;

/** The same for a file that is included as it is, byte for byte. */
export type BinaryReader = (path: string, from: string) => Uint8Array;

/** Lines and columns count from 1, and a tab is one column. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface AssemblyError extends Place {
  readonly message: string;
}

export type SymbolKind = 'label' | 'equ' | 'set';

export interface AssembledSymbol extends Place {
  readonly kind: SymbolKind;
  readonly value: number;
}

/** A line as it was assembled. A line that a macro made has the file and line of the outermost call. */
export interface AssembledLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** Made by a macro or a repeat block. */
  readonly expanded: boolean;
  readonly address: number;
  readonly bytes: readonly number[];
  /** Its bytes are instructions, not data. */
  readonly isCode: boolean;
  /** What the line gave a name, or the address that it marked, moved to or reserved. */
  readonly value?: number;
}

export interface Assembly {
  /** Empty if there are errors. */
  readonly image: Image;
  readonly errors: readonly AssemblyError[];
  /** Where the bytes may not be what the author meant. */
  readonly warnings: readonly AssemblyError[];
  /** By upper-case name, in alphabetical order, without the private names of macros. */
  readonly symbols: ReadonlyMap<string, AssembledSymbol>;
  /** In the order read, through every INCLUDE and expansion. Empty if they are more than the limit. */
  readonly lines: readonly AssembledLine[];
}

/** One error a line, in the form that editors and `make` understand. */
export function formatErrors(errors: readonly AssemblyError[]): string {
  return formatMessages('error', errors);
}

export function formatWarnings(warnings: readonly AssemblyError[]): string {
  return formatMessages('warning', warnings);
}

function formatMessages(severity: string, messages: readonly AssemblyError[]): string {
  return messages
    .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${severity}: ${message}`)
    .join('\n');
}

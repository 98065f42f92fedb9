// How the host asks the user for a file, without knowing what a dialog is.

import { SOURCE_EXTENSIONS } from '../formats/file-name';
import { IMAGE_EXTENSIONS } from '../formats/image-format';

export interface FileKind {
  readonly name: string;
  readonly extensions: readonly string[];
}

/** Each gives undefined if the user cancels. */
export interface FileChooser {
  toOpen(title: string, kinds: readonly FileKind[]): Promise<string | undefined>;
  /** Empty if the user cancels. */
  toOpenSeveral(title: string, kinds: readonly FileKind[]): Promise<string[]>;
  toSave(title: string, suggestedName: string, kinds: readonly FileKind[]): Promise<string | undefined>;
  toFolder(title: string): Promise<string | undefined>;
  /** Asks before something is lost. True if the user picks `action`. */
  confirm(question: string, action: string): Promise<boolean>;
}

const ANY: FileKind = { name: 'All files', extensions: ['*'] };

export const TAPE_FILES: readonly FileKind[] = [ANY];
export const TEXT_FILES: readonly FileKind[] = [{ name: 'Text', extensions: ['txt'] }, ANY];
export const IMAGES_TO_OPEN: readonly FileKind[] = [
  { name: 'Images and dumps', extensions: [...IMAGE_EXTENSIONS, 'txt', 'dump', 'dmp'] },
  ANY,
];
export const SOURCE_FILES: readonly FileKind[] = [{ name: 'Sources', extensions: SOURCE_EXTENSIONS }, ANY];
export const SCRIPT_FILES: readonly FileKind[] = [ANY];
export const PROGRAM_FILES: readonly FileKind[] = [
  { name: 'Images and sources', extensions: [...IMAGES_TO_OPEN[0].extensions, ...SOURCE_EXTENSIONS] },
  ANY,
];
export const IMAGES_TO_SAVE: readonly FileKind[] = [
  { name: 'Raw image', extensions: ['bin'] },
  { name: 'Intel HEX', extensions: ['hex'] },
  { name: 'S-records', extensions: ['s19'] },
  { name: 'BNPF', extensions: ['bnpf'] },
];

/** A label as a name that every file system takes. */
export function fileNameFor(label: string, extension: string): string {
  const stem = label
    .replace(/\.\w{1,4}$/, '')
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  return `${stem.toLowerCase() || 'untitled'}.${extension}`;
}

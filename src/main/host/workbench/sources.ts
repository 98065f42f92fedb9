// The program on the workbench: its main file and those that it includes, as they are being edited.

import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { assemble } from '../../assembler/assemble';
import type { Assembly, Source } from '../../assembler/assembly';
import { inlineIncludes } from '../../assembler/inline-includes';
import { InputError } from '../../formats/input-error';
import { decodeText, encodeText } from '../../formats/text';
import { includedPath } from '../assemble-file';
import { readInputFile, writeOutputFile } from '../files';
import { type Picked, reachedFrom } from './reach';

export interface SourceFile {
  /** Relative to the main file's folder. */
  readonly name: string;
  readonly text: string;
  /** It has been edited since it was read or saved. */
  readonly isChanged: boolean;
  readonly usesCrLf: boolean;
  /** The file's time and size when it was read or saved; empty if it never was. */
  readonly stamp: string;
  readonly breakLines: readonly number[];
}

export interface SourcesState {
  /** Null for a program that has never been saved. */
  readonly picked: Picked | null;
  /** The main file first. */
  readonly files: readonly SourceFile[];
  readonly cpu: string;
  readonly dialect: string;
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return '';
  }
}

export function unsavedFile(name: string, text: string): SourceFile {
  return {
    name,
    text: text.replaceAll('\r\n', '\n'),
    isChanged: false,
    usesCrLf: false,
    stamp: '',
    breakLines: [],
  };
}

function readFile(name: string, path: string): SourceFile {
  const stamp = stampOf(path);
  const bytes = readInputFile(path);
  return { ...unsavedFile(name, decodeText(bytes)), usesCrLf: bytes.includes(0x0d), stamp };
}

/** Nothing in the file says what it is written for, so the likeliest is that with the fewest errors. */
export function openSources(
  path: string,
  targets: readonly Pick<SourcesState, 'cpu' | 'dialect'>[],
  known?: Picked,
): SourcesState {
  const main = readFile(basename(path), path);
  const named = new Set(known?.named);
  const include = (name: string, from: string): Source => {
    const relativeName = includedPath(name, from);
    const full = known ? reachedFrom(known, relativeName) : resolve(dirname(path), relativeName);
    named.add(full);
    return readFile(relativeName, full);
  };
  let best = { target: targets[0], errors: Infinity };
  for (const target of targets) {
    const errors = best.errors === 0 ? Infinity : assemble(main, { ...target, include }).errors.length;
    if (errors < best.errors) best = { target, errors };
  }
  return { picked: { path, named: [...named] }, files: [main], ...best.target };
}

export class Sources {
  /** Counts the times that text has changed other than by typing, so that the editor knows to take it. */
  replacements = 0;
  private assembled: Assembly | null = null;

  constructor(private current: SourcesState) {}

  /** It is replaced, never changed. */
  get state(): SourcesState {
    return this.current;
  }

  get isAssembled(): boolean {
    return this.assembled !== null;
  }

  get hasChanges(): boolean {
    return this.current.files.some(({ isChanged }) => isChanged);
  }

  get assembly(): Assembly {
    if (this.assembled !== null) return this.assembled;
    const { files, cpu, dialect } = this.current;
    const used = new Set([files[0].name]);
    this.assembled = assemble(files[0], {
      cpu,
      dialect,
      include: (name, from) => this.include(name, from, used),
    });
    this.current = {
      ...this.current,
      files: this.current.files.filter(({ name, isChanged }) => isChanged || used.has(name)),
    };
    return this.assembled;
  }

  /** The whole program as one tape. */
  get tape(): Uint8Array {
    const text = inlineIncludes(this.current.files[0], (name, from) => this.include(name, from, new Set()));
    return encodeText(text.replace(/[^\0-\x7f]/gu, '?'));
  }

  file(name: string): SourceFile {
    const file = this.current.files.find((candidate) => candidate.name === name);
    if (file === undefined) throw new InputError(`${name} is no longer part of the program`);
    return file;
  }

  replace(state: SourcesState): void {
    this.current = state;
    this.assembled = null;
    this.replacements++;
  }

  setTarget(cpu: string, dialect: string): void {
    this.current = { ...this.current, cpu, dialect };
    this.assembled = null;
  }

  edit(name: string, text: string, breakLines: readonly number[]): void {
    const file = this.file(name);
    this.put({ ...file, text, breakLines, isChanged: file.isChanged || text !== file.text });
    if (text !== file.text) this.assembled = null;
  }

  /** The edited files that somebody else has changed meanwhile. */
  conflicts(): string[] {
    return this.changedOnDisk()
      .filter(({ isChanged }) => isChanged)
      .map(({ name }) => name);
  }

  /** A file that has been edited here is left alone. */
  reloadUnedited(): void {
    for (const { name, isChanged } of this.changedOnDisk()) if (!isChanged) this.reload(name);
  }

  reload(name: string): void {
    this.put({ ...readFile(name, this.pathOf(name)), breakLines: this.file(name).breakLines });
    this.replace(this.current);
  }

  save(): void {
    for (const file of this.current.files)
      if (file.isChanged) this.put(written(file, this.pathOf(file.name)));
  }

  /** Only the main file moves, and its INCLUDEs are looked for from its new folder. */
  saveAs(path: string): void {
    const { picked, files } = this.current;
    const main = written({ ...files[0], name: basename(path) }, path);
    if (picked !== null)
      for (const file of files.slice(1)) if (file.isChanged) this.put(written(file, this.pathOf(file.name)));
    const rest = this.current.files.slice(1).filter(({ isChanged }) => isChanged);
    this.replace({ ...this.current, picked: { path, named: picked?.named ?? [] }, files: [main, ...rest] });
  }

  private pathOf(name: string): string {
    const { picked, files } = this.current;
    return picked !== null && name === files[0].name ? picked.path : reachedFrom(picked, name);
  }

  /** One that has gone keeps its text here, and saving brings it back. */
  private changedOnDisk(): SourceFile[] {
    if (this.current.picked === null) return [];
    return this.current.files.filter(
      ({ name, stamp }) => stamp !== '' && ![stamp, ''].includes(stampOf(this.pathOf(name))),
    );
  }

  private include(path: string, from: string, used: Set<string>): Source {
    const name = includedPath(path, from);
    used.add(name);
    const { files } = this.current;
    if (!files.some((file) => file.name === name))
      this.current = { ...this.current, files: [...files, readFile(name, this.pathOf(name))] };
    return this.file(name);
  }

  private put(file: SourceFile): void {
    this.current = {
      ...this.current,
      files: this.current.files.map((old) => (old.name === file.name ? file : old)),
    };
  }
}

function written(file: SourceFile, path: string): SourceFile {
  writeOutputFile(path, encodeText(file.usesCrLf ? file.text.replaceAll('\n', '\r\n') : file.text));
  return { ...file, isChanged: false, stamp: stampOf(path) };
}

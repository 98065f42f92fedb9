// Save and Save As for the program on the workbench. Whatever either would lose is asked about first.

import { basename, dirname, isAbsolute, resolve } from 'node:path';
import { fileError, InputError } from '../../formats/input-error';
import type { FileChooser } from '../file-chooser';
import { makeFolder, readInputFile, writeOutputFile } from '../files';
import { type Picked, allowedPath } from './allowed-paths';
import { lostByRewriting, readFile, type SourceFile, stampOf, writeFile } from './source-file';
import type { BinaryFile, Sources } from './sources';

interface Write {
  readonly name: string;
  readonly path: string;
  /** Sentences that the user must agree to. */
  readonly losses: readonly string[];
}

/** Writes the files that have been edited, and those that have gone from the disk. */
export async function saveSources(sources: Sources, chooser: FileChooser): Promise<void> {
  const writes = sources.state.files.flatMap((file) => writeInPlace(sources, file));
  if (writes.length === 0 || !(await mayWrite(writes, chooser))) return;
  for (const { name, path } of writes) sources.put(writeFile(sources.file(name), path));
  // Saving drops what followed a Control-Z, and so the warning of it.
  sources.update(sources.state);
}

/** The includes go along, under the names that the source knows them by. False if the user says no. */
export async function saveSourcesAs(sources: Sources, path: string, chooser: FileChooser): Promise<boolean> {
  // Only assembling finds the includes.
  void sources.assembly;
  const [main, ...includes] = sources.state.files;
  const { picked } = sources.state;
  const destination = { path, named: picked?.named ?? [] };
  const moves = includes.flatMap((file) => writeAlongside(sources, file, destination));
  const folders = [dirname(path), dirname(picked?.path ?? path)];
  if (includes.some(({ name }) => folders.some((folder) => resolve(folder, name) === path)))
    throw fileError(path, 'the program includes a file of that name');
  const losses = picked?.path === path ? lostByRewriting(main.name, path) : [];
  const writes = [...moves, { name: main.name, path, losses }];
  const copies = sources.binaries.flatMap((file) => copyAlongside(file, destination));
  if (!(await mayWrite([...writes, ...copies], chooser))) return false;

  for (const copy of copies) {
    makeFolder(dirname(copy.path));
    writeOutputFile(copy.path, copy.bytes);
  }
  const written = new Map(
    writes.map((write) => [write.name, writeFile(sources.file(write.name), write.path)]),
  );
  const [saved, ...rest] = sources.state.files.map((file) => written.get(file.name) ?? file);
  const named = [...new Set([...destination.named, ...[...moves, ...copies].map((move) => move.path)])];
  sources.update({
    ...sources.state,
    picked: { path, named },
    files: [{ ...saved, name: basename(path) }, ...rest],
  });
  return true;
}

function writeInPlace(sources: Sources, file: SourceFile): Write[] {
  const { name } = file;
  if (!file.isChanged && !sources.isDeleted(file)) return [];
  const path = sources.pathOf(name);
  const conflict = sources.conflicts().includes(name) ? [`${name} has also changed on disk.`] : [];
  return [{ name, path, losses: [...conflict, ...lostByRewriting(name, path)] }];
}

function writeAlongside(sources: Sources, file: SourceFile, destination: Picked): Write[] {
  const { name, text } = file;
  const { picked } = sources.state;
  const path = resolve(dirname(destination.path), name);
  if (picked !== null && (isAbsolute(name) || path === resolve(dirname(picked.path), name)))
    return writeInPlace(sources, file);
  // Its name came in a bench file from elsewhere, which must not choose where anything is written.
  if (picked === null && !isAllowed(destination, name)) return [];
  const isOther = stampOf(path) !== '' && readFile(name, path).text !== text;
  const losses = [...lossesAt(destination, name, isOther), ...(isOther ? [] : lostByRewriting(name, path))];
  return [{ name, path, losses }];
}

function copyAlongside({ name, bytes }: BinaryFile, destination: Picked): (Write & { bytes: Uint8Array })[] {
  const path = resolve(dirname(destination.path), name);
  const exists = stampOf(path) !== '';
  if (isAbsolute(name) || (exists && Buffer.compare(readInputFile(path), bytes) === 0)) return [];
  return [{ name, path, bytes, losses: lossesAt(destination, name, exists) }];
}

function lossesAt(destination: Picked, name: string, replacesAnother: boolean): string[] {
  const path = resolve(dirname(destination.path), name);
  return [
    ...(isAllowed(destination, name)
      ? []
      : [`The program includes ${name}, which will be written as ${path}.`]),
    ...(replacesAnother ? [`${path} is there already, with other contents.`] : []),
  ];
}

function isAllowed(picked: Picked, name: string): boolean {
  try {
    allowedPath(picked, name);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function mayWrite(writes: readonly Write[], chooser: FileChooser): Promise<boolean> {
  const losses = writes.flatMap((write) => write.losses);
  return losses.length === 0 || chooser.confirm(losses.join('\n'), 'Save Anyway');
}

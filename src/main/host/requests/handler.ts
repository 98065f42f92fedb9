// What an entry of the table of requests is made of.

import { basename } from 'node:path';
import type { Request } from '../../../preload/protocol';
import type { Fields } from '../../emulator/schema';
import type { Warn } from '../../formats/input-error';
import type { FileChooser, FileKind } from '../file-chooser';
import { writeOutputFile } from '../files';
import type { LiveBench } from '../live-bench';

export interface RequestContext {
  readonly live: LiveBench;
  readonly chooser: FileChooser;
  /** What is said here is shown together, once the request is done. */
  readonly warn: Warn;
}

export interface Handler<Asked> {
  /** The schema of each field. A list has one set of them for each `machine`. */
  readonly fields: Fields<Asked> | readonly Fields<Asked>[];
  /** Throws an InputError, having changed nothing, if the request cannot be met. */
  handle(request: Asked, context: RequestContext): void | Promise<void>;
}

export type Handlers<Group extends Request> = { readonly [Asked in Group as Asked['type']]: Handler<Asked> };

/** Asks for a file, and uses it unless the user cancels. */
export async function withFile(
  { chooser }: RequestContext,
  title: string,
  kinds: readonly FileKind[],
  use: (path: string) => void | Promise<void>,
): Promise<void> {
  const path = await chooser.toOpen(title, kinds);
  if (path !== undefined) await use(path);
}

export async function saveFile(
  { live, chooser }: RequestContext,
  title: string,
  name: string,
  kinds: readonly FileKind[],
  contents: (path: string) => Uint8Array,
): Promise<void> {
  const path = await chooser.toSave(title, name, kinds);
  if (path === undefined) return;
  writeOutputFile(path, contents(path));
  live.control.notify('done', `Saved ${basename(path)}.`);
}

// What the app under test writes down as it works. It is all that the checker knows of what was done.

import { existsSync, readFileSync } from 'node:fs';

/** docs/saved-work.md promises that a change is on disk within this time. */
export const PROMISED_MS = 2_000;

/** Something that the app has shown or acknowledged. Bytes are in hex. */
export type Fact =
  | { readonly is: 'chip'; readonly id: number; readonly cells: string }
  | { readonly is: 'punched'; readonly start: number; readonly frames: string }
  | { readonly is: 'shelved'; readonly name: string; readonly length: number }
  | { readonly is: 'counter' | 'edit'; readonly step: number };

export type Event =
  | Fact
  /** The work is under way, and the time to the kill counts from here. */
  | { readonly is: 'working' }
  | { readonly is: 'saving' | 'saved'; readonly file: string; readonly step: number }
  | { readonly is: 'complaint'; readonly text: string }
  | { readonly is: 'killed'; readonly before: string }
  /** The total time for which its main thread has been ready to run, and has had no CPU. */
  | { readonly is: 'starved'; readonly totalMs: number };

export type Entry<Kind = Event> = Kind & { readonly atMs: number };

export function readJournal(path: string): Entry[] {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  // What follows the last line end is nothing, or was cut off by the kill.
  return lines.slice(0, -1).map((line) => JSON.parse(line) as Entry);
}

export function entriesOf<Kind extends Event['is']>(
  journal: readonly Entry[],
  ...kinds: Kind[]
): (Entry & { readonly is: Kind })[] {
  return journal.filter((entry): entry is Entry & { is: Kind } => kinds.some((kind) => kind === entry.is));
}

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

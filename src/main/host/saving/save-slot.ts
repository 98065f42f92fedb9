// One bench in the folder of saved work. At every moment of a save, a whole good copy is on the disk.

import { existsSync, renameSync } from 'node:fs';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { retryWhileBusy, retryWhileBusySync } from '../busy-files';
import { explain, readInputFile } from '../files';
import {
  BENCH_EXTENSION,
  DamagedBench,
  decodeAnyFormat,
  decodeBench,
  FORMAT_VERSION,
  MAX_BENCH_MEGABYTES,
  type SavedBench,
} from './bench-file';

export function readBenchFile(path: string): SavedBench {
  return decodeBench(path, readInputFile(path, MAX_BENCH_MEGABYTES));
}

export class SaveSlot {
  readonly current: string;
  private readonly previous: string;
  private readonly coming: string;
  /** The file that was read, if it is of an earlier format and has yet to be kept. */
  private older: { readonly format: number; readonly bytes: Uint8Array } | undefined;

  constructor(
    private readonly folder: string,
    private readonly stem: string,
  ) {
    this.current = this.pathOf('');
    this.previous = this.pathOf('.previous');
    this.coming = this.pathOf('.coming');
  }

  /** The file of the last save, if there is one. A save that was cut off may have left it under another name. */
  get newest(): string | undefined {
    return [this.current, this.coming].find(existsSync);
  }

  /**
   * The newest good copy, if there is one. A damaged one is set aside, and `tell` hears of it. Throws an
   * InputError for a file that may be sound but cannot be read, and then the slot must not be written.
   */
  read(tell: (news: string) => void): SavedBench | undefined {
    this.finishSave();
    let wasDamaged = false;
    for (const path of [this.current, this.previous].filter(existsSync)) {
      try {
        const bytes = readInputFile(path, MAX_BENCH_MEGABYTES);
        const { saved, format } = decodeAnyFormat(path, bytes);
        if (format < FORMAT_VERSION) this.older = { format, bytes };
        if (wasDamaged) tell('The save before it is on the bench.');
        return saved;
      } catch (error) {
        if (!(error instanceof DamagedBench)) throw error;
        const aside = this.unusedPath('damaged');
        this.move(path, aside);
        tell(`${error.message}. It has been set aside as ${basename(aside)}.`);
        wasDamaged = true;
      }
    }
    if (wasDamaged) tell('This is a new bench.');
    return undefined;
  }

  async write(pieces: readonly Uint8Array[]): Promise<void> {
    await this.keepOlder();
    await this.put(this.current, pieces);
  }

  /** Keeps a bench permanently, beside the slot, and gives its path. */
  async keepReplaced(pieces: readonly Uint8Array[]): Promise<string> {
    const path = this.unusedPath('replaced');
    await this.put(path, pieces);
    return path;
  }

  /** Leaves the slot empty, and its saves beside it permanently. */
  retire(): void {
    for (const path of [this.previous, this.coming, this.current].filter(existsSync))
      this.move(path, this.unusedPath('replaced'));
  }

  /** The release that wrote it cannot read what replaces it, so it stays beside the slot for good. */
  private async keepOlder(): Promise<void> {
    if (this.older === undefined) return;
    const { format, bytes } = this.older;
    const path = this.pathOf(`.format-${format}`);
    if (!existsSync(path)) await this.put(path, [bytes]);
    else if (Buffer.compare(readInputFile(path, MAX_BENCH_MEGABYTES), bytes) !== 0)
      await this.put(this.unusedPath(`format-${format}`), [bytes]);
    this.older = undefined;
  }

  private async put(path: string, pieces: readonly Uint8Array[]): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true });
      await this.writeComing(pieces);
      if (path === this.current && existsSync(path)) await retryWhileBusy(() => rename(path, this.previous));
      await retryWhileBusy(() => rename(this.coming, path));
      await syncFolder(this.folder);
    } catch (error) {
      throw explain(path, 'write', error);
    }
  }

  private async writeComing(pieces: readonly Uint8Array[]): Promise<void> {
    const file = await open(this.coming, 'w');
    try {
      // One trip to the pool writes it all, unless the disk fills. Then writing the rest gives the cause.
      const { bytesWritten } = await file.writev(pieces);
      if (pieces.reduce((sum, { length }) => sum + length, 0) > bytesWritten)
        await writeFile(file, Buffer.concat(pieces).subarray(bytesWritten));
      await file.sync();
    } catch (error) {
      await rm(this.coming, { force: true });
      throw error;
    } finally {
      await file.close();
    }
  }

  /** A save that was cut off between its two renames is whole, and is the newest. One cut off sooner is not. */
  private finishSave(): void {
    if (existsSync(this.current) || !existsSync(this.coming)) return;
    try {
      readBenchFile(this.coming);
    } catch (error) {
      if (error instanceof DamagedBench) return;
      throw error;
    }
    this.move(this.coming, this.current);
  }

  private move(from: string, to: string): void {
    try {
      retryWhileBusySync(() => renameSync(from, to));
    } catch (error) {
      throw explain(from, 'move', error);
    }
  }

  private unusedPath(kind: string): string {
    const day = new Date().toISOString().slice(0, 10);
    for (let number = 1; ; number++) {
      const path = this.pathOf(`.${kind}-${day}-${number}`);
      if (!existsSync(path)) return path;
    }
  }

  private pathOf(suffix: string): string {
    return join(this.folder, `${this.stem}${suffix}.${BENCH_EXTENSION}`);
  }
}

/** A rename outlasts a power cut only once its folder is synced. Windows and some file systems cannot do that. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

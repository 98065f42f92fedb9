// Keeps a live bench on disk, and brings it back at the next launch.

import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../../formats/input-error';
import type { LiveBench } from '../live-bench';
import { newBench } from '../new-bench';
import { encodeBench, FORMAT_VERSION, type SavedBench } from './bench-file';
import { catchUpKit, ChangeWatcher, type Snapshot } from './change-watcher';
import { FactoryMonitor } from './factory-monitor';
import { resume } from './resume';
import { SaveSlot } from './save-slot';

/** A change waits at most this long for a save to begin, which leaves it over a second to reach the disk. */
export const SAVE_EVERY_MS = 750;

/** The second takes the work while the first holds a save that cannot be read. */
const SLOT_NAMES = ['bench', `bench-format-${FORMAT_VERSION}`];
const STAYS_IN_MEMORY = 'Your work stays in memory, and File › Save Bench As… can put it elsewhere.';

export class SavedWork {
  private readonly monitor: FactoryMonitor;
  private readonly watcher = new ChangeWatcher();
  /** Null if there is none that may be written. */
  private slot: SaveSlot | null = null;
  /** Work from a launch that could not read the main save, until the user has opened it. */
  private otherWork: SaveSlot | null = null;
  private failure: string | null = null;
  private lastWrite: Promise<unknown> = Promise.resolve();

  /** The bench must be new. */
  constructor(private readonly live: LiveBench) {
    this.monitor = new FactoryMonitor(live.bench);
    live.afterCommand = () => this.updateMonitor();
  }

  /** Puts back the folder's bench, or starts the monitor. With `whyNotWritable`, nothing is ever saved there. */
  open(folder: string, whyNotWritable?: string): void {
    const news: string[] = [];
    let saved: SavedBench | undefined;
    for (const [index, name] of SLOT_NAMES.entries()) {
      const slot = new SaveSlot(folder, name);
      try {
        saved = slot.read((item) => news.push(item));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        news.push(`${error.message}. It is left untouched.`);
        continue;
      }
      if (whyNotWritable === undefined) this.slot = slot;
      if (this.slot && index > 0) news.push(`Meanwhile your work is kept in ${slot.current}.`);
      if (index === 0) news.push(...this.findOtherWork(new SaveSlot(folder, SLOT_NAMES[1])));
      break;
    }
    if (this.slot === null) news.push(`${whyNotWritable ?? 'Nothing is being saved'}. ${STAYS_IN_MEMORY}`);
    if (saved) this.putOnBench(saved);
    else this.live.startAtPrompt();
    if (news.length > 0) this.live.notify('error', news.join(' '));
  }

  /** For as long as the process lasts. A fault of this program's goes to `onFault`, and saving goes on. */
  async keepSaving(onFault: (error: unknown) => void): Promise<never> {
    for (;;) await Promise.all([this.save().catch(onFault), setTimeout(SAVE_EVERY_MS)]);
  }

  /** True once the bench is on disk as it is now. The user is told when saving stops working, and starts again. */
  save(): Promise<boolean> {
    return this.inTurn(async () => {
      const { slot, watcher, live } = this;
      if (slot === null) return false;
      const snapshot = this.snapshot();
      if (watcher.isSaved(snapshot)) return true;
      try {
        await slot.write(await encodeBench(slot.current, snapshot.saved));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (error.message !== this.failure) live.notify('error', `${error.message}. ${STAYS_IN_MEMORY}`);
        this.failure = error.message;
        return false;
      }
      watcher.noteSaved(snapshot);
      if (this.failure !== null) live.notify('done', 'Your work is being saved again.');
      this.failure = null;
      return true;
    });
  }

  /** Keeps the present bench in a file of its own, and gives the path. Undefined if that cannot be done. */
  keepAside(): Promise<string | undefined> {
    return this.inTurn(async () => {
      try {
        return await this.slot?.keepReplaced(await encodeBench(this.slot.current, this.snapshot().saved));
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    });
  }

  snapshot(): Snapshot {
    const { live, monitor } = this;
    catchUpKit(live.bench);
    return { saved: { factoryMonitor: monitor.digest, state: live.save() }, isIdle: live.bench.isIdle };
  }

  putOnBench({ factoryMonitor, state }: SavedBench): void {
    this.monitor.digest = factoryMonitor;
    resume(this.live, state);
    this.updateMonitor();
    if (this.monitor.isOutdated)
      this.live.notify('done', "This version's monitor will be fitted when you next start the monitor.");
  }

  /** The workbench keeps its source. */
  putNewOnBench(): void {
    const { live } = this;
    const bench = newBench();
    const state = { ...live.save(), bench: bench.save(), isStopped: false };
    this.putOnBench({ factoryMonitor: new FactoryMonitor(bench).digest, state });
    live.startAtPrompt();
  }

  /** Other work that has been opened is not spoken of again. Its file is kept under another name. */
  noteOpened(path: string): void {
    const { otherWork, slot } = this;
    if (slot === null || otherWork?.newest === undefined || resolve(path) !== resolve(otherWork.newest))
      return;
    this.otherWork = null;
    otherWork.retire();
  }

  private findOtherWork(slot: SaveSlot): string[] {
    if (slot.newest === undefined) return [];
    this.otherWork = slot;
    return [
      `Work that you did while the main save could not be read is in ${slot.newest}. File › Open Bench… opens it, and keeps this bench too. Remove that file if you do not want it.`,
    ];
  }

  private updateMonitor(): void {
    if (!this.monitor.updateIfUnused()) return;
    this.live.debug.timeline.forget();
    this.live.notify('done', "The monitor's PROMs now hold this version's monitor.");
  }

  private inTurn<Result>(write: () => Promise<Result>): Promise<Result> {
    const result = this.lastWrite.then(write);
    this.lastWrite = result.catch(() => undefined);
    return result;
  }
}

// Keeps a live bench on disk, and brings it back at the next launch.

import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../../formats/input-error';
import type { LiveBench } from '../live-bench';
import { newBench } from '../new-bench';
import { encodeBench, FORMAT_VERSION, type SavedBench } from './bench-file';
import { ChangeWatcher, type Snapshot } from './change-watcher';
import { FactoryMonitors } from './factory-monitor';
import { releaseSwitches } from '../release-switches';
import { settleCarriedKits } from './carried-kits';
import { SaveSlot } from './save-slot';
import { NOTHING_UNKNOWN } from './saved-machines';

/** A change waits at most this long for a save to begin, which leaves it over a second to reach the disk. */
export const SAVE_EVERY_MS = 750;

/** Each format has a slot that takes the work while the main one holds a save that cannot be read. The latest is first. */
const SPARE_SLOTS = Array.from(
  { length: FORMAT_VERSION },
  (_, age) => `bench-format-${FORMAT_VERSION - age}`,
);
const SLOT_NAMES = ['bench', SPARE_SLOTS[0]];
const STAYS_IN_MEMORY = 'Your work stays in memory, and File › Save Bench As… can put it elsewhere.';

export class SavedWork {
  private readonly monitors: FactoryMonitors;
  private unknown = NOTHING_UNKNOWN;
  private readonly watcher = new ChangeWatcher();
  /** Null if there is none that may be written. */
  private slot: SaveSlot | null = null;
  /** Work from a launch that could not read the main save, until the user has opened it. */
  private otherWork: SaveSlot[] = [];
  private failure: string | null = null;
  private lastWrite: Promise<unknown> = Promise.resolve();

  /** The bench must be new. */
  constructor(private readonly live: LiveBench) {
    this.monitors = new FactoryMonitors(live.bench);
    live.control.afterCommand = () => this.updateMonitor();
  }

  /** Puts back the folder's bench, or starts the monitor. With `whyNotWritable`, nothing is ever saved there. */
  open(folder: string, whyNotWritable?: string): void {
    const news: string[] = [];
    let saved: SavedBench | undefined;
    for (const [index, name] of SLOT_NAMES.entries()) {
      const slot = new SaveSlot(folder, name);
      try {
        saved = slot.read((item) => news.push(item));
        for (const older of index > 0 ? SPARE_SLOTS.slice(1) : [])
          saved ??= new SaveSlot(folder, older).read((item) => news.push(item));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        news.push(`${error.message}. It is left untouched.`);
        continue;
      }
      if (whyNotWritable === undefined) this.slot = slot;
      if (this.slot && index > 0) news.push(`Meanwhile your work is kept in ${slot.current}.`);
      if (index === 0) news.push(...this.findOtherWork(folder));
      break;
    }
    if (this.slot === null) news.push(`${whyNotWritable ?? 'Nothing is being saved'}. ${STAYS_IN_MEMORY}`);
    if (saved) this.putOnBench(saved);
    else this.live.control.startAtPrompt();
    if (news.length > 0) this.live.control.notify('error', news.join(' '));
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
        if (error.message !== this.failure)
          live.control.notify('error', `${error.message}. ${STAYS_IN_MEMORY}`);
        this.failure = error.message;
        return false;
      }
      watcher.noteSaved(snapshot);
      if (this.failure !== null) live.control.notify('done', 'Your work is being saved again.');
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
    const { live, monitors, unknown } = this;
    // A file must not start with a machine far behind.
    live.bench.catchUp();
    return {
      saved: { factoryMonitors: monitors.state, state: live.save(), unknown },
      isIdle: live.bench.isIdle,
    };
  }

  putOnBench({ factoryMonitors, state, unknown }: SavedBench): void {
    const { live, monitors } = this;
    this.unknown = unknown;
    live.restore(state);
    monitors.restore(factoryMonitors);
    // That a machine only repeats itself is worked out again, and never trusted from a file.
    for (const machine of live.bench.allMachines) machine.forgetShortcuts?.();
    live.debug.timeline.forget();
    releaseSwitches(live.control);
    settleCarriedKits(live.control);
    this.updateMonitor();
    if (monitors.isOutdated)
      live.control.notify('done', "This version's monitor will be fitted when you next start the monitor.");
  }

  /** The workbench keeps its source. */
  putNewOnBench(): void {
    const { live } = this;
    const bench = newBench();
    const state = { ...live.save(), bench: bench.save(), isStopped: false };
    this.putOnBench({ factoryMonitors: new FactoryMonitors(bench).state, state, unknown: NOTHING_UNKNOWN });
    live.control.startAtPrompt();
  }

  /** Other work that has been opened is not spoken of again. Its file is kept under another name. */
  noteOpened(path: string): void {
    const opened = this.otherWork.find(
      ({ newest }) => newest !== undefined && resolve(newest) === resolve(path),
    );
    if (this.slot !== null) opened?.retire();
  }

  private findOtherWork(folder: string): string[] {
    this.otherWork = SPARE_SLOTS.map((name) => new SaveSlot(folder, name)).filter(
      ({ newest }) => newest !== undefined,
    );
    return this.otherWork.map(
      ({ newest }) =>
        `Work that you did while the main save could not be read is in ${newest}. File › Open Bench… opens it, and keeps this bench too. Remove that file if you do not want it.`,
    );
  }

  private updateMonitor(): void {
    if (!this.monitors.updateIfUnused()) return;
    this.live.debug.timeline.forget();
    this.live.control.notify('done', "The monitor's PROMs now hold this version's monitor.");
  }

  private inTurn<Result>(write: () => Promise<Result>): Promise<Result> {
    const result = this.lastWrite.then(write);
    this.lastWrite = result.catch(() => undefined);
    return result;
  }
}

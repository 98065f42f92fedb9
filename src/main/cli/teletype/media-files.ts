// Keeps the chip in the socket and the tapes in the punches in step with their files.

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Bench } from '../../emulator/bench';
import type { Station } from '../../emulator/commands';
import { PUNCH_ROLL_FRAMES } from '../../emulator/teletype/tape';
import { readChipFile, writeChipFile } from '../../formats/chip-file';
import { fileError } from '../../formats/input-error';
import { checkWritable, readInputFile, writeOutputFile } from '../../host/files';
import { identityOf } from '../output-files';

const SAVE_EVERY_MS = 250;

const WRITERS = {
  socket: 'the chip in the socket',
  teletype: "the tape in the teletype's punch",
  fast: 'the tape in the fast punch',
};
type Writer = keyof typeof WRITERS;

export class MediaFiles {
  private prom: { readonly path: string; savedCells: Uint8Array | undefined } | null = null;
  private readonly punches = new Map<Station, { readonly path: string; savedFrames: number }>();
  private lastSaveMs = performance.now();

  constructor(private readonly bench: Bench) {}

  changeProm(path: string | null): void {
    const { bench } = this;
    if (path !== null) this.refuseShared(path, 'socket');
    const cells = path !== null && existsSync(path) ? readChipFile(path, readInputFile(path)) : undefined;
    if (path !== null && cells === undefined) checkWritable(path);
    this.save();
    const fitted = bench.chips.find({ in: 'programmer' });
    if (fitted) bench.perform({ type: 'discardChip', id: fitted.id });
    if (path !== null)
      bench.perform({ type: 'addChip', place: { in: 'programmer' }, label: basename(path), cells });
    bench.perform({ type: 'setSwitch', name: 'PRGM PROM PWR', on: path !== null });
    this.prom = path === null ? null : { path, savedCells: this.promCells };
  }

  /** Tears off what is in that punch, and starts a new tape if there is a path for it. */
  changePunch(station: Station, path: string | null): void {
    if (path !== null) {
      this.refuseShared(path, station);
      checkWritable(path);
    }
    const previous = this.punches.get(station);
    const frames = this.bench.punch(station).tearOff();
    this.punches.delete(station);
    if (previous && (frames.length === 0 || frames.length !== previous.savedFrames))
      writeOutputFile(previous.path, frames);
    if (path !== null) this.punches.set(station, { path, savedFrames: 0 });
    if (station === 'teletype') this.bench.perform({ type: 'setPunch', on: path !== null });
  }

  saveNowAndThen(): void {
    if (performance.now() - this.lastSaveMs >= SAVE_EVERY_MS) this.save();
  }

  /** Writes only what has changed. */
  save(): void {
    const { prom, promCells } = this;
    if (prom !== null && promCells !== undefined && promCells !== prom.savedCells) {
      prom.savedCells = promCells;
      writeOutputFile(prom.path, writeChipFile(prom.path, promCells));
    }
    for (const [station, file] of this.punches) {
      const { frames, isOutOfTape } = this.bench.punch(station);
      if (frames.length === file.savedFrames) continue;
      file.savedFrames = frames.length;
      writeOutputFile(file.path, frames);
      if (isOutOfTape)
        throw fileError(file.path, `the punch ran out of tape after ${PUNCH_ROLL_FRAMES} frames`);
    }
    this.lastSaveMs = performance.now();
  }

  /** At the end of a good run, a tape on which nothing was punched is still a tape. */
  finish(): void {
    this.save();
    for (const station of [...this.punches.keys()]) this.changePunch(station, null);
  }

  /** Two devices that saved to one file would wipe out each other's work. */
  private refuseShared(path: string, writer: Writer): void {
    const files = [...this.punches, ['socket', this.prom] as const];
    for (const [other, file] of files)
      if (other !== writer && file && identityOf(file.path) === identityOf(path))
        throw fileError(path, `it is already the file of ${WRITERS[other]}`);
  }

  private get promCells(): Uint8Array | undefined {
    return this.bench.chips.chipAt({ in: 'programmer' })?.cells;
  }
}

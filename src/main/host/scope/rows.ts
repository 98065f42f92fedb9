// Which of a machine's signals the scope shows, and the picture of each.

import type { ScopePicture, ScopeRow, ScopeView } from '../../../preload/protocol';
import type { Recording, Signal } from '../../emulator/scope/recording';
import { SerialDecoder } from '../../emulator/scope/serial-decoder';
import { Track } from '../../emulator/scope/track';
import { InputError } from '../../formats/input-error';
import type { Stretch } from './viewport';

const LEAST_COLUMNS_OF_CHARACTER = 3;
/** So that there is something to look at before anything has moved. */
const SHOWN_AT_REST = 2;

export class Rows {
  /** The user's word stands over whether a signal has moved. */
  private readonly chosen = new Map<number, boolean>();
  private readonly moved = new Set<number>();
  private readonly bauds: (number | null)[];
  private readonly decoders = new WeakMap<Track, SerialDecoder>();

  constructor(readonly signals: readonly Signal[]) {
    this.bauds = signals.map(({ baud }) => baud);
  }

  get shown(): number[] {
    const { signals, moved, chosen } = this;
    const whole = [...signals.keys()].filter((signal) => !signals[signal].isBitOfPort);
    const unasked = moved.size > 0 ? moved : new Set(whole.slice(0, SHOWN_AT_REST));
    return [...signals.keys()].filter((signal) => chosen.get(signal) ?? unasked.has(signal));
  }

  named(signal: number): Signal {
    const found = this.signals.at(signal);
    if (found === undefined) throw new InputError(`this machine has no signal ${signal}`);
    return found;
  }

  show(signals: readonly number[], on: boolean): void {
    signals.forEach((signal) => this.named(signal));
    for (const signal of signals) this.chosen.set(signal, on);
  }

  decode(signal: number, baud: number | null): void {
    const { name, bits } = this.named(signal);
    if (bits > 1) throw new InputError(`${name} is ${bits} pins: show its bits, and decode one of those`);
    this.bauds[signal] = baud;
  }

  noteMoves({ tracks }: Recording): void {
    for (const [signal, { length }] of tracks.entries())
      if (length > 0 && !this.signals[signal].isBitOfPort) this.moved.add(signal);
  }

  draw(
    recording: Recording | null,
    { from, to }: Stretch,
    columns: number,
    cursors: ScopeView['cursors'],
  ): ScopePicture {
    const clipped = (time: number): number => Math.min(to, Math.max(from, time));
    const [recordedFrom, recordedTo] = [clipped(recording?.from ?? to), clipped(recording?.to ?? to)];
    const rows = this.shown.map((signal): ScopeRow => {
      const track = recording?.tracks[signal] ?? new Track();
      const baud = this.bauds[signal];
      const valueAt = (time: number | null): number | null =>
        recording && time !== null && time >= recording.from && time <= recording.to
          ? track.valueAt(time)
          : null;
      const most = columns / LEAST_COLUMNS_OF_CHARACTER;
      return {
        signal,
        ...track.reduced(recordedFrom, recordedTo, (to - from) / columns),
        baud,
        characters:
          recording && baud !== null
            ? this.decoderOf(track, baud).between(recordedFrom, recordedTo, recording.to, most)
            : [],
        atCursors: { A: valueAt(cursors.A), B: valueAt(cursors.B) },
      };
    });
    const isOverfull = recording !== null && recording.isOverfull && recordedFrom > from;
    return { from, to, recordedFrom, recordedTo, isOverfull, rows };
  }

  private decoderOf(track: Track, baud: number): SerialDecoder {
    const known = this.decoders.get(track);
    if (known?.baud === baud) return known;
    const decoder = new SerialDecoder(track, baud);
    this.decoders.set(track, decoder);
    return decoder;
  }
}

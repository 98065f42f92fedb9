// Reads characters off a track as a UART would: from a falling edge, a sample in the middle of each bit.

import type { SerialCharacter } from '../../../preload/protocol';
import { TICKS_PER_SECOND } from '../bench/scheduler';
import type { Track } from './track';

const DATA_BITS = 8;
const STOP_BIT = DATA_BITS + 1;
const MOST_KEPT = 200_000;

export class SerialDecoder {
  private readonly characters: SerialCharacter[] = [];
  /** A start bit is looked for after this. */
  private readTo = -Infinity;

  constructor(
    private readonly track: Track,
    readonly baud: number,
  ) {}

  /** Those that touch the stretch, or null if they are more than `most`. The track is whole up to `recordedTo`. */
  between(from: number, to: number, recordedTo: number, most: number): SerialCharacter[] | null {
    this.readUpTo(recordedTo);
    const first = this.firstWhere((character) => character.to > from);
    const end = this.firstWhere((character) => character.from >= to);
    return end - first > most ? null : this.characters.slice(first, end);
  }

  private firstWhere(holds: (character: SerialCharacter) => boolean): number {
    let [low, high] = [0, this.characters.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.characters[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private readUpTo(time: number): void {
    const { track, characters } = this;
    const bitTicks = TICKS_PER_SECOND / this.baud;
    for (let edge; (edge = track.firstAfter(this.readTo)) < track.length;) {
      const from = track.timeOf(edge);
      // The last tick before the middle, since a UART's BREAK is drawn only as far as that.
      const middleOf = (bit: number): number => from + Math.round((bit + 0.5) * bitTicks) - 1;
      if (middleOf(STOP_BIT) > time) break;
      if (track.valueOf(edge) !== 0 || track.valueOf(edge - 1) !== 1) this.readTo = from;
      else if (track.valueAt(middleOf(0)) !== 0) this.readTo = middleOf(0);
      else {
        let byte = 0;
        for (let bit = 0; bit < DATA_BITS; bit++) byte |= (track.valueAt(middleOf(bit + 1)) & 1) << bit;
        this.readTo = middleOf(STOP_BIT);
        const to = from + Math.round((STOP_BIT + 1) * bitTicks);
        characters.push({ from, to, byte, hasFramingError: track.valueAt(this.readTo) !== 1 });
      }
    }
    if (characters.length > MOST_KEPT) characters.splice(0, characters.length - MOST_KEPT / 2);
  }
}

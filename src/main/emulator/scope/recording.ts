// What a machine's pins did over one stretch of time: a track for each signal.

import { type ScopeSignal, UNKNOWN_LEVEL } from '../../../preload/protocol';
import { TICKS_PER_SECOND } from '../bench/scheduler';
import { BREAK } from '../chips/uart';
import type { Cause, LineFrame, Pin, UartPin } from './pins';
import { Track } from './track';

/** Of all tracks together, at eleven bytes each. Beyond it the oldest go. */
export const MOST_EDGES = 1_000_000;
const STOP_BIT = 9;

export interface Signal extends ScopeSignal {
  readonly baud: number | null;
}

export function signalsOf(pins: readonly Pin[]): Signal[] {
  return pins.flatMap(({ name, note = '', bits, baud = null }) => [
    { name, note, bits, baud, isBitOfPort: false },
    ...Array.from({ length: bits > 1 ? bits : 0 }, (_, bit) => ({
      name: `${name} bit ${bit}`,
      note: '',
      bits: 1,
      baud: null,
      isBitOfPort: true,
    })),
  ]);
}

function startOfBit({ startedAt }: LineFrame, baud: number, bit: number): number {
  return startedAt + Math.round((bit * TICKS_PER_SECOND) / baud);
}

function levelOfBit({ byte }: LineFrame, bit: number): number {
  if (byte === BREAK) return 0;
  return bit >= STOP_BIT ? 1 : ((byte << 1) >> bit) & 1;
}

function levelAt(frame: LineFrame | null, baud: number, time: number): number {
  if (frame === null || time < frame.startedAt) return 1;
  let bit = 0;
  while (bit < STOP_BIT && startOfBit(frame, baud, bit + 1) <= time) bit++;
  return levelOfBit(frame, bit);
}

function bitOf(value: number, bit: number): number {
  return value === UNKNOWN_LEVEL ? value : (value >> bit) & 1;
}

interface LevelChannel {
  readonly read: () => number;
  readonly isExternal: boolean;
  readonly track: Track;
  readonly bitTracks: readonly Track[];
  value: number;
}

interface UartChannel {
  readonly pin: UartPin;
  readonly track: Track;
  frame: LineFrame | null;
}

export class Recording {
  /** In the order of `signalsOf`. */
  readonly tracks: readonly Track[];
  to: number;
  /** Its beginning has been dropped to make room. */
  isOverfull = false;
  private readonly levels: LevelChannel[] = [];
  private readonly uarts: UartChannel[] = [];

  constructor(
    pins: readonly Pin[],
    public from: number,
  ) {
    this.to = from;
    this.tracks = pins.flatMap((pin) => {
      if ('frame' in pin) {
        const frame = pin.frame();
        const track = new Track(levelAt(frame, pin.baud, from));
        this.uarts.push({ pin, track, frame });
        return [track];
      }
      const { read, bits, isExternal = false } = pin;
      const value = read();
      const track = new Track(value);
      const bitTracks = Array.from({ length: bits > 1 ? bits : 0 }, (_, bit) => new Track(bitOf(value, bit)));
      this.levels.push({ read, isExternal, track, bitTracks, value });
      return [track, ...bitTracks];
    });
  }

  get edges(): number {
    return this.tracks.reduce((sum, { length }) => sum + length, 0);
  }

  /** A timer that falls within an instruction fires after it, and time must not run backwards here. */
  sample(moment: number, cause: Cause): void {
    const at = Math.max(moment, this.to);
    for (const channel of this.uarts) {
      const frame = channel.pin.frame();
      if (frame === null && channel.frame === null) continue;
      this.drawFrameUpTo(channel, at);
      channel.frame = frame;
      channel.track.set(at, levelAt(frame, channel.pin.baud, at), cause);
    }
    for (const channel of this.levels) {
      const value = channel.read();
      if (value === channel.value) continue;
      const { track, bitTracks, isExternal, value: before } = channel;
      const by = isExternal && cause === 'instruction' ? 'device' : cause;
      channel.value = value;
      track.set(at, value, by);
      for (let bit = 0; bit < bitTracks.length; bit++)
        if (bitOf(value, bit) !== bitOf(before, bit)) bitTracks[bit].set(at, bitOf(value, bit), by);
    }
    this.to = at;
  }

  makeRoom(): void {
    while (this.edges > MOST_EDGES) {
      const fullest = this.tracks.reduce((a, b) => (b.length > a.length ? b : a));
      this.from = fullest.timeOf(fullest.length >> 2);
      this.isOverfull = true;
      for (const track of this.tracks) track.dropUpTo(this.from);
    }
  }

  private drawFrameUpTo({ pin: { baud }, frame, track }: UartChannel, time: number): void {
    if (frame === null) return;
    for (let bit = 0; bit <= STOP_BIT; bit++) {
      const at = startOfBit(frame, baud, bit);
      if (at > this.to && at <= time) track.set(at, levelOfBit(frame, bit), 'device');
    }
  }
}

import type { TapeView } from '../../../preload/protocol';
import type { TapePunch, TapeTransport } from '../../emulator/bench/teletype/tape';

const FRAMES_EITHER_SIDE = 96;

function tapeView(name: string, frames: Uint8Array, position: number): TapeView {
  const nearbyStart = Math.max(0, position - FRAMES_EITHER_SIDE);
  const nearby = frames.slice(nearbyStart, position + FRAMES_EITHER_SIDE);
  return { name, length: frames.length, position, nearby, nearbyStart };
}

export function readerView({ loaded: { tape, position } }: TapeTransport): TapeView | null {
  return tape && tapeView(tape.name, tape.frames, position);
}

export function punchView({ frames, position, isOutOfTape }: TapePunch): TapeView {
  return tapeView(isOutOfTape ? 'Out of tape' : '', frames, position);
}

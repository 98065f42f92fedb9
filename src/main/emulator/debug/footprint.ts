// About how much memory it takes to remember things, so that what remembers them can be bounded.

import type { BenchState } from '../bench/bench-state';
import type { PaperState } from '../bench/teletype/paper';
import type { PunchState } from '../bench/teletype/tape';

const OBJECT_BYTES = 64;
const POINTER_BYTES = 8;
const PAPER_LINE_BYTES = 160;

/** Of plain data, such as a command. */
export function bytesOf(value: unknown): number {
  if (value instanceof Uint8Array) return OBJECT_BYTES + value.length;
  if (typeof value === 'string') return 2 * value.length;
  if (typeof value !== 'object' || value === null) return POINTER_BYTES;
  return Object.values(value).reduce((sum: number, part) => sum + bytesOf(part), OBJECT_BYTES);
}

/** What `state` holds that `before` does not share with it. Tapes, chips and keys are counted in their commands. */
export function bytesAddedBy(state: BenchState, before: BenchState): number {
  return (
    unsharedBytes(state.machines, before.machines) +
    paperBytes(state.teletype.paper, before.teletype.paper) +
    paperBytes(state.crt.paper, before.crt.paper) +
    punchBytes(state.teletype.punch, before.teletype.punch) +
    punchBytes(state.fast.punch, before.fast.punch) +
    bytesOf(state.shelf.tapes.filter(({ id }) => id >= before.shelf.nextId))
  );
}

function unsharedBytes(value: unknown, before: unknown): number {
  if (typeof value !== 'object' || value === null || value === before) return POINTER_BYTES;
  if (value instanceof Uint8Array) return bytesOf(value);
  let bytes = OBJECT_BYTES;
  for (const key in value)
    bytes += unsharedBytes(
      (value as Record<string, unknown>)[key],
      (before as Record<string, unknown> | undefined)?.[key],
    );
  return bytes;
}

function paperBytes({ firstLine, lines }: PaperState, before: PaperState): number {
  const printed = firstLine + lines.length - (before.firstLine + before.lines.length);
  return POINTER_BYTES * lines.length + PAPER_LINE_BYTES * Math.max(0, Math.min(printed, lines.length));
}

function punchBytes({ frames }: PunchState, before: PunchState): number {
  return frames.buffer === before.frames.buffer ? 0 : frames.buffer.byteLength;
}

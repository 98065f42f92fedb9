// About how much memory it takes to remember things, so that what remembers them can be bounded.

import type { BenchState } from '../bench/bench';
import type { PaperState } from '../bench/teletype/paper';
import type { PunchState } from '../bench/teletype/tape';

const OBJECT_BYTES = 64;
const POINTER_BYTES = 8;
const PAPER_LINE_BYTES = 160;
/** The registers and small parts of every machine. */
const SMALL_PARTS_BYTES = 32_768;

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
    SMALL_PARTS_BYTES +
    state.intellec.memory.ram.length +
    paperBytes(state.teletype.paper, before.teletype.paper) +
    paperBytes(state.crt.paper, before.crt.paper) +
    punchBytes(state.teletype.punch, before.teletype.punch) +
    punchBytes(state.intellec.io.fastTape.punch, before.intellec.io.fastTape.punch) +
    bytesOf(state.shelf.tapes.filter(({ id }) => id >= before.shelf.nextId))
  );
}

function paperBytes({ firstLine, lines }: PaperState, before: PaperState): number {
  const printed = firstLine + lines.length - (before.firstLine + before.lines.length);
  return POINTER_BYTES * lines.length + PAPER_LINE_BYTES * Math.max(0, Math.min(printed, lines.length));
}

function punchBytes({ frames }: PunchState, before: PunchState): number {
  return frames.buffer === before.frames.buffer ? 0 : frames.buffer.byteLength;
}

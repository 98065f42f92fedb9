// The saved state of the teletype, the CRT, and the readers and punches.

import { z } from 'zod';
import { CRT_COLUMNS, type CrtState } from '../../../emulator/bench/teletype/crt';
import type { KeyboardState } from '../../../emulator/bench/teletype/keyboard';
import {
  PAPER_COLUMNS,
  PAPER_LINES,
  type PaperLine,
  type PaperState,
} from '../../../emulator/bench/teletype/paper';
import type { PunchState, Tape, TransportState } from '../../../emulator/bench/teletype/tape';
import type { TeletypeControls, TeletypeState } from '../../../emulator/bench/teletype/teletype';
import { anyBytes, byte, count, flag, label, longList, stateOf, total } from './values';

/** As many as the type wheel has glyphs. */
const MOST_LAYERS = 64;

function paper(columns: number): z.ZodType<PaperState> {
  // The window draws these on a terminal, which would obey a control code.
  const ink = new RegExp(`^[ -~]{0,${columns}}$`);
  // A line never changes, and a long roll is saved again and again.
  const passed = new WeakSet<object>();
  const isLine = (line: unknown): line is PaperLine => {
    if (!Array.isArray(line) || line.length > MOST_LAYERS) return false;
    if (passed.has(line)) return true;
    if (!line.every((layer) => typeof layer === 'string' && ink.test(layer))) return false;
    passed.add(line);
    return true;
  };
  return stateOf<PaperState>({
    firstLine: total,
    lines: longList(isLine, { least: 1, most: 2 * PAPER_LINES, of: 'lines of printable text' }),
    column: count.max(columns),
    strikes: total,
    returns: total,
    bells: total,
  });
}

const keyboard = stateOf<KeyboardState>({
  queue: z.array(
    stateOf<KeyboardState['queue'][number]>({
      codes: z.string().refine((codes) => codes !== '' && !/[^\0-\xff]/.test(codes), 'expected key codes'),
      pace: z.enum(['typed', 'pasted']),
    }),
  ),
  sent: count,
  breakPressed: flag,
  patienceTicks: total.positive(),
}).refine(({ queue, sent }) => sent < (queue.at(0)?.codes.length ?? 1), 'more keys are sent than were typed');

export const reader = stateOf<TransportState>({
  tape: stateOf<Tape>({ name: label, frames: anyBytes }).nullable(),
  position: count,
  framesRead: total,
}).refine(({ tape, position }) => position <= (tape?.frames.length ?? 0), 'it is past the end of its tape');

export const punch = stateOf<PunchState>({ frames: anyBytes, position: count, framesPunched: total }).refine(
  ({ frames, position }) => position <= frames.length,
  'it is past the end of its tape',
);

export const teletype = stateOf<TeletypeState>({
  controls: stateOf<TeletypeControls>({
    mode: z.enum(['LINE', 'OFF', 'LOCAL']),
    readerLever: z.enum(['START', 'STOP', 'FREE']),
    punchOn: flag,
  }),
  mechanism: stateOf<TeletypeState['mechanism']>({
    relayClosed: flag,
    readerTripped: flag,
    localFrame: byte.nullable(),
  }),
  paper: paper(PAPER_COLUMNS),
  keyboard,
  reader,
  punch,
});

export const crt = stateOf<CrtState>({ paper: paper(CRT_COLUMNS), keyboard });

// Commands that bring back what was thrown away, erased or torn off. Only the host gives them.

import type { MachineName, PaperLine, Station, TerminalName } from '../../../preload/protocol';
import { InputError } from '../../formats/input-error';
import type { ReturningChip } from './chip-box';
import type { BenchParts } from './parts';
import type { ShelvedTape } from './tape-shelf';
import { PUNCH_ROLL_FRAMES } from './teletype/tape';

export type Lost =
  | { readonly kind: 'chip'; readonly chip: ReturningChip }
  | { readonly kind: 'shelvedTape'; readonly tape: ShelvedTape }
  | { readonly kind: 'punchedTape'; readonly punch: Station; readonly tape: ShelvedTape }
  | { readonly kind: 'paper'; readonly terminal: TerminalName; readonly lines: readonly PaperLine[] }
  | { readonly kind: 'ofMachine'; readonly machine: MachineName; readonly lost: unknown };

export interface PutBackCommand {
  readonly type: 'putBack';
  readonly lost: Lost;
}

export function putBack(bench: BenchParts, lost: Lost): void {
  switch (lost.kind) {
    case 'chip':
      return bench.chips.putBack(lost.chip);
    case 'shelvedTape':
      return bench.shelf.putBack(lost.tape);
    case 'punchedTape':
      return rejoinTape(bench, lost.punch, lost.tape);
    case 'paper':
      return bench.terminal(lost.terminal).paper.rejoin(lost.lines);
    case 'ofMachine':
      return bench.machine(lost.machine).putBack?.(lost.lost);
  }
}

/** It goes ahead of whatever has been punched since. */
function rejoinTape(bench: BenchParts, station: Station, tape: ShelvedTape): void {
  const punch = bench.punch(station);
  const since = punch.save();
  const frames = new Uint8Array(tape.frames.length + since.frames.length);
  if (frames.length > PUNCH_ROLL_FRAMES)
    throw new InputError(`the punch has no room for ${tape.name}, so it stays on the shelf`);
  frames.set(tape.frames);
  frames.set(since.frames, tape.frames.length);
  punch.restore({ ...since, frames, position: tape.frames.length + since.position });
  bench.shelf.discard(tape.id);
}

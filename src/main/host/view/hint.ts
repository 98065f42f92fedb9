// A hint on why the machine does not respond.

import { PROGRAMMER } from '../../../preload/protocol';
import type { BenchControl } from '../bench-control';
import { lacksMonitor } from '../monitor-chips';

/** The first cause that the user would have to put right, or null if all is well. */
export function hintFor({ bench, debug }: BenchControl, isLessonAtPanel: boolean): string | null {
  const { teletype, computer } = bench;
  const { mode, readerLever } = teletype.controls;
  if (debug.stop !== null) return 'The debugger has stopped the whole bench. F5 continues.';
  if (mode === 'OFF') return 'The teletype is off. Turn its knob to LINE.';
  if (mode === 'LOCAL') return 'The teletype is in LOCAL, so the computer cannot hear it. LINE connects it.';
  if (bench.cables.teletype.machine === bench.kit)
    return 'The teletype is plugged into the kit. Switch the kit off to get the monitor back.';
  if (isLessonAtPanel) return null;
  const ownHint = computer.hint?.(lacksMonitor(bench, computer.name));
  if (ownHint) return ownHint;
  if (readerLever !== 'START' && teletype.reader.hasFrame)
    return `The reader is at ${readerLever}. Move it to START to read the tape.`;
  const { programmer } = computer;
  if (programmer?.hasPower() === false && bench.chips.chipAt(PROGRAMMER)?.isBlank)
    return `${programmer.powerSwitch} is off, so the chip can be read but not burned.`;
  return null;
}

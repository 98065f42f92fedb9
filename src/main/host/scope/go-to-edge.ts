// From an edge back to what made it.

import { basename } from 'node:path';
import { type MachineName, UNKNOWN_LEVEL } from '../../../preload/protocol';
import { finish } from '../../emulator/debug/look-back';
import type { Signal } from '../../emulator/scope/recording';
import type { Track } from '../../emulator/scope/track';
import { hexNumber, hexWord } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import type { BenchControl } from '../bench-control';

/** What the scope needs of the bench's control. */
export type DebugControl = Pick<BenchControl, 'bench' | 'debug' | 'interruptDebugging'>;

/** What going back needs of the workbench. */
export interface SourceDebugger {
  readonly debugPane: { switchTo(machine: MachineName): void };
  followMachine(): void;
}

export interface Edge {
  readonly machine: MachineName;
  readonly signal: Signal;
  readonly track: Track;
  readonly index: number;
}

function changeOf({ signal: { name, bits }, track, index }: Edge): string {
  const value = track.valueOf(index);
  if (bits > 1 || track.valueOf(index - 1) === UNKNOWN_LEVEL) return `${name} became ${hexNumber(value)}`;
  return `${name} ${value === 1 ? 'rose' : 'fell'}`;
}

/** Gives a sentence on the edge. Only for one that an instruction made is the bench stopped and wound back. */
export function goToEdge(control: DebugControl, workbench: SourceDebugger, edge: Edge): string {
  const { debug, bench } = control;
  const { timeline } = debug;
  const { track, index, machine } = edge;
  const [at, cause] = [track.timeOf(index), track.causeOf(index)];
  if (cause !== 'instruction')
    return `${changeOf(edge)}: ${cause === 'device' ? 'a device' : 'the operator'} did that, not an instruction.`;
  if (at <= timeline.earliest)
    throw new InputError('that edge is no longer in the history, so the bench cannot go back to it');

  control.interruptDebugging();
  debug.pause();
  workbench.debugPane.switchTo(machine);
  // The edge is at the instruction's end, which for the very last one is still to come.
  debug.goBackTo(Math.min(at, timeline.present?.at ?? bench.now));
  finish(debug.stepBack('instruction'));
  if (debug.stop?.reason === 'startOfHistory')
    return `${changeOf(edge)}: the instruction began just before the history does. Stopped at the history's start.`;
  workbench.followMachine();

  const { processor, program } = debug.target;
  const { text } = processor.disassemble(processor.pc, program.nameOf);
  const place = program.placeOf(processor.pc);
  const line = place ? `, ${basename(place.file)} line ${place.line}` : '';
  return `${changeOf(edge)}: ${text.replace(/\s+/g, ' ')} at ${hexWord(processor.pc)}H${line}. Stopped just before it.`;
}

// Where a step ends.

import type { StepKind } from '../../../preload/protocol';
import type { Processor } from '../cpus/processor';
import type { ProgramMap } from './program-map';

/** Asked after every instruction. `inCall` says that the CPU is away in other code, where an idle loop cannot meet it. */
export type Goal = (processor: Processor) => 'met' | 'inCall' | 'notYet';

/** By line, a step runs on through code that has no source. Begun in such code, it goes by instruction. */
export function stepGoal(kind: StepKind, from: Processor, lines?: ProgramMap): Goal {
  const byLine = lines?.placeOf(from.pc) !== undefined;
  let level = from.stack.mark('here');
  let awaited = kind === 'out' ? from.stack.mark('caller') : null;
  return (processor) => {
    if (awaited === null && kind === 'over' && processor.lastFlow === 'call') awaited = level;
    else if (awaited !== null && processor.lastFlow === 'return' && processor.stack.hasUnwoundTo(awaited))
      awaited = null;
    if (awaited !== null) return 'inCall';
    level = processor.stack.mark('here');
    if (kind === 'out' || !byLine || lines.startsLine(processor.pc)) return 'met';
    return lines.placeOf(processor.pc) === undefined ? 'inCall' : 'notYet';
  };
}

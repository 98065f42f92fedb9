// What a breakpoint looks for. Watching alters no memory, so it works in PROM too.

import type { AccessKind } from '../../../preload/protocol';
import type { Processor } from '../cpus/processor';

export interface Watch {
  /** `reached` is met just before an instruction in the range runs; the others, just after the one that did it. */
  readonly on: 'reached' | 'executed' | AccessKind;
  readonly low: number;
  readonly high: number;
  /** Asked at the moment that the rest is met. */
  readonly condition?: (processor: Processor) => boolean;
}

export type Moment = 'before' | 'after';

/** Leaves the condition aside. */
export function isTouched({ on, low, high }: Watch, processor: Processor, moment: Moment): boolean {
  if ((on === 'reached') !== (moment === 'before')) return false;
  if (on !== 'reached' && on !== 'executed') return processor.lastTouched(on, low, high);
  const address = on === 'reached' ? processor.pc : processor.lastAddress;
  return address >= low && address <= high;
}

// What a breakpoint looks for. Watching alters no memory, so it works in PROM too.

import type { Processor, WatchedRange } from '../cpus/processor';

export interface Watch extends WatchedRange {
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

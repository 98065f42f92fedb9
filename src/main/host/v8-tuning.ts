// Settings of the JavaScript engine that speed and memory depend on.

import { setFlagsFromString } from 'node:v8';
import { SMALL_HEAP_FLAGS } from './electron-launch';

let isTuned = false;

/**
 * V8 may optimise a loop while it runs (on-stack replacement). For the instruction loop that code has half the speed,
 * and once V8 has it, it may never compile the function whole. Reading a large file gains by it, so this comes late.
 */
export function tuneForFlatOut(): void {
  if (!isTuned) setFlagsFromString('--no-use-osr');
  isTuned = true;
}

/**
 * Left to itself, V8 lets a flood of printing leave over 100 MB of garbage about. A packaged app has no launcher to
 * tell it otherwise, and once V8 has started, its young generation can only be kept from growing.
 */
export function keepHeapSmall(): void {
  setFlagsFromString(`${SMALL_HEAP_FLAGS} --semi-space-growth-factor=1`);
}

/** An assembly is over before inlined code repays the time that V8 takes to compile it. */
export function tuneForShortJob(): void {
  setFlagsFromString('--no-turbo-inlining');
}

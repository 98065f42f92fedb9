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
 * For a process that was launched without those flags. Once V8 has started, they no longer size its young
 * generation, which can only be kept from growing.
 */
export function keepHeapSmall(): void {
  setFlagsFromString(`${SMALL_HEAP_FLAGS} --semi-space-growth-factor=1`);
}

/** An assembly is over before inlined code repays the time that V8 takes to compile it. */
export function tuneForShortJob(): void {
  setFlagsFromString('--no-turbo-inlining');
}

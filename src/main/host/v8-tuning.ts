// Settings of the JavaScript engine that the emulator's speed depends on.

import { setFlagsFromString } from 'node:v8';

let isTuned = false;

/**
 * V8 may optimise a loop while it runs (on-stack replacement). For the instruction loop that code has half the speed,
 * and once V8 has it, it may never compile the function whole. Reading a large file gains by it, so this comes late.
 */
export function tuneForFlatOut(): void {
  if (!isTuned) setFlagsFromString('--no-use-osr');
  isTuned = true;
}

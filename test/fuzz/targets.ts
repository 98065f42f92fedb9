// Every parser that is fuzzed, for the quick run and for the long one. docs/limits.md gives the method.

import { ASSEMBLER_TARGETS } from './assembler';
import { BENCH_TARGET } from './bench-files';
import { BRIDGE_TARGET } from './bridge';
import { CONSOLE_TARGET } from './console';
import { FORMAT_TARGETS } from './formats';
import type { FuzzTarget } from './target';
import { TELNET_TARGET } from './telnet';

export const FUZZ_TARGETS: readonly FuzzTarget[] = [
  ...ASSEMBLER_TARGETS,
  ...FORMAT_TARGETS,
  CONSOLE_TARGET,
  BENCH_TARGET,
  BRIDGE_TARGET,
  TELNET_TARGET,
];

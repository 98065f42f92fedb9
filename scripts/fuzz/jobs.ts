// What the fuzzer's two processes say to each other.

/** Enough to pass every limit on a line or on nesting. */
const USUAL_BYTES = 2 ** 14;
/** The largest file that is read. */
const LARGE_BYTES = 2 ** 24;
const LARGE_EVERY = 101;

/** Its target, seed and size stand for one input. */
export interface Job {
  readonly target: string;
  readonly seed: number;
  readonly mostBytes: number;
  /** The input is only written to files with this name, and is not run. */
  readonly saveAs?: string;
}

export interface Reply {
  /** The child's first message has their names. */
  readonly targets?: readonly string[];
  readonly outcome?: 'result' | 'error';
  readonly fault?: string;
  /** Of CPU time. */
  readonly seconds?: number;
  /** The most that the process has held since it began. */
  readonly megabytes?: number;
}

export function mostBytesFor(seed: number): number {
  return seed % LARGE_EVERY === 0 ? LARGE_BYTES : USUAL_BYTES;
}

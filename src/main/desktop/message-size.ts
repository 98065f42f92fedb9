// A bound on any message from the window, checked before the schema spends time on it.

import { MAX_FILE_MEGABYTES } from '../host/files';

/** The largest file, with room for its name. */
const MOST_BYTES = MAX_FILE_MEGABYTES * 2 ** 20 + 2 ** 16;
const MOST_VALUES = 100_000;

/** Counts without recursion, since a message may be nested deeply or in a circle. */
export function isTooLarge(message: unknown): boolean {
  const values = [message];
  let bytes = 0;
  for (const value of values) {
    if (typeof value === 'string') bytes += value.length;
    // A view brings its whole buffer with it.
    else if (ArrayBuffer.isView(value)) bytes += value.buffer.byteLength;
    else if (Array.isArray(value) && value.length > MOST_VALUES) return true;
    else if (typeof value === 'object' && value !== null)
      for (const inner of Object.values(value)) values.push(inner);
    if (bytes > MOST_BYTES || values.length > MOST_VALUES) return true;
  }
  return false;
}

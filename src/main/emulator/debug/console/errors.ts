// Gives an error the file and line that it came from.

import { InputError } from '../../../formats/input-error';
import type { Line } from './session';

/** Its message is `FILE:LINE: error: cause`. */
export class ConsoleError extends InputError {
  constructor(
    readonly line: Line,
    /** The cause alone, which is all that a typed line needs. */
    readonly reason: string,
  ) {
    super(`${placeOf(line)}: error: ${reason}`);
  }
}

export function placeOf({ file, number }: Line): string {
  return `${file ?? 'console'}:${number}`;
}

/** An error that has its place already keeps it, and a fault of ours is not passed off as bad input. */
export function located(error: unknown, line: Line): unknown {
  if (error instanceof ConsoleError || !(error instanceof InputError)) return error;
  return new ConsoleError(line, error.message.replace(': error: ', ': '));
}

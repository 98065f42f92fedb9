// Cuts piped input into the operator's turns: keys up to a RETURN, or one ~ action.

import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { fileError, InputError } from '../../formats/input-error';

export const STDIN = 'stdin';
/** Time for input that is already in the pipe to arrive, so that the same input gives the same run. */
const ARRIVAL_MS = 50;

export interface Turn {
  readonly kind: 'keys' | 'action';
  readonly text: string;
  readonly line: number;
}

/** Gives an error in `work` its place in the input. */
export function atLineOfStdin(line: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw fileError(STDIN, error.message.replace(': error: ', ': '), line);
  }
}

export class PipedInput {
  private text = '';
  private ended = false;
  private line = 1;
  private afterReturn = false;
  private wake = (): void => {};

  constructor(
    private readonly stream: Readable,
    onChange = (): void => {},
  ) {
    const end = (): void => {
      this.ended = true;
      this.wake();
      onChange();
    };
    stream.setEncoding('utf8').on('end', end).on('error', end);
    stream.on('data', (chunk: string) => {
      // A CR LF may be split between two chunks.
      this.text += (this.afterReturn ? chunk.replace(/^\n/, '') : chunk).replace(/\r\n?/g, '\n');
      this.afterReturn = chunk.endsWith('\r');
      // An endless pipe is read no faster than it is typed.
      stream.pause();
      this.wake();
      onChange();
    });
  }

  get isUsedUp(): boolean {
    return this.ended && this.text === '';
  }

  /** Undefined if no whole turn has come yet. */
  take(): Turn | undefined {
    const [taken] = /^(?:~[^\n]*(?:\n|$)|[^~\n]*\n?)/.exec(this.text) ?? [''];
    const isAction = taken.startsWith('~');
    if (taken === '' || (isAction && !taken.endsWith('\n') && !this.ended)) {
      this.stream.resume();
      return undefined;
    }
    this.text = this.text.slice(taken.length);
    const { line } = this;
    if (taken.endsWith('\n')) this.line++;
    return isAction ? { kind: 'action', text: taken.slice(1), line } : { kind: 'keys', text: taken, line };
  }

  /** Resolves when more has come, when the input has ended, or after a moment of neither. */
  async arrives(withinMs = ARRIVAL_MS): Promise<void> {
    const timer = new AbortController();
    await Promise.race([this.changed(), setTimeout(withinMs, undefined, { signal: timer.signal })]);
    timer.abort();
  }

  private changed(): Promise<void> {
    return this.ended ? Promise.resolve() : new Promise((resolve) => (this.wake = resolve));
  }
}

// Puts the bench's teletype on stdin and stdout until the run ends.

import { constants } from 'node:os';
import type { Bench } from '../../emulator/bench/bench';
import { BAD_INPUT, DONE, LIMIT_REACHED } from '../exit-status';
import type { MediaFiles } from './media-files';
import { PipedOperator } from './piped-operator';
import { adviseOnLine, RunEnded, Runner } from './runner';
import { TerminalOperator } from './terminal-operator';

export type Speed = 'real' | 'max';

/** Windows sends the last for Control-Break. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

export interface StdioOptions {
  readonly speed?: Speed;
  readonly limitTicks?: number;
}

/** Gives the exit status. */
export function runOnStdio(bench: Bench, media: MediaFiles, options: StdioOptions): Promise<number> {
  const { isTTY } = process.stdin;
  const { speed = isTTY ? 'real' : 'max', limitTicks = Infinity } = options;
  const runner = new Runner(bench, media, speed === 'max', limitTicks);
  return superviseRun(runner, () =>
    (isTTY ? new TerminalOperator(runner) : new PipedOperator(runner)).work(),
  );
}

/** Gives the exit status. However the work ends, what was burned or punched is in its file. */
export async function superviseRun(
  runner: Pick<Runner, 'leaving' | 'media' | 'bench'>,
  work: () => Promise<void>,
): Promise<number> {
  const { media } = runner;
  let status = DONE;
  process.stdout.on('error', () => (runner.leaving = true));
  for (const signal of ENDING_SIGNALS) {
    process.once(signal, () => {
      status = 128 + constants.signals[signal];
      runner.leaving = true;
    });
  }

  try {
    await work();
  } catch (error) {
    if (!(error instanceof RunEnded)) throw error;
    if (error.reason === 'limit') {
      console.error('stopped at the limit');
      status = LIMIT_REACHED;
    }
  } finally {
    process.stdin.destroy();
    adviseOnLine(runner.bench, { isFinal: true });
    const failedBurns = media.takeFailedBurns();
    for (const message of failedBurns) console.error(message);
    if (status === DONE && failedBurns.length > 0) status = BAD_INPUT;
    media.save();
  }
  media.finish();
  return status;
}

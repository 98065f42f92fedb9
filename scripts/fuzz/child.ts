// Runs jobs in a child process, under caps on time and memory.

import { type ChildProcess, fork } from 'node:child_process';
import { ROOT } from '../run-tool';
import type { Job, Reply } from './jobs';

export interface Caps {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The cap is on CPU time, which a hung child cannot report. On a busy computer the clock runs well ahead of it. */
const HUNG_AFTER_CAPS = 4;
const LEAST_WAIT_MS = 20_000;

export class CappedChild {
  private child?: ChildProcess;
  private stderr = '';

  constructor(
    private readonly path: string,
    private readonly caps: Caps,
  ) {}

  /** Gives the names of the targets. */
  async start(): Promise<readonly string[]> {
    this.stop();
    this.stderr = '';
    this.child = fork(this.path, {
      cwd: ROOT,
      execArgv: [`--max-old-space-size=${this.caps.megabytes}`],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr?.on(
      'data',
      (text: Buffer) => (this.stderr = (this.stderr + String(text)).slice(-8_000)),
    );
    const { targets, fault } = await this.reply(this.child);
    if (!targets) throw new Error(`the fuzzer's child did not start: ${fault}`);
    return targets;
  }

  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  /** A child's peak of memory outlasts the job that made it, so only a new child can blame a job for it. */
  async run(job: Job): Promise<Reply> {
    const isNew = !this.child;
    if (isNew) await this.start();
    const child = this.child as ChildProcess;
    child.send(job);
    const reply = await this.reply(child);
    const { seconds = 0, megabytes = 0 } = reply;
    if (megabytes > this.caps.megabytes) {
      this.stop();
      return isNew ? { fault: `over the cap on memory: ${megabytes.toFixed(0)} MB` } : this.run(job);
    }
    return seconds > this.caps.seconds ? { fault: `over the cap on time: ${seconds.toFixed(1)} s` } : reply;
  }

  private reply(child: ChildProcess): Promise<Reply> {
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        clearTimeout(timer);
        child.off('message', settle).off('close', onClose);
        resolve(reply);
      };
      const fail = (fault: string): void => {
        settle({ fault });
        this.stop();
      };
      const onClose = (): void =>
        fail(
          this.stderr.includes('out of memory')
            ? 'over the cap on memory'
            : `the process ended\n${this.stderr}`,
        );
      const waitMs = Math.max(LEAST_WAIT_MS, 1000 * HUNG_AFTER_CAPS * this.caps.seconds);
      const timer = setTimeout(() => fail(`over the cap on time: stopped after ${waitMs / 1000} s`), waitMs);
      child.on('message', settle).on('close', onClose);
    });
  }
}

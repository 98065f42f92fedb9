// Runs the bench for the command line: paces it, prints its paper on stdout, and saves its files.

import { once } from 'node:events';
import { nameOfPin, type TerminalName } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import { ticksOfMs } from '../../emulator/bench/scheduler';
import { monitorWarnings } from '../../host/monitor-warnings';
import { Pacer } from '../../host/pacer';
import type { MediaFiles } from './media-files';

export const SLICE_TICKS = ticksOfMs(25);
/** Waking is most of what an idle machine costs. */
export const SLEEP_MS = 200;

/* eslint-disable no-control-regex -- these are the codes that print nothing */
const FILL = /[\0\x7f]/g;
/** A Model 33 ignores these, and a video terminal would obey them. */
const IGNORED_CONTROLS = /[\0-\x06\x08\x0b\x0c\x0e-\x1f\x7f]/g;
/* eslint-enable no-control-regex */

export function withoutFill(printed: string, terminal: TerminalName = 'teletype'): string {
  return printed.replace(process.stdout.isTTY && terminal === 'teletype' ? IGNORED_CONTROLS : FILL, '');
}

export async function writeStdout(text: string): Promise<void> {
  // A reader that has gone away is dealt with where the run began.
  if (!process.stdout.write(text)) await once(process.stdout, 'drain').catch(() => {});
}

export function warn(text: string): void {
  console.error(`warning: ${text}`);
}

const advised = new WeakSet<Bench>();

/** Says once why nothing legible comes. Until the run has ended, that is only if it is known what would mend it. */
export function adviseOnLine(bench: Bench, { isFinal }: { readonly isFinal: boolean }): void {
  const advice = advised.has(bench) ? null : bench.cables.teletype.port.advice?.({ isFinal });
  if (!advice || !(isFinal || advice.better)) return;
  advised.add(bench);
  const { better } = advice;
  const canRewire = bench.cables.teletype.machine.actionsToRewire !== undefined;
  const remedy =
    better && `${canRewire ? `--serial-out ${nameOfPin(better.pin)} ` : ''}--baud ${better.baud}`;
  warn(advice.text + (remedy ? `: try ${remedy}` : ''));
}

/** Keys go in between slices, so where those end decides the counts that `--stats` gives. They end with an instruction. */
export function ticksToInstructionEnd({ computer, now }: Bench): number {
  return Math.max(0, computer.processor.time - now);
}

/** Ends a run from anywhere within it. */
export class RunEnded extends Error {
  constructor(readonly reason: 'limit' | 'left') {
    super(reason);
  }
}

export class Runner {
  /** Set from outside, to end the run at its next step. */
  leaving = false;
  private readonly pacer = new Pacer();

  private printed = '';

  constructor(
    readonly bench: Bench,
    readonly media: MediaFiles,
    readonly isFlatOut: boolean,
    readonly limitTicks: number,
  ) {
    bench.teletype.onPrint = (byte) => (this.printed += String.fromCharCode(byte & 0x7f));
  }

  /** Throws RunEnded if the limit was reached before. `paced` keeps to real time even at full speed. */
  async run(ticks: number, paced = false): Promise<void> {
    if (this.bench.now >= this.limitTicks) throw new RunEnded('limit');
    await this.runUntil(Math.min(this.bench.now + ticks, this.limitTicks), paced);
  }

  /** Lets a moment of real time pass. For an idle bench it is a long one, which `wake` cuts short. */
  async keepTime(): Promise<void> {
    const { bench, pacer } = this;
    const ticksLeft = this.limitTicks - bench.now;
    if (!bench.isWaiting || this.leaving || ticksLeft < ticksOfMs(SLEEP_MS))
      return this.run(SLICE_TICKS, true);
    await this.runSlice(Math.min(await pacer.sleepWhileIdle(ticksOfMs(SLEEP_MS)), ticksLeft));
  }

  /** Lets a moment of real time pass, and none of the bench's. `wake` cuts it short. */
  async standStill(): Promise<void> {
    await this.pacer.sleepWhileIdle(SLICE_TICKS);
    this.media.saveNowAndThen();
  }

  wake(): void {
    this.pacer.wake();
  }

  /** Lets the devices finish what they have begun, which the limit does not cut short. */
  async drain(): Promise<void> {
    while (!this.bench.isAtRest) await this.runUntil(this.bench.scheduler.nextDue + 1, false);
  }

  private async runUntil(time: number, paced: boolean): Promise<void> {
    const { bench, pacer } = this;
    while (bench.now < time) {
      if (this.leaving) throw new RunEnded('left');
      const flatOut = this.isFlatOut && !paced;
      const ticks = flatOut ? time - bench.now : Math.min(time - bench.now, SLICE_TICKS);
      await (flatOut ? pacer.flatOut() : pacer.atRealSpeed(ticks));
      await this.runSlice(ticks);
    }
  }

  private async runSlice(ticks: number): Promise<void> {
    const { bench } = this;
    bench.runFor(ticks);
    bench.runFor(ticksToInstructionEnd(bench));
    this.media.saveNowAndThen();
    if (this.printed !== '') await this.print();
    monitorWarnings(bench).forEach(warn);
    adviseOnLine(bench, { isFinal: false });
  }

  protected async print(): Promise<void> {
    const text = withoutFill(this.printed, this.bench.terminalInUse);
    this.printed = '';
    await writeStdout(text);
  }
}

// Works through a script for the command line, and runs the bench whenever the script has set it going.

import type { Bench } from '../../emulator/bench/bench';
import { ticksOfMs } from '../../emulator/bench/scheduler';
import { Console, type Script } from '../../emulator/debug/console/console';
import { Debugger } from '../../emulator/debug/debugger';
import { consoleFiles } from '../../host/console-files';
import { monitorWarnings } from '../../host/monitor-warnings';
import { Pacer } from '../../host/pacer';
import type { SetUp } from '../run';
import type { MediaFiles } from '../teletype/media-files';
import { RunEnded, SLICE_TICKS, ticksToInstructionEnd, warn } from '../teletype/runner';
import { Transcript } from './transcript';
import { PipedKeys } from './piped-keys';

/** Longer than the longest STEP COUNT, and ample for a TILL within the loop in which a program waits. */
const TICKS_BEFORE_GIVING_UP = ticksOfMs(1_000);

export class ScriptRunner {
  /** Set from outside, to end the run at its next step. */
  leaving = false;
  readonly media: MediaFiles;
  readonly bench: Bench;
  private readonly limitTicks: number;
  private readonly debug: Debugger;
  private readonly console: Console;
  private readonly transcript: Transcript;
  private readonly keys: PipedKeys;

  private readonly pacer = new Pacer();
  /** Lets a signal in, even when the script never runs the bench. */
  private readonly turns = new Pacer();
  /** Unlike the bench's clock, this never goes back. */
  private ticksRun = 0;
  /** How long the present GO or STEP has had nothing to do. */
  private idleTicks = 0;

  constructor(
    { bench, media, programs, limitTicks }: SetUp,
    private readonly isFlatOut: boolean,
  ) {
    this.limitTicks = limitTicks;
    this.media = media;
    this.bench = bench;
    this.debug = new Debugger(bench);
    this.debug.choose(bench.computerInUse.name);
    this.debug.pause();
    this.transcript = new Transcript(bench);
    this.keys = new PipedKeys(this.debug, media);

    this.console = new Console(this.debug, {
      ...consoleFiles,
      print: (line) => this.transcript.addLine(line),
      warn: console.error,
    });
    for (const program of programs) this.console.learnSymbols(program);
  }

  async run(script: Script): Promise<void> {
    const { debug, transcript } = this;
    const work = this.console.runScript(script);
    try {
      while (!work.next().done) {
        transcript.noticeRewind();
        this.media.burnCheck?.forgetFuture();
        if (debug.stop === null) await this.runBench();
        if (debug.stop !== null) this.idleTicks = 0;
        await transcript.flush();
        await this.turns.flatOut();
        if (this.leaving) throw new RunEnded('left');
      }
    } catch (error) {
      if (error instanceof RunEnded)
        console.error(`${this.console.place ?? script.name}: the script did not finish`);
      throw error;
    } finally {
      work.return();
      transcript.letPrinterFinish();
      await transcript.flush();
    }
  }

  private async runBench(): Promise<void> {
    const { debug, limitTicks } = this;
    if (this.ticksRun >= limitTicks) throw new RunEnded('limit');
    const program = await this.keys.update();
    const start = debug.bench.now;
    this.transcript.listenTo(() => {
      debug.runFor(Math.min(SLICE_TICKS, limitTicks - this.ticksRun));
      debug.runFor(ticksToInstructionEnd(debug.bench));
    });
    const ticks = debug.bench.now - start;
    this.ticksRun += ticks;
    this.media.saveNowAndThen();
    monitorWarnings(debug.bench).forEach(warn);

    this.idleTicks = program === 'busy' ? 0 : this.idleTicks + ticks;
    const isIdle = this.idleTicks >= TICKS_BEFORE_GIVING_UP;
    if (isIdle && program === 'needsKey' && debug.stop === null) {
      debug.pause();
      debug.stop = { reason: 'cannotRun', why: 'the program waits for a key' };
    }
    // A loop that only Control-C can end need not keep a core busy.
    if (!this.isFlatOut || (isIdle && program === 'stuck' && limitTicks === Infinity))
      await this.pacer.atRealSpeed(ticks);
  }
}

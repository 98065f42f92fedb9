// The operator when stdin is a pipe or a file. Each key and action waits until the program is ready for it.

import type { Bench } from '../../emulator/bench/bench';
import type { Forecast } from '../../emulator/running/key-wait';
import { TICKS_PER_SECOND, ticksOfMs } from '../../emulator/bench/scheduler';
import { fileError } from '../../formats/input-error';
import { type OperatorAction, FOR_THE_REST, parseAction, type Timeout } from './actions';
import { atLineOfStdin, PipedInput, STDIN, type Turn } from './piped-input';
import { RunEnded, type Runner, SLEEP_MS, SLICE_TICKS } from './runner';

const SHORTEST_SLICE_TICKS = ticksOfMs(10);
const LONGEST_SLICE_TICKS = ticksOfMs(2_000);

interface Step {
  readonly line: number;
  readonly action: OperatorAction;
}

export class PipedOperator {
  private readonly input = new PipedInput(process.stdin, () => this.runner.wake());
  private next: Step | undefined;
  private line = 1;
  private hasSaidKeysAreIgnored = false;
  private hasSaidKeysAreTape = false;

  constructor(private readonly runner: Runner) {}

  async work(): Promise<void> {
    const { runner, input } = this;
    await input.arrives();
    for (;;) {
      const outcome = await this.awaitTurn();
      const step = this.peek();
      this.next = undefined;
      if (step !== undefined) this.perform(step);
      else if (outcome === 'stuck' && !runner.bench.isStopped && runner.limitTicks !== Infinity) {
        await runner.run(runner.isFlatOut ? Math.min(runner.limitTicks, 2 ** 40) : SLICE_TICKS);
      } else if (input.isUsedUp) return this.finish(outcome);
      else await this.awaitInput();
    }
  }

  /** At full speed the machine stands still meanwhile, so that the same input gives the same run. */
  private async awaitInput(): Promise<void> {
    const { runner, input } = this;
    runner.media.save();
    while (this.peek() === undefined && !input.isUsedUp) {
      await (runner.isFlatOut ? input.arrives(SLEEP_MS) : runner.keepTime());
      if (runner.leaving) throw new RunEnded('left');
    }
  }

  /** Runs until the program needs the operator, with the printer drained, or until the next action times out. */
  private async awaitTurn(): Promise<Forecast['kind']> {
    const { runner } = this;
    const { bench } = runner;
    const { keyboard } = bench.terminal(bench.terminalInUse);
    const start = bench.now;
    let typedAt = start;
    let movedAt = start;
    for (let askAgainAt = start; ;) {
      if (keyboard.keysWaiting > 0 && bench.isAtRest) this.dropKeys();
      if (keyboard.keysWaiting > 0) typedAt = bench.now;
      movedAt = Math.max(movedAt, bench.lastMovedAt);

      if (keyboard.keysWaiting === 0 && bench.now >= askAgainAt) {
        const forecast = bench.forecast();
        if (forecast.kind === 'busy') askAgainAt = bench.now + forecast.forTicks;
        else if (bench.isAtRest) return forecast.kind;
        else {
          // Ask again afterwards: what the program waited for may have been the next frame of a tape.
          await runner.drain();
          movedAt = bench.now;
          continue;
        }
      }
      const timeout = this.peek()?.action.timeout;
      if (
        timeout &&
        bench.now - (timeout.ofSilence ? movedAt : typedAt) >= timeout.seconds * TICKS_PER_SECOND
      ) {
        return 'busy';
      }
      // Slices grow with the wait, so a long one is cheap and is overrun by only a small share.
      const slice = Math.max(SHORTEST_SLICE_TICKS, Math.floor((bench.now - start) / 32));
      await runner.run(Math.min(slice, LONGEST_SLICE_TICKS));
    }
  }

  /** The program has halted or will never read them, and what follows them may be the cure. */
  private dropKeys(): void {
    const { bench } = this.runner;
    bench.perform({ type: 'discardKeys', terminal: bench.terminalInUse });
    if (this.hasSaidKeysAreIgnored) return;
    this.hasSaidKeysAreIgnored = true;
    const cause = bench.isStopped ? 'the CPU has halted' : 'the program does not read the keyboard';
    console.error(`${STDIN}:${this.line}: warning: ${cause}, so these keys do nothing`);
  }

  private warnIfKeysAreTape(): void {
    const { bench } = this.runner;
    if (this.hasSaidKeysAreTape || !bench.awaitsTape) return;
    this.hasSaidKeysAreTape = true;
    console.error(
      `${STDIN}:${this.line}: warning: the monitor is waiting for tape, and takes these keys for it`,
    );
  }

  /** A bad action is reported when its turn comes, so that what came before it is still done. */
  private peek(): Step | undefined {
    const turn = this.next ? undefined : this.input.take();
    if (turn) this.next = { line: turn.line, action: actionOf(turn, this.runner.bench) };
    return this.next;
  }

  private perform({ line, action }: Step): void {
    this.line = line;
    if (action.timeout === ENDLESS) this.warnIfKeysAreTape();
    if (action.perform === null) throw new RunEnded('left');
    const { perform } = action;
    atLineOfStdin(line, () => perform(this.runner.bench, this.runner.media));
  }

  private finish(outcome: Forecast['kind']): void {
    const { bench } = this.runner;
    if (outcome !== 'stuck' || bench.isStopped || bench.cables.teletype.machine.isParked) return;
    throw fileError(
      STDIN,
      'the input has ended, and the program is in a loop that nothing can end',
      this.line,
    );
  }
}

const ENDLESS: Timeout = { seconds: Infinity, ofSilence: false };

export function actionOf({ kind, text }: Turn, bench: Bench): OperatorAction {
  if (kind === 'keys')
    return {
      timeout: ENDLESS,
      perform: () => bench.perform({ type: 'paste', terminal: bench.terminalInUse, text }),
    };
  try {
    return parseAction(text, bench);
  } catch (error) {
    return {
      timeout: FOR_THE_REST,
      perform: () => {
        throw error;
      },
    };
  }
}

// Types piped input at a program that a script is running, by the rules of `intellec run`.

import type { Debugger } from '../../emulator/debug/debugger';
import { TICKS_PER_SECOND, ticksOfMs } from '../../emulator/bench/scheduler';
import type { OperatorAction } from '../teletype/actions';
import type { MediaFiles } from '../teletype/media-files';
import { atLineOfStdin, PipedInput, type Turn } from '../teletype/piped-input';
import { actionOf } from '../teletype/piped-operator';

/** A pipe that is open and says nothing for this long counts as ended, until it speaks again. */
const LONGEST_SILENCE_MS = 2_000;
/** A forecast can cost seconds of emulated time, which a loop of single steps must not pay for each. */
const IDLE_FORECAST_TICKS = ticksOfMs(250);

/** `needsKey` is waiting for a key when there is none to give, and `stuck` is in a loop that changes nothing. */
export type ProgramState = 'busy' | 'needsKey' | 'stuck';

export class PipedKeys {
  private input: PipedInput | undefined;
  private next: { readonly turn: Turn; readonly action: OperatorAction } | undefined;
  private silentSinceMs: number | undefined;
  private lastSeenAt = 0;
  private typedAt = 0;
  private movedAt = 0;
  private askAgainAt = 0;
  private state: ProgramState = 'busy';

  constructor(
    private readonly debug: Debugger,
    private readonly media: MediaFiles,
  ) {}

  /** Call it before each stretch of running. */
  async update(): Promise<ProgramState> {
    const { bench, timeline } = this.debug;
    const { now } = bench;
    if (now < this.lastSeenAt) this.typedAt = this.movedAt = this.askAgainAt = now;
    this.lastSeenAt = now;
    this.movedAt = Math.max(this.movedAt, bench.lastMovedAt);
    const hasKeys = bench.terminal(bench.terminalInUse).keyboard.keysWaiting > 0;
    if (hasKeys) this.typedAt = now;
    // After BACK, what was typed the first time comes again by itself.
    if (timeline.isReplaying || (hasKeys && !bench.isAtRest)) return 'busy';

    const state = this.forecast();
    await this.listen(state === 'needsKey');
    if (this.next === undefined) return state;
    const { turn, action } = this.next;
    const waited = now - (action.timeout.ofSilence ? this.movedAt : this.typedAt);
    // Keys are kept through a loop that ignores them, since the script may go on to something that reads them.
    const isDue = turn.kind === 'keys' ? state === 'needsKey' : state !== 'busy';
    if (!isDue && waited < action.timeout.seconds * TICKS_PER_SECOND) return state;
    this.next = undefined;
    this.typedAt = this.movedAt = this.askAgainAt = now;
    this.perform(turn, action);
    return 'busy';
  }

  private forecast(): ProgramState {
    const { bench } = this.debug;
    if (!bench.isAtRest) return 'busy';
    if (bench.now < this.askAgainAt) return this.state;
    const forecast = bench.forecast();
    this.askAgainAt = bench.now + (forecast.kind === 'busy' ? forecast.forTicks : IDLE_FORECAST_TICKS);
    return (this.state = forecast.kind === 'waitsForKey' ? 'needsKey' : forecast.kind);
  }

  /** Stdin is left alone until the machine runs, and a terminal is left to Control-C. */
  private async listen(isNeeded: boolean): Promise<void> {
    if (process.stdin.isTTY || this.next !== undefined) return;
    if (this.input === undefined) await (this.input = new PipedInput(process.stdin)).arrives();
    const { input } = this;
    let turn = input.take();
    while (turn === undefined && isNeeded && !input.isUsedUp) {
      if (performance.now() - (this.silentSinceMs ??= performance.now()) >= LONGEST_SILENCE_MS) break;
      await input.arrives();
      turn = input.take();
    }
    if (turn === undefined) return;
    this.silentSinceMs = undefined;
    this.next = { turn, action: actionOf(turn, this.debug.bench) };
  }

  private perform({ kind, text, line }: Turn, { perform }: OperatorAction): void {
    const { debug } = this;
    // The rest of the script still runs, or its ASSERTs would pass unseen.
    if (perform === null) return debug.pause();
    atLineOfStdin(line, () => {
      if (kind === 'keys')
        return debug.timeline.perform({ type: 'paste', terminal: debug.bench.terminalInUse, text });
      perform(debug.bench, this.media);
      // An action reaches into files, which cannot be taken back.
      debug.timeline.forget();
    });
  }
}

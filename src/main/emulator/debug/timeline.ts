// The bench's recent past. The same commands at the same moments always give the same run, so a checkpoint now
// and then and a log of the commands are enough to return to any moment between.

import { Bench } from '../bench/bench';
import type { BenchState } from '../bench/bench-state';
import type { Command } from '../bench/perform';
import { type RunOptions, TICKS_PER_SECOND } from '../bench/scheduler';
import type { Processor } from '../cpus/processor';
import { bytesAddedBy, bytesOf } from './footprint';

const CHECKPOINT_TICKS = 4 * TICKS_PER_SECOND;
/** Three minutes of work. Each holds 64K of RAM; paper, tapes and chips are shared with the bench. */
const MOST_CHECKPOINTS = 46;
/** Large tapes and pastes shorten history instead of filling memory. */
export const MOST_HISTORY_BYTES = 64 * 2 ** 20;

interface Checkpoint {
  readonly at: number;
  readonly state: BenchState;
  /** The first command of the log that is not yet in `state`. */
  readonly next: number;
  readonly wasIdle: boolean;
  /** What it holds beyond the checkpoint before it. */
  readonly bytes: number;
}

interface Past {
  checkpoints: Checkpoint[];
  log: { readonly at: number; readonly command: Command; readonly bytes: number }[];
  /** How many commands have left the log at its old end. */
  dropped: number;
  /** Goes up whenever something that had happened no longer has. */
  revision: number;
}

/** The latest moment that the bench has reached. */
export interface Present {
  readonly at: number;
  readonly state: BenchState;
}

/** On an idle bench, even a watcher can leap through any stretch of this processor's time. */
export function replaysAtOnce(processor: Processor): boolean {
  return processor.whyStopped !== null || processor.idleLoop() !== null;
}

/** Moves a bench through a recorded past. A moment means the state after every command given at that time. */
export class Playback {
  /** Hears of each command as it is replayed, just after it. */
  onReplay: ((command: Command) => void) | null = null;
  /** Counted from the first command that there ever was, so it holds while the log is shortened. */
  private played = 0;
  private revision = 0;

  constructor(
    readonly bench: Bench,
    protected readonly past: Past,
  ) {}

  get earliest(): number {
    return this.past.checkpoints[0].at;
  }

  /** For a copy: the history no longer leads on from where it stands, so it must go to a checkpoint. */
  get isLost(): boolean {
    return this.next < 0 || this.revision !== this.past.revision;
  }

  /** The place in the log of the next command to replay. */
  protected get next(): number {
    return this.played - this.past.dropped;
  }

  protected set next(index: number) {
    this.played = index + this.past.dropped;
  }

  get nextCommandAt(): number {
    return this.next < this.past.log.length ? this.past.log[this.next].at : Infinity;
  }

  /** The nearest moment that can be reached with no running. */
  checkpointAtOrBefore(time: number): number {
    return this.checkpointFor(time).at;
  }

  goTo(time: number): void {
    this.goToCheckpoint(time);
    this.runUntil(time);
  }

  /** To the last one at or before `time`, with the commands of its own moment still to be replayed. */
  goToCheckpoint(time: number): void {
    const { state, next } = this.checkpointFor(time);
    this.bench.restore(state);
    this.next = next;
    this.revision = this.past.revision;
  }

  runUntil(time: number, options?: RunOptions): void {
    const { bench } = this;
    this.replayDue();
    while (bench.now < time) {
      bench.runFor(Math.min(time, this.nextCommandAt) - bench.now, options);
      this.replayDue();
    }
  }

  /** Call it after running the bench by other means, which must not pass `nextCommandAt`. */
  replayDue(): void {
    while (this.nextCommandAt <= this.bench.now) {
      const { command } = this.past.log[this.next++];
      this.bench.perform(command);
      this.onReplay?.(command);
    }
  }

  private checkpointFor(time: number): Checkpoint {
    const { checkpoints } = this.past;
    let index = checkpoints.length - 1;
    while (index > 0 && checkpoints[index].at > time) index--;
    return checkpoints[index];
  }
}

/** Records the bench as it runs. After going back, the recorded future plays again until a command changes it. */
export class Timeline extends Playback {
  /** A host that races through hours in a second widens the gaps to this, and so keeps more than three minutes. */
  leastGapTicks = 0;
  /** Hears that a command has taken the place of all that led from `past` to `present`. It may give commands. */
  onFutureDropped: ((present: BenchState, past: BenchState) => void) | null = null;
  private spare: Playback | undefined;
  private leftAt: Present | null = null;
  private heldBytes = 0;

  constructor(bench: Bench) {
    super(bench, { checkpoints: [], log: [], dropped: 0, revision: 0 });
    this.forget();
  }

  get isReplaying(): boolean {
    return this.nextCommandAt !== Infinity;
  }

  /** Null unless the bench has been wound back, and has not yet caught up. */
  get present(): Present | null {
    return this.leftAt;
  }

  /** About how much memory history takes, beyond its first checkpoint. */
  get bytes(): number {
    return this.heldBytes;
  }

  /** A second bench on the same past, for looking into it without disturbing the first. */
  get copy(): Playback {
    return (this.spare ??= this.newCopy());
  }

  /** The same, for one user alone, who can leave it standing and go on later. */
  newCopy(): Playback {
    return new Playback(new Bench(), this.past);
  }

  /** History begins again here, as it must after the bench has been restored from elsewhere. */
  forget(): void {
    this.past.checkpoints = [];
    this.past.log = [];
    this.past.revision++;
    this.next = 0;
    this.leftAt = null;
    this.checkpoint();
  }

  /** A refused command changes nothing, and is not recorded. */
  perform(command: Command): void {
    const { bench, past, leftAt } = this;
    const at = bench.now;
    const before = leftAt && bench.save();
    bench.perform(command);
    if (before) this.dropFuture();
    const bytes = bytesOf(command);
    this.next = past.log.push({ at, command, bytes });
    this.heldBytes += bytes;
    if (before) this.onFutureDropped?.(leftAt.state, before);
    if (this.heldBytes > MOST_HISTORY_BYTES) this.checkpoint();
  }

  returnToPresent(): void {
    if (this.leftAt === null) return;
    this.bench.restore(this.leftAt.state);
    this.next = this.past.log.length;
    this.leftAt = null;
  }

  override goToCheckpoint(time: number): void {
    this.leftAt ??= { at: this.bench.now, state: this.bench.save() };
    super.goToCheckpoint(time);
  }

  override replayDue(): void {
    super.replayDue();
    if (this.leftAt !== null) {
      if (this.bench.now < this.leftAt.at) return;
      this.leftAt = null;
    }
    const gapTicks = Math.max(CHECKPOINT_TICKS, this.leastGapTicks);
    const { checkpoints } = this.past;
    if (this.bench.now >= checkpoints[checkpoints.length - 1].at + gapTicks) this.checkpoint();
  }

  private dropFuture(): void {
    const { past } = this;
    this.leftAt = null;
    past.log.length = this.next;
    past.revision++;
    past.checkpoints = past.checkpoints.filter(({ at }) => at <= this.bench.now);
    this.countBytes();
  }

  private checkpoint(): void {
    const { bench, past, next } = this;
    const { checkpoints } = past;
    const wasIdle = bench.isIdle && bench.allMachines.every(({ processor }) => replaysAtOnce(processor));
    // An idle bench replays in no time, so a long wait needs only its two ends and crowds out no work.
    const isIdleWithoutCommands = (index: number): boolean =>
      checkpoints.at(index)?.wasIdle === true && checkpoints.at(index)?.next === next;
    if (wasIdle && isIdleWithoutCommands(-1) && isIdleWithoutCommands(-2)) checkpoints.pop();
    const state = bench.save();
    const bytes = bytesAddedBy(state, checkpoints.at(-1)?.state ?? state);
    checkpoints.push({ at: bench.now, state, next, wasIdle, bytes });
    this.countBytes();
    while (past.checkpoints.length > MOST_CHECKPOINTS || this.heldBytes > MOST_HISTORY_BYTES)
      this.dropOldest();
  }

  private dropOldest(): void {
    const { past } = this;
    const kept = past.checkpoints.slice(1);
    const dropped = kept[0].next;
    past.log.splice(0, dropped);
    past.checkpoints = kept.map((checkpoint) => ({ ...checkpoint, next: checkpoint.next - dropped }));
    past.dropped += dropped;
    this.countBytes();
  }

  private countBytes(): void {
    const { checkpoints, log } = this.past;
    this.heldBytes = [...checkpoints.slice(1), ...log].reduce((sum, { bytes }) => sum + bytes, 0);
  }
}

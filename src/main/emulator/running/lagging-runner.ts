// Keeps a powered board in step with the bench. The board lags, and catches up at each tick of a timer and before
// anything is done to it. Ticks fall at fixed cycles, so how the bench's time is sliced changes nothing.

import type { Scheduler, Timer } from '../bench/scheduler';
import type { Board } from '../mcs4/board';
import { type Repeat, RepeatFinder, type RepeatFinderState } from './repeat-finder';

/** About half a teletype bit, and a whole fraction of the Busicom's drum. What a board sends waits for a tick. */
export const SYNC_CYCLES = 432;

// A cycle of 10.8 microseconds is 108/5 of the bench's states.
export function statesOfCycles(cycles: number): number {
  return Math.ceil((cycles * 108) / 5);
}

export function cyclesOfStates(states: number): number {
  return Math.floor((states * 5) / 108);
}

export interface KitClockState {
  readonly startedAt: number;
  readonly repeat: Repeat | null;
  readonly finder: RepeatFinderState;
}

export class KitClock {
  private board: Board | null = null;
  private startedAt = 0;
  /** While the board only repeats itself there are no ticks, and catching up skips the whole turns. */
  private repeat: Repeat | null = null;
  private readonly finder = new RepeatFinder();
  private readonly timer: Timer;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly onTick: () => void,
  ) {
    this.timer = scheduler.timer('kit.tick', () => this.tick());
  }

  get isStarted(): boolean {
    return this.board !== null;
  }

  get isTicking(): boolean {
    return this.timer.pending;
  }

  /** The cycle that the board would be at if it did not lag. */
  get cycle(): number {
    return cyclesOfStates(this.scheduler.now - this.startedAt);
  }

  /** The bench's time at which a cycle of the board's begins. */
  timeOfCycle(cycle: number): number {
    return this.startedAt + statesOfCycles(cycle);
  }

  start(board: Board): void {
    this.board = board;
    this.startedAt = this.scheduler.now;
    this.wake();
  }

  stop(): void {
    this.catchUp();
    this.board = null;
    this.wake();
  }

  catchUp(): void {
    const { board, repeat, cycle } = this;
    if (board === null) return;
    if (repeat !== null) {
      const turns = Math.max(0, Math.floor((cycle - board.cpu.cycles) / repeat.cycles));
      board.cpu.cycles += turns * repeat.cycles;
      board.cpu.instructions += turns * repeat.instructions;
    }
    board.runUntil(cycle);
  }

  /** Anything that changes a board from outside goes through here. */
  disturb(change: () => void): void {
    this.catchUp();
    change();
    this.wake();
  }

  save(): KitClockState {
    return { startedAt: this.startedAt, repeat: this.repeat, finder: this.finder.save() };
  }

  restore({ startedAt, repeat, finder }: KitClockState, board: Board | null): void {
    this.board = board;
    this.startedAt = startedAt;
    this.repeat = repeat;
    this.finder.restore(finder);
  }

  private wake(): void {
    this.repeat = null;
    this.finder.forget();
    this.bookTick();
  }

  private bookTick(): void {
    if (!this.board?.isRunning || this.repeat !== null) return this.timer.cancel();
    const nextCycle = (Math.floor(this.cycle / SYNC_CYCLES) + 1) * SYNC_CYCLES;
    this.timer.start(this.timeOfCycle(nextCycle) - this.scheduler.now);
  }

  private tick(): void {
    this.catchUp();
    this.onTick();
    const { board, finder } = this;
    if (board && finder.isOutdated(board)) finder.forget();
    this.repeat = board && finder.look(board);
    this.bookTick();
  }
}

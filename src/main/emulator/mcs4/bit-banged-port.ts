// A serial port that is only pins, which a 4004 program samples and drives bit by bit.
// There is no UART to hold a key: one that comes when the program is not waiting for a start bit is lost or garbled.

import { ticksOfCycles } from '../bench/clock';
import { ticksOfMs } from '../bench/scheduler';
import { type Forecast, forecastOf, POLLS_TO_SETTLE, type Trial } from '../running/key-wait';
import { type LaggingRunner, SYNC_CYCLES } from '../running/lagging-runner';
import { IdleLoopFinder } from '../running/idle-loop';
import { SerialPort } from '../running/serial-port';
import type { Board, BoardState } from './board';
import { BIT_CYCLES, type SerialLine } from './serial-line';

/** A key typed ahead is lost if it goes while the program works, so this outlasts any ordinary sum. */
const QUIET_BEFORE_TYPED_KEY_TICKS = ticksOfMs(2_000);
/** A program that looks less often cannot find the middle of a bit. */
const MOST_CYCLES_BETWEEN_READS = BIT_CYCLES / 2;

export interface SerialBoard extends Board {
  readonly line: SerialLine;
  /** How often the program has looked at the keyboard's line. */
  readonly lineReads: number;
  readonly isRelayClosed: boolean;
  /** What the reader's relay has done, and the teletype has yet to be told. */
  takeRelayMoves(): readonly boolean[];
}

export class BitBangedPort extends SerialPort {
  protected readonly holdsKey = false;

  constructor(
    private readonly board: SerialBoard,
    private readonly runner: Omit<LaggingRunner<BoardState>, 'save' | 'restore'>,
    /** Makes another board of the same kind. */
    private readonly newBoard: () => SerialBoard,
  ) {
    super(runner.clock, QUIET_BEFORE_TYPED_KEY_TICKS);
    runner.onSync = () => this.deliver();
  }

  get isBusy(): boolean {
    return this.board.isInMotion;
  }

  get isRelayClosed(): boolean {
    return this.board.isRelayClosed;
  }

  forecast(): Forecast {
    const { board, runner } = this;
    const { rate } = runner.clock;
    // The answer must not depend on whether the board has been inspected since it last caught up.
    runner.catchUp();
    if (board.isInMotion) return { kind: 'busy', forTicks: ticksOfCycles(rate, SYNC_CYCLES) };
    const forecast = forecastOf(this.trial(), rate);
    // What a board that only repeats itself does not do now, it never will.
    return runner.isIdle && forecast.kind === 'busy' ? { kind: 'stuck' } : forecast;
  }

  protected receive(byte: number): void {
    const { line, cpu } = this.board;
    this.runner.change(() => line.frameStarts(byte, cpu.cycles));
  }

  protected canHoldKey(): boolean {
    return false;
  }

  private deliver(): void {
    const { board, terminal } = this;
    if (board.isInMotion) this.noteUse();
    for (const byte of board.line.takeSent()) terminal?.receive(byte);
    for (const closed of board.takeRelayMoves()) terminal?.setReaderRelay?.(closed);
  }

  private trial(): Trial {
    const copy = this.newBoard();
    copy.load(this.board.program);
    copy.restore(this.board.save());
    const finder = new IdleLoopFinder(copy);
    const { cpu } = copy;
    const present = this.runner.cycle;
    return {
      isBuffered: false,
      get cycles(): number {
        return cpu.cycles - present;
      },
      findLoop: (polls) => (polls >= POLLS_TO_SETTLE && finder.look() !== null ? 'polling' : null),
      runToPoll: () => {
        const [{ lineReads }, start] = [copy, cpu.cycles];
        while (!copy.isInMotion && cpu.cycles - start <= MOST_CYCLES_BETWEEN_READS) {
          if (copy.lineReads !== lineReads) return true;
          cpu.step();
        }
        return false;
      },
    };
  }
}

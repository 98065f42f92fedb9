// The whole bench: the Intellec, its terminals, a 4004 kit, and the tapes and chips that lie around it.

import { ChipBox, type ChipBoxState } from './chip-box';
import type { Command, Station, TerminalName } from '../commands';
import { Intellec, type IntellecState, type RunOptions } from '../chassis/chassis';
import type { Forecast } from '../running/key-wait';
import { CARD_SOCKETS } from '../chassis/memory';
import { Kits, type KitsState } from '../kits/kits';
import { perform } from './perform';
import { Scheduler, type SchedulerState } from './scheduler';
import { TapeShelf, type TapeShelfState } from './tape-shelf';
import { Crt, type CrtState } from './teletype/crt';
import type { Line } from './teletype/keyboard';
import type { TapePunch, TapeTransport } from './teletype/tape';
import { Teletype, type TeletypeState } from './teletype/teletype';

export interface BenchState {
  readonly scheduler: SchedulerState;
  readonly intellec: IntellecState;
  readonly teletype: TeletypeState;
  readonly crt: CrtState;
  readonly kits: KitsState;
  readonly chips: ChipBoxState;
  readonly shelf: TapeShelfState;
}

export class Bench {
  readonly scheduler = new Scheduler();
  readonly intellec: Intellec = new Intellec(this.scheduler, {
    toTeletype: (byte) => {
      if (this.kits.teletypeLine === null) this.teletype.receive(byte);
    },
    toCrt: (byte) => this.crt.paper.print(byte),
    setReaderRelay: (closed) => {
      if (this.kits.teletypeLine === null) this.teletype.setReaderRelay(closed);
    },
  });
  // What comes from one terminal may set the program listening to the other.
  readonly teletype: Teletype = new Teletype(this.scheduler, {
    holdOff: (pace) => this.teletypeLine.holdOff(pace),
    frameStarts: (byte) => {
      this.teletypeLine.frameStarts(byte);
      this.crt.keyboard.wake();
    },
  });
  readonly crt: Crt = new Crt(this.scheduler, {
    holdOff: (pace) => this.intellec.crtLine.holdOff(pace),
    frameStarts: (byte) => {
      this.intellec.crtLine.frameStarts(byte);
      this.teletype.wake();
    },
  });
  readonly kits: Kits = new Kits(this.scheduler, this.teletype);
  readonly chips = new ChipBox(this.scheduler, () => this.seatChips());
  readonly shelf = new TapeShelf();

  /** Emulated time, in states. */
  get now(): number {
    return this.intellec.now;
  }

  /** No device is moving, and none has anything left to do. A kit's processor, like the Intellec's, may be at work. */
  get isAtRest(): boolean {
    const { scheduler, kits } = this;
    if (!kits.clock.isTicking) return scheduler.nextDue === Infinity;
    return scheduler.pendingTimers === 1 && !kits.teletypeLine?.board.isInMotion;
  }

  /** The processor on the teletype's line is off, halted or held. A 4004 never is. */
  get isStopped(): boolean {
    return this.kits.teletypeLine === null && this.intellec.isStopped;
  }

  /** Nothing will change until the operator does something. */
  get isIdle(): boolean {
    return this.scheduler.nextDue === Infinity && this.intellec.isIdle;
  }

  /** What the program on the teletype's line will do if it is left alone. */
  forecast(): Forecast {
    return (this.kits.teletypeLine ?? this.intellec).forecast();
  }

  /** Throws an InputError, and changes nothing, if the command cannot be carried out. */
  perform(command: Command): void {
    perform(this, command);
    this.teletype.wake();
    this.crt.keyboard.wake();
    // Nothing is left due, so it makes no difference whether the bench is run before the next command.
    this.scheduler.advanceTo(this.now);
  }

  runFor(states: number, options?: RunOptions): void {
    this.intellec.runUntil(this.now + states, options);
  }

  terminal(name: TerminalName): Teletype | Crt {
    return this[name];
  }

  reader(station: Station): TapeTransport {
    return station === 'teletype' ? this.teletype.reader : this.intellec.io.fastTape.reader;
  }

  punch(station: Station): TapePunch {
    return station === 'teletype' ? this.teletype.punch : this.intellec.io.fastTape.punch;
  }

  save(): BenchState {
    return {
      scheduler: this.scheduler.save(),
      intellec: this.intellec.save(),
      teletype: this.teletype.save(),
      crt: this.crt.save(),
      kits: this.kits.save(),
      chips: this.chips.save(),
      shelf: this.shelf.save(),
    };
  }

  restore(state: BenchState): void {
    this.chips.restore(state.chips);
    this.shelf.restore(state.shelf);
    this.intellec.restore(state.intellec);
    this.teletype.restore(state.teletype);
    this.crt.restore(state.crt);
    this.kits.restore(state.kits);
    // Last, since seating a chip can start or cancel a timer.
    this.scheduler.restore(state.scheduler);
  }

  /** Whatever the teletype is plugged into. */
  private get teletypeLine(): Line {
    return this.kits.teletypeLine ?? this.intellec.teletypeLine;
  }

  private seatChips(): void {
    const { chips, intellec, kits } = this;
    kits.seatChips((board, socket) => chips.chipAt({ in: 'kit', board, socket })?.cells ?? null);
    intellec.io.programmer.insert(chips.chipAt({ in: 'programmer' }));
    intellec.memory.fitProms(
      Array.from(
        { length: CARD_SOCKETS },
        (_, socket) => chips.chipAt({ in: 'card', socket })?.cells ?? null,
      ),
    );
  }
}

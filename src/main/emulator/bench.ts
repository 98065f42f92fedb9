// The whole bench: the Intellec, its terminals, and the tapes and chips that lie around it.

import { ChipBox, type ChipBoxState } from './chip-box';
import type { Command, Station, TerminalName } from './commands';
import { Intellec, type IntellecState, type RunOptions } from './intellec/intellec';
import type { Forecast } from './intellec/key-wait';
import { CARD_SOCKETS } from './intellec/memory';
import { perform } from './perform';
import { Scheduler, type SchedulerState } from './scheduler';
import { TapeShelf, type TapeShelfState } from './tape-shelf';
import { Crt, type CrtState } from './teletype/crt';
import type { TapePunch, TapeTransport } from './teletype/tape';
import { Teletype, type TeletypeState } from './teletype/teletype';

export interface BenchState {
  readonly scheduler: SchedulerState;
  readonly intellec: IntellecState;
  readonly teletype: TeletypeState;
  readonly crt: CrtState;
  readonly chips: ChipBoxState;
  readonly shelf: TapeShelfState;
}

export class Bench {
  readonly scheduler = new Scheduler();
  readonly intellec: Intellec = new Intellec(this.scheduler, {
    toTeletype: (byte) => this.teletype.receive(byte),
    toCrt: (byte) => this.crt.paper.print(byte),
    setReaderRelay: (closed) => this.teletype.setReaderRelay(closed),
  });
  // What comes from one terminal may set the program listening to the other.
  readonly teletype: Teletype = new Teletype(this.scheduler, {
    holdOff: (pace) => this.intellec.teletypeLine.holdOff(pace),
    frameStarts: (byte) => {
      this.intellec.teletypeLine.frameStarts(byte);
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
  readonly chips = new ChipBox(() => this.seatChips());
  readonly shelf = new TapeShelf();

  /** Emulated time, in states. */
  get now(): number {
    return this.intellec.now;
  }

  /** No device is moving, and none has anything left to do. */
  get isAtRest(): boolean {
    return this.scheduler.nextDue === Infinity;
  }

  /** The processor on the teletype's line is off, halted or held. */
  get isStopped(): boolean {
    return this.intellec.isStopped;
  }

  /** Nothing will change until the operator does something. */
  get isIdle(): boolean {
    return this.isAtRest && this.intellec.isIdle;
  }

  /** What the program on the teletype's line will do if it is left alone. */
  forecast(): Forecast {
    return this.intellec.forecast();
  }

  /** Throws an InputError, and changes nothing, if the command cannot be carried out. */
  perform(command: Command): void {
    perform(this, command);
    this.teletype.wake();
    this.crt.keyboard.wake();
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
    // Last, since seating a chip can cancel a timer.
    this.scheduler.restore(state.scheduler);
  }

  private seatChips(): void {
    const { chips, intellec } = this;
    intellec.io.programmer.insert(chips.chipAt({ in: 'programmer' }));
    intellec.memory.fitProms(
      Array.from(
        { length: CARD_SOCKETS },
        (_, socket) => chips.chipAt({ in: 'card', socket })?.cells ?? null,
      ),
    );
  }
}

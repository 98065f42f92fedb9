// A machine's end of a terminal's cable. It also says when a key may safely be sent.

import type { Keyboard, Line, Pace } from '../bench/teletype/keyboard';
import { MOST_LAG_TICKS, type Timers } from '../bench/timers';
import { schema, type StateOf } from '../schema';
import type { Forecast } from './key-wait';

/** What a machine can do to a terminal. */
export interface Terminal {
  readonly keyboard: Pick<Keyboard, 'discard'>;
  receive(byte: number): void;
  setReaderRelay?(closed: boolean): void;
}

export const serialPortState = schema(({ z }) =>
  z.object({
    /** Since a frame was last sent, or asked for. */
    quietTicks: z.int().min(-MOST_LAG_TICKS, 'its clocks disagree'),
  }),
);

export type SerialPortState = StateOf<typeof serialPortState>;

export abstract class SerialPort implements Line {
  /** Null while no cable is plugged in. What is sent then goes nowhere. */
  terminal: Terminal | null = null;
  private lastUsedAt: number;

  /** A typed key that the program does not wait for goes once the line has been quiet for `quietTicks`. */
  constructor(
    private readonly timers: Timers,
    private readonly quietTicks: number,
  ) {
    this.lastUsedAt = -quietTicks;
  }

  /** Something is on its way to the terminal or from it. */
  abstract readonly isBusy: boolean;
  abstract readonly isRelayClosed: boolean;
  /** A key has come that the program has not yet taken. */
  protected abstract readonly holdsKey: boolean;

  abstract forecast(): Forecast;

  noteUse(): void {
    this.lastUsedAt = this.timers.now;
  }

  frameStarts(byte: number): void {
    this.noteUse();
    this.receive(byte);
  }

  holdOff(pace: Pace): number {
    if (pace === 'urgent') return 0;
    const quietInTicks = this.lastUsedAt + this.quietTicks - this.timers.now;
    const mayGoUnasked = pace === 'typed' && !this.holdsKey;
    if (mayGoUnasked && quietInTicks <= 0) return 0;

    const forecast = this.forecast();
    if (forecast.kind === 'waitsForKey') return 0;
    // A key struck at a machine that will never hear it is gone, as it would be; pasted text keeps.
    if (forecast.kind === 'stuck' && pace === 'typed' && !this.canHoldKey()) return 0;
    const waitTicks = forecast.kind === 'busy' ? forecast.forTicks : Infinity;
    return mayGoUnasked ? Math.min(waitTicks, quietInTicks) : waitTicks;
  }

  /** At RESET: keys struck at a program that would not listen must not reach the one that follows it. */
  discardTypedKeys(): void {
    this.terminal?.keyboard.discard('typed');
  }

  save(): SerialPortState {
    return { quietTicks: this.timers.now - this.lastUsedAt };
  }

  restore({ quietTicks }: SerialPortState): void {
    this.lastUsedAt = this.timers.now - quietTicks;
  }

  /** The start bit of `byte`, or of a BREAK, reaches the machine. */
  protected abstract receive(byte: number): void;
  /** A key that goes now could still be read later. */
  protected abstract canHoldKey(): boolean;
}

// A machine's end of a terminal's cable. It also says when a key may safely be sent.

import { LEAST_BAUD, MOST_BAUD, type SerialPin } from '../../../preload/protocol';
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

/** Why a terminal gets nothing legible. */
export interface LineAdvice {
  /** What was seen, on which pin and at what rate, as a clause. */
  readonly text: string;
  /** Rubbish is being printed, or text is going elsewhere. Without that, the program may just not use the line. */
  readonly isPressing: boolean;
  /** With these there would be text. */
  readonly better?: { readonly pin: SerialPin; readonly baud: number };
}

export const baudSchema = schema(({ z }) => z.int().min(LEAST_BAUD).max(MOST_BAUD));

export const serialPortState = schema(({ z, part }) =>
  z.object({
    /** Since a frame was last sent, or asked for. */
    quietTicks: z.int().min(-MOST_LAG_TICKS, 'its clocks disagree'),
    /** Unless it is the one that the port was made with. */
    baud: part(baudSchema).optional(),
  }),
);

export type SerialPortState = StateOf<typeof serialPortState>;

export abstract class SerialPort implements Line {
  /** Null while no cable is plugged in. What is sent then goes nowhere. */
  terminal: Terminal | null = null;
  private usedAt: number;

  /** A typed key that the program does not wait for goes once the line has been quiet for `quietTicks`. */
  constructor(
    private readonly timers: Timers,
    private readonly quietTicks: number,
    private readonly usualBaud: number,
  ) {
    this.usedAt = -quietTicks;
  }

  abstract baud: number;
  /** Without a relay, a reader runs whenever its lever is at START. */
  readonly hasRelay: boolean = true;
  /** Something is on its way to the terminal or from it. */
  abstract readonly isBusy: boolean;
  abstract readonly isRelayClosed: boolean;
  /** A key has come that the program has not yet taken. */
  protected abstract readonly holdsKey: boolean;

  abstract forecast(): Forecast;

  /** For a line whose timing is up to a program. It is cheap to ask often, but only a final answer is sure to be new. */
  advice?(options?: { readonly isFinal?: boolean }): LineAdvice | null;

  /** When a frame was last sent or asked for, or a lagging board's device was last at work. */
  get lastUsedAt(): number {
    return this.usedAt;
  }

  setBaud(baud: number): void {
    this.baud = baud;
  }

  noteUse(): void {
    this.usedAt = this.timers.now;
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
    const { baud } = this;
    return { quietTicks: this.timers.now - this.lastUsedAt, ...(baud !== this.usualBaud && { baud }) };
  }

  restore({ quietTicks, baud = this.usualBaud }: SerialPortState): void {
    this.baud = baud;
    this.usedAt = this.timers.now - quietTicks;
  }

  /** The start bit of `byte`, or of a BREAK, reaches the machine. */
  protected abstract receive(byte: number): void;
  /** A key that goes now could still be read later. */
  protected abstract canHoldKey(): boolean;
}

// A UART of the AY-5-1013 kind, strapped for 8 data bits, no parity and 2 stop bits.
// Intellec 8/MOD 80 Operator's Manual, appendix G. It deals in whole frames; the scope draws their bits.

import { TICKS_PER_SECOND, type Timer } from '../bench/scheduler';
import type { Timers } from '../bench/timers';
import { schema, type StateOf } from '../schema';
import type { LineFrame } from '../scope/pins';

const BITS_PER_FRAME = 11;
/** The receiver is done once it has sampled the middle of the first stop bit. */
const BITS_UNTIL_RECEIVED = 9.5;

export function frameTicks(baud: number): number {
  return (BITS_PER_FRAME * TICKS_PER_SECOND) / baud;
}

/** What a line can carry besides a byte: a space that lasts longer than a frame. */
export const BREAK = -1;

export const byteOrBreak = schema(({ z }) => z.int().min(BREAK).max(0xff));

export const uartState = schema(({ z, part, flag, byte }) =>
  z.object({
    /** What is now coming in. */
    arriving: part(byteOrBreak),
    received: byte,
    dataAvailable: flag,
    overrun: flag,
    framingError: flag,
    /** The transmitter is double-buffered: one byte waits while another is shifted out. */
    holding: byte.nullable(),
    shifting: byte,
  }),
);

export type UartState = StateOf<typeof uartState>;

const CLEARED: UartState = {
  arriving: 0,
  received: 0,
  dataAvailable: false,
  overrun: false,
  framingError: false,
  holding: null,
  shifting: 0,
};

export class Uart {
  private state = { ...CLEARED };
  private readonly receiveTimer: Timer;
  private readonly transmitTimer: Timer;

  constructor(
    timers: Timers,
    name: string,
    public baud: number,
    private readonly deliver: (byte: number) => void,
  ) {
    this.receiveTimer = timers.timer(`${name}.receive`, () => this.frameReceived());
    this.transmitTimer = timers.timer(`${name}.transmit`, () => this.frameSent());
  }

  get pins(): Readonly<UartState> {
    return this.state;
  }

  get isSending(): boolean {
    return this.transmitTimer.pending;
  }

  get frameGoingOut(): LineFrame | null {
    const { pending, dueAt } = this.transmitTimer;
    return pending
      ? { startedAt: dueAt - Math.round(frameTicks(this.baud)), byte: this.state.shifting }
      : null;
  }

  get frameComingIn(): LineFrame | null {
    const { pending, dueAt } = this.receiveTimer;
    return pending ? { startedAt: dueAt - Math.round(this.receiveTicks), byte: this.state.arriving } : null;
  }

  get statusWillChange(): boolean {
    return this.receiveTimer.pending || this.state.holding !== null;
  }

  /** The start bit of `byte`, or of a BREAK, reaches the receiver. */
  frameStarts(byte: number): void {
    this.state.arriving = byte;
    this.receiveTimer.start(this.receiveTicks);
  }

  read(): number {
    this.state.dataAvailable = false;
    return this.state.received;
  }

  write(byte: number): void {
    this.state.holding = byte;
    if (!this.isSending) this.sendHeldByte();
  }

  reset(): void {
    this.state = { ...CLEARED };
    this.receiveTimer.cancel();
    this.transmitTimer.cancel();
  }

  save(): UartState {
    return { ...this.state };
  }

  restore(state: UartState): void {
    this.state = { ...state };
  }

  private get receiveTicks(): number {
    return (BITS_UNTIL_RECEIVED * TICKS_PER_SECOND) / this.baud;
  }

  private frameReceived(): void {
    const { state } = this;
    state.overrun = state.dataAvailable;
    state.framingError = state.arriving === BREAK;
    state.received = state.framingError ? 0 : state.arriving;
    state.dataAvailable = true;
  }

  private frameSent(): void {
    this.deliver(this.state.shifting);
    this.sendHeldByte();
  }

  private sendHeldByte(): void {
    const { state } = this;
    if (state.holding === null) return;
    state.shifting = state.holding;
    state.holding = null;
    this.transmitTimer.start(frameTicks(this.baud));
  }
}

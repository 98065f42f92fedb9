// A serial port that is a UART on an eight-bit machine.

import { ticksOfMs } from '../bench/scheduler';
import type { Uart } from '../chips/uart';
import type { CpuRunner } from './cpu-runner';
import type { Forecast } from './key-wait';
import { SerialPort } from './serial-port';

/** Longer than a monitor waits for tape, so that a key typed ahead of its read command is not taken for a frame. */
const QUIET_BEFORE_TYPED_KEY_TICKS = ticksOfMs(400);

export interface UartWiring {
  readonly uart: Uart;
  readonly statusPort: number;

  /** False while something else answers at its ports. */
  isReadable?(): boolean;
  isRelayClosed?(): boolean;
}

export class UartPort extends SerialPort {
  constructor(
    private readonly runner: CpuRunner,
    private readonly wiring: UartWiring,
  ) {
    super(runner.clock, QUIET_BEFORE_TYPED_KEY_TICKS, wiring.uart.baud);
  }

  get baud(): number {
    return this.wiring.uart.baud;
  }

  set baud(baud: number) {
    this.wiring.uart.baud = baud;
  }

  get isBusy(): boolean {
    return this.wiring.uart.isSending;
  }

  get isRelayClosed(): boolean {
    return this.wiring.isRelayClosed?.() ?? false;
  }

  protected get holdsKey(): boolean {
    return this.wiring.uart.pins.dataAvailable;
  }

  forecast(): Forecast {
    const forecast = this.runner.forecast(this.wiring.statusPort);
    const cannotHearKeys = this.holdsKey || this.wiring.isReadable?.() === false;
    return forecast.kind === 'waitsForKey' && cannotHearKeys ? { kind: 'stuck' } : forecast;
  }

  protected receive(byte: number): void {
    if (this.runner.wiring.isPowered()) this.wiring.uart.frameStarts(byte);
  }

  protected canHoldKey(): boolean {
    return !this.runner.isStopped;
  }
}

// Tiny has its PROMs at 0000H, and a page of RAM at 0200H.

import { type MachineName, PAGE_BYTES } from '../../../../preload/protocol';
import type { TinyAction, TinyView } from '../../../../preload/protocol/machines/tiny';
import { TELETYPE_BAUD } from '../../bench/teletype/teletype';
import { Uart, uartState } from '../../chips/uart';
import { I8080_CARD } from '../../cpus/i8080/card';
import type { I8080 } from '../../cpus/i8080/i8080';
import type { Processor } from '../../cpus/processor';
import type { Machine, MachineContext } from '../../machine';
import { busPins } from '../../running/bus-pins';
import { BusProcessor } from '../../running/bus-processor';
import { CpuRunner } from '../../running/cpu-runner';
import { FREE_RUNNING } from '../../running/cycle-stepper';
import { type SerialPort, serialPortState } from '../../running/serial-port';
import { UartPort } from '../../running/uart-port';
import { schema, type StateOf } from '../../schema';
import type { Pins } from '../../scope/pins';

const RAM = 0x200;
const [DATA_PORT, STATUS_PORT, LAMP_PORT] = [0, 1, 2];
const [HAS_KEY, IS_SENDING] = [1, 2];

export const tinyState = schema(({ z, part, flag, byte, bytes }) =>
  z.object({
    isPowered: flag,
    lamps: byte,
    switches: byte,
    ram: bytes(PAGE_BYTES),
    cpu: part(I8080_CARD.state),
    uart: part(uartState),
    port: part(serialPortState),
  }),
);

type TinyState = StateOf<typeof tinyState>;

export class Tiny implements Machine<TinyState, TinyAction, TinyView> {
  readonly name: MachineName;
  readonly processor: Processor;
  readonly serialPorts: { readonly teletype: SerialPort };
  isPowered = false;
  private lamps = 0;
  private switches = 0;
  private readonly memory = new Uint8Array(0x10000);
  private readonly uart: Uart;
  private readonly runner: CpuRunner<I8080>;

  constructor({ name, clock }: MachineContext) {
    this.name = name;
    const uart = (this.uart = new Uart(clock, 'uart', TELETYPE_BAUD, (byte) =>
      this.serialPorts.teletype.terminal?.receive(byte),
    ));
    this.runner = new CpuRunner(I8080_CARD, clock, {
      memory: this.memory,
      writablePages: new Uint8Array(256).fill(1, RAM >> 8, (RAM >> 8) + 1),
      lines: FREE_RUNNING,
      peekPort: (port) => this.peekPort(port),
      tryInput: (port) => (port === DATA_PORT ? null : this.peekPort(port)),
      input: () => uart.read(),
      output: (port, data) => (port === LAMP_PORT ? void (this.lamps = data) : uart.write(data)),
      isPowered: () => this.isPowered,
      inputsWillChange: () => uart.statusWillChange,
    });
    this.processor = new BusProcessor(name, this.runner);
    this.serialPorts = { teletype: new UartPort(this.runner, { uart, statusPort: STATUS_PORT }) };
  }

  get isIdle(): boolean {
    return this.runner.isIdle;
  }

  setPower(on: boolean): void {
    this.isPowered = on;
    this.lamps = 0;
    this.reset();
  }

  reset(): void {
    this.runner.cpu.reset();
    this.uart.reset();
  }

  perform({ value }: TinyAction): void {
    this.switches = value;
  }

  fitChips(pages: readonly (Uint8Array | null)[]): void {
    pages.forEach((page, socket) => this.memory.set(page ?? new Uint8Array(PAGE_BYTES), socket * PAGE_BYTES));
  }

  pins(): Pins {
    return busPins(this.runner, {
      uarts: { Teletype: this.uart },
      outputs: [{ port: LAMP_PORT, note: 'lamps', latch: () => this.lamps }],
      inputs: [{ port: STATUS_PORT, note: 'status' }],
    });
  }

  view(): TinyView {
    return { lamps: this.lamps, switches: this.switches };
  }

  save(): TinyState {
    const { isPowered, memory, runner, uart, serialPorts } = this;
    const ram = memory.slice(RAM, RAM + PAGE_BYTES);
    return {
      ...this.view(),
      isPowered,
      ram,
      cpu: runner.cpu.save(),
      uart: uart.save(),
      port: serialPorts.teletype.save(),
    };
  }

  restore({ ram, cpu, uart, port, ...latches }: TinyState): void {
    Object.assign(this, latches);
    this.memory.set(ram, RAM);
    this.runner.cpu.restore(cpu);
    this.uart.restore(uart);
    this.serialPorts.teletype.restore(port);
  }

  private peekPort(port: number): number {
    const { received, dataAvailable, holding } = this.uart.pins;
    if (port === STATUS_PORT) return (dataAvailable ? HAS_KEY : 0) | (holding === null ? 0 : IS_SENDING);
    return port === DATA_PORT ? received : this.switches;
  }
}

// A terminal's one cable. Any machine that has a serial line for that terminal can take it.

import { factsOf, type TerminalName } from '../../../preload/protocol';
import { InputError } from '../../formats/input-error';
import type { Machine } from '../machine';
import type { SerialPort, Terminal } from '../running/serial-port';

export class Cable {
  private end: { readonly machine: Machine; readonly port: SerialPort };

  constructor(
    private readonly terminal: TerminalName,
    private readonly device: Terminal,
    machine: Machine,
  ) {
    this.end = this.endAt(machine);
    this.port.terminal = device;
  }

  get machine(): Machine {
    return this.end.machine;
  }

  get port(): SerialPort {
    return this.end.port;
  }

  plugInto(machine: Machine): void {
    if (machine === this.machine) return;
    this.restore(machine);
    this.port.noteUse();
    this.device.setReaderRelay?.(this.port.isRelayClosed);
  }

  /** Moves the plug without either end noticing. */
  restore(machine: Machine): void {
    const end = this.endAt(machine);
    this.port.terminal = null;
    this.end = end;
    this.port.terminal = this.device;
  }

  private endAt(machine: Machine): Cable['end'] {
    const port = machine.serialPorts[this.terminal];
    if (!port) throw new InputError(`the ${factsOf(machine.name).title} has no line for a ${this.terminal}`);
    return { machine, port };
  }
}

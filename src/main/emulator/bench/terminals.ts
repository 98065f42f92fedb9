// The teletype and the CRT, and their cables. When the teletype's cable is on a line that is too fast for it, the
// CRT joins that line in place of the printer. The reader and the punch stay on it, at its rate.

import { terminalAt, type TerminalName } from '../../../preload/protocol';
import { frameTicks } from '../chips/uart';
import type { Machine } from '../machine';
import type { SerialPort } from '../running/serial-port';
import { Cable } from './cable';
import { Crt } from './teletype/crt';
import type { RatedLine } from './teletype/keyboard';
import { Teletype } from './teletype/teletype';
import type { Timers } from './timers';

export class Terminals {
  readonly teletype: Teletype;
  readonly crt: Crt;
  readonly cables: Readonly<Record<TerminalName, Cable>>;

  constructor(timers: Timers, computer: Machine) {
    const teletype = (this.teletype = new Teletype(timers, this.lineOf('teletype', 'crt')));
    const crt = (this.crt = new Crt(timers, this.lineOf('crt', 'teletype')));
    const onMainLine = {
      keyboard: { discard: (pace) => this[this.inUse].keyboard.discard(pace) },
      receive: (byte) => {
        if (this.inUse === 'teletype') return teletype.receive(byte);
        crt.receive(byte);
        teletype.copyToPunch(byte);
      },
      setReaderRelay: (closed) => teletype.setReaderRelay(closed),
    } satisfies SerialPort['terminal'];
    this.cables = {
      teletype: new Cable('teletype', onMainLine, computer),
      crt: new Cable('crt', crt, computer),
    };
  }

  /** The one that prints what comes down the teletype's cable. */
  get inUse(): TerminalName {
    return terminalAt(this.cables.teletype.port.baud);
  }

  private lineOf(terminal: TerminalName, other: TerminalName): RatedLine {
    const cable = (): Cable => this.cables[this.inUse === 'crt' ? 'teletype' : terminal];
    return {
      get baud(): number {
        return cable().port.baud;
      },
      holdOff: (pace) => {
        const { port } = cable();
        const isReaderOnLine = terminal === 'crt' && this.inUse === 'crt' && this.teletype.isSending;
        return isReaderOnLine ? frameTicks(port.baud) : port.holdOff(pace);
      },
      frameStarts: (byte) => {
        const { port, machine } = cable();
        port.frameStarts(byte);
        // What comes from one terminal may set the program listening to the other.
        if (this.cables[other].machine === machine) this[other].wake();
      },
    };
  }
}

// The first changes at each output port since a reset, and the inputs that have been read. They only serve to say
// why a terminal gets nothing legible, so they are no part of a board's state.

import type { SerialPin } from '../../../preload/protocol';

/** Some two hundred characters. */
const MOST_CHANGES = 2_000;
const PORTS = 16;
const CHIPS = ['rom', 'ram'] as const;

export interface PortChanges extends Pick<SerialPin, 'chip' | 'port'> {
  /** Each port is 0 before its first. */
  readonly changes: readonly { readonly cycle: number; readonly value: number }[];
  /** Later changes have not been kept. */
  readonly isFull: boolean;
}

export class PortLog {
  /** Of the changes that have been kept. */
  count = 0;
  isTestRead = false;
  /** A bit for each. */
  romPortsRead = 0;
  private changes: ({ cycle: number; value: number }[] | undefined)[] = [];

  get ports(): PortChanges[] {
    return this.changes.flatMap((changes, index) => {
      const [chip, port] = [CHIPS[Math.floor(index / PORTS)], index % PORTS];
      return changes ? { chip, port, changes, isFull: changes.length === MOST_CHANGES } : [];
    });
  }

  note(chip: 'rom' | 'ram', port: number, value: number, cycle: number): void {
    const changes = (this.changes[chip === 'ram' ? PORTS + port : port] ??= []);
    if (changes.length === MOST_CHANGES) return;
    changes.push({ cycle, value });
    this.count++;
  }

  clear(): void {
    this.changes = [];
    this.count = this.romPortsRead = 0;
    this.isTestRead = false;
  }
}

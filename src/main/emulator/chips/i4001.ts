// The Intel 4001: 256 bytes of mask ROM, and four pins that the same mask makes inputs or outputs.
// MCS-4 Micro Computer Set Users Manual, section IV. Left out: the options for inverting a pin.

import { PAGE_BYTES } from '../../../preload/protocol';

export interface PortOptions {
  /** A 1 for each pin that is an output. */
  readonly outputPins: number;
  /** What RDR gives for those pins: the customer chose, and it is not what was written. */
  readonly outputsReadAs?: 0 | 1;
}

export class I4001 {
  bytes: Uint8Array = new Uint8Array(PAGE_BYTES);
  outputs = 0;

  constructor(private readonly options: PortOptions) {}

  /** WRR. */
  write(data: number): void {
    this.outputs = data & this.options.outputPins;
  }

  /** RDR, with these levels outside. */
  read(pins: number): number {
    const { outputPins, outputsReadAs } = this.options;
    return outputsReadAs ? pins | outputPins : pins & ~outputPins;
  }

  reset(): void {
    this.outputs = 0;
  }
}

// The MP7-03 programmer card beside a SIM4, and its switches. With both at NORMAL, a 1 at a port is a high pin.
// MCS-4 Micro Computer Set Users Manual, "MP7-03 Programming System". Left out: the MCB4-20's reference socket.

import { MP7_AS_DELIVERED, MP7_SWITCHES, type Mp7View } from '../../../../preload/protocol/machines/sim4';
import {
  BURN_BITS,
  byteAt,
  DATA_ROM_PORTS,
  type ProgrammerCard,
  programmerCardState,
  type SocketPins,
} from '../../mcs4/programmer-card';
import { schema, type StateOf } from '../../schema';

export const mp7State = schema(({ z, part, flag }) =>
  z.object({ switches: z.record(z.enum(MP7_SWITCHES), flag), card: part(programmerCardState) }),
);

type Mp7State = StateOf<typeof mp7State>;

export class Mp7 {
  /** `outputs` are the board's ROM ports. `switches` is replaced, never changed. */
  constructor(
    private readonly card: ProgrammerCard,
    private readonly outputs: Uint8Array,
    public switches: Mp7State['switches'] = MP7_AS_DELIVERED,
  ) {}

  get view(): Mp7View {
    const { switches, card } = this;
    return { switches, ...this.pins, isBurning: card.state.held !== null && switches['PRGM AC'] };
  }

  /** Undefined for a ROM port that the card does not drive. */
  read(port: number): number | undefined {
    const half = DATA_ROM_PORTS.indexOf(port);
    if (half < 0 || !this.switches['DATA OUT ENABLE']) return undefined;
    const byte = this.card.read(this.pins.address) ^ (this.switches['DATA OUT'] ? 0xff : 0);
    return (byte >> (4 * half)) & 15;
  }

  drive(controlPort: number, cycle: number): void {
    this.card.drive(controlPort & BURN_BITS ? this.pins : null, cycle);
  }

  save(): Mp7State {
    return { switches: this.switches, card: this.card.state };
  }

  private get pins(): SocketPins {
    const data = byteAt(this.outputs, DATA_ROM_PORTS[0]) ^ (this.switches['DATA IN'] ? 0xff : 0);
    return { address: byteAt(this.outputs, 0), data };
  }
}

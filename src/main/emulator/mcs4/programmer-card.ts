// A 1702A programmer card on a 4004's ports, as the MP7-03 and the imm6-76 both are: ROM ports 0 and 1 give the
// address, 2 and 3 carry the data both ways, and bit 1 or 2 of RAM port 1 asks for pulses.
// MCS-4 Micro Computer Set Users Manual, on the MP7-03. Left out: the slower pulses of bit 2, for the old 1702.

import { FLOATING, type Programmer } from '../chips/programmer';
import { schema, type StateOf } from '../schema';
import type { BoardRunner } from './board';

export const BURN_BITS = 0b0110;
export const DATA_ROM_PORTS: readonly number[] = [2, 3];
/** One in 15 ms, for as long as the bit is held. */
const PULSE_PERIOD_CYCLES = 1_389;

const socketPins = schema(({ z, byte }) => z.object({ address: byte, data: byte }));

export type SocketPins = StateOf<typeof socketPins>;

export const programmerCardState = schema(({ z, part, total }) =>
  z.object({
    /** While pulses are asked for. */
    held: part(socketPins).nullable(),
    /** The cycle of the next pulse, unless the last had these very pins and another would add nothing. */
    pulseAt: total.nullable(),
    /** The one-shot fires again no sooner than this. */
    restUntil: total,
    /** A pulse that the chip has yet to be given. */
    due: part(socketPins).nullable(),
  }),
);

export type ProgrammerCardState = StateOf<typeof programmerCardState>;

export const RESTING_CARD: ProgrammerCardState = { held: null, pulseAt: null, restUntil: 0, due: null };

/** What two neighbouring ports make, of which the first is the low half. */
export function byteAt(ports: ArrayLike<number>, first: number): number {
  return ports[first] | (ports[first + 1] << 4);
}

/** The board's side, which goes by the CPU's cycles and never touches the chip. */
export class ProgrammerCard {
  /** Those of the chip in the socket. */
  cells: Uint8Array | null = null;
  /** It is replaced, never changed. */
  state = RESTING_CARD;

  get isInMotion(): boolean {
    return this.state.pulseAt !== null || this.state.due !== null;
  }

  /** The levels on the chip's data pins. */
  read(address: number): number {
    return this.cells ? this.cells[address] : FLOATING;
  }

  /** Null while no pulses are asked for. */
  drive(held: SocketPins | null, cycle: number): void {
    this.advanceTo(cycle);
    const { state } = this;
    if (held?.address === state.held?.address && held?.data === state.held?.data) return;
    this.state = { ...state, held, pulseAt: null };
    this.pulseAgain(cycle);
  }

  /** The chip or the power has changed, so another pulse may do what the last did not. */
  pulseAgain(cycle: number): void {
    const { state } = this;
    if (state.held) this.state = { ...state, pulseAt: Math.max(cycle, state.restUntil) };
    this.advanceTo(cycle);
  }

  advanceTo(cycle: number): void {
    const { held, pulseAt } = this.state;
    if (pulseAt !== null && pulseAt <= cycle)
      this.state = { held, pulseAt: null, restUntil: pulseAt + PULSE_PERIOD_CYCLES, due: held };
  }

  takePulse(): SocketPins | null {
    const { due } = this.state;
    if (due) this.state = { ...this.state, due: null };
    return due;
  }
}

/** Passes the card's pulses to the socket, if `isMeant`, and the chip's cells to the card. */
export function connectProgrammer(
  board: { readonly card: ProgrammerCard; readonly cpu: { readonly cycles: number } },
  programmer: Programmer,
  runner: BoardRunner,
  isMeant: () => boolean = () => true,
): void {
  const { card } = board;
  runner.syncListeners.push(() => {
    const pulse = card.takePulse();
    if (pulse && isMeant()) programmer.fire(pulse.address, pulse.data);
  });
  programmer.onChange = () =>
    runner.change(() => {
      card.cells = programmer.cells;
      card.pulseAgain(board.cpu.cycles);
    });
}

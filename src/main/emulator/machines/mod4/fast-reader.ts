// The interface of the high-speed reader, on ROM ports 4, 6 and 7. Intel's drivers invert the frame.

import { schema, type StateOf } from '../../schema';

export const READER_CONTROL_PORT = 4;
export const READER_DATA_PORTS: readonly number[] = [6, 7];
/** Out, a fall steps the tape. In, 0 says that the frame is ready. */
const STEP_BIT = 0b1000;
/** 5 ms. */
const STEP_CYCLES = 463;

export const fastReaderState = schema(({ z, flag, byte, total }) =>
  z.object({
    /** A step is `wanted` until the bench has been asked for the frame, and `waiting` if there was no tape. */
    phase: z.enum(['resting', 'wanted', 'waiting', 'coming', 'ready']),
    frame: byte,
    readyAt: total,
    isStepHigh: flag,
  }),
);

export type FastReaderState = StateOf<typeof fastReaderState>;

export const RESTING_READER: FastReaderState = { phase: 'resting', frame: 0, readyAt: 0, isStepHigh: true };

export class FastReader {
  /** It is replaced, never changed. */
  state = RESTING_READER;

  get isInMotion(): boolean {
    return this.state.phase === 'wanted' || this.state.phase === 'coming';
  }

  writeControl(data: number, cycle: number): void {
    this.advanceTo(cycle);
    const isStepHigh = (data & STEP_BIT) !== 0;
    const steps = this.state.isStepHigh && !isStepHigh && !this.isInMotion;
    this.state = {
      ...this.state,
      isStepHigh,
      ...(steps && { phase: 'wanted', readyAt: cycle + STEP_CYCLES }),
    };
  }

  readStatus(cycle: number): number {
    this.advanceTo(cycle);
    return this.state.phase === 'ready' ? 15 ^ STEP_BIT : 15;
  }

  readData(port: number): number {
    return (~this.state.frame >> (4 * READER_DATA_PORTS.indexOf(port))) & 15;
  }

  advanceTo(cycle: number): void {
    const { state } = this;
    if (state.phase === 'coming' && cycle >= state.readyAt) this.state = { ...state, phase: 'ready' };
  }

  /** The bench's answer to a step that is wanted: null if there is no tape. */
  feed(frame: number | null): void {
    this.state = { ...this.state, ...(frame === null ? { phase: 'waiting' } : { phase: 'coming', frame }) };
  }

  /** A tape has been put in while the motor ran. */
  retry(cycle: number): void {
    this.state = { ...this.state, phase: 'wanted', readyAt: cycle + STEP_CYCLES };
  }
}

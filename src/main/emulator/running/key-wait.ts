// Tells whether a program is waiting for a key, by trying out its future on a copy of its machine, of any kind.
// That it polls the keyboard proves nothing: it may be checking for BREAK, or timing out a tape. Waiting is doing
// nothing else but poll, for ever.

import { type ClockRate, cyclesOfTicks, ticksOfCycles } from '../bench/clock';
import { ticksOfMs } from '../bench/scheduler';

/** A loop that counts while it waits, say to seed a game, never repeats itself: this long stands for "for ever". */
const HORIZON_TICKS = ticksOfMs(8_000);
/** The first few polls may belong to something that is just ending, such as the check of a stop bit. */
export const POLLS_TO_SETTLE = 3;
/** An eight-bit program that does more than this between two looks at the keyboard is working, not waiting. */
export const MOST_STATES_BETWEEN_POLLS = 250;

export type Forecast =
  | { readonly kind: 'waitsForKey' }
  /** Halted, stopped, or in a loop that ignores the keyboard: only the operator can change that. */
  | { readonly kind: 'stuck' }
  /** There is no use in asking again sooner than `forTicks`. */
  | { readonly kind: 'busy'; readonly forTicks: number };

/** A copy of a running machine whose devices are at rest. */
export interface Trial {
  /** How far the copy is ahead of the present. */
  readonly cycles: number;
  /** A UART holds a key until it is read. Without one, a key that comes before the polling is steady is garbled. */
  readonly isBuffered: boolean;
  /** Whether the copy is now known to be in an endless loop, and of which kind. */
  findLoop(polls: number): 'polling' | 'deaf' | null;
  /** False if the program takes too long to be waiting, or does anything to a device. */
  runToPoll(): boolean;
}

export function forecastOf(trial: Trial, rate: ClockRate): Forecast {
  const busyFor = (cycles: number): Forecast => ({
    kind: 'busy',
    forTicks: ticksOfCycles(rate, Math.max(1, cycles)),
  });
  const horizon = cyclesOfTicks(rate, HORIZON_TICKS);
  let [slowestAtFirst, slowest, settledAt] = [0, 0, 0];
  for (let polls = 0; trial.cycles < horizon; polls++) {
    const loop = trial.findLoop(polls);
    if (loop === 'deaf') return { kind: 'stuck' };
    if (loop === 'polling') break;
    const start = trial.cycles;
    if (!trial.runToPoll()) return busyFor(trial.cycles);
    if (polls < POLLS_TO_SETTLE) {
      slowestAtFirst = Math.max(slowestAtFirst, trial.cycles - start);
      settledAt = trial.cycles;
    } else slowest = Math.max(slowest, trial.cycles - start);
  }
  return trial.isBuffered || slowestAtFirst <= slowest ? { kind: 'waitsForKey' } : busyFor(settledAt);
}

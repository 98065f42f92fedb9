// The timers of one owner. Parts make theirs once, each under a name of its own: that is what lets time be saved.

import { schema, type StateOf } from '../schema';
import { type Booking, type Scheduler, TICKS_PER_SECOND, type Timer } from './scheduler';

/** A part that lags has to catch up before anything else can happen, so in a saved state none may lag far. */
export const MOST_LAG_TICKS = TICKS_PER_SECOND;

/** The ticks until each is due. One that is not running is left out, since JSON has no Infinity. */
export const timersState = schema(({ z, label, total }) =>
  z.record(label, z.union([total, z.int().min(-MOST_LAG_TICKS).max(0)], 'its clocks disagree')),
);

export class Timers {
  private readonly bookings = new Map<string, Booking>();

  constructor(readonly scheduler: Scheduler) {}

  get now(): number {
    return this.scheduler.now;
  }

  timer(name: string, fire: () => void, { isDevice = true } = {}): Timer {
    const booking = this.scheduler.addTimer(fire, isDevice);
    this.bookings.set(name, booking);
    return booking;
  }

  saveTimers(): StateOf<typeof timersState> {
    const pending = [...this.bookings].filter(([, booking]) => booking.pending);
    return Object.fromEntries(pending.map(([name, { dueAt }]) => [name, dueAt - this.now]));
  }

  restoreTimers(ticksLeft: StateOf<typeof timersState>): void {
    for (const [name, booking] of this.bookings) booking.start(ticksLeft[name] ?? Infinity);
  }
}

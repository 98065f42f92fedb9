// Emulated time. It is counted in states of the Intellec's 2 MHz clock and never looks at a real one.

export const TICKS_PER_SECOND = 2_000_000;

export function ticksOfMs(milliseconds: number): number {
  return Math.round((milliseconds * TICKS_PER_SECOND) / 1000);
}

export interface Timer {
  readonly pending: boolean;
  /** Replaces any earlier booking. `Infinity` books nothing. */
  start(afterTicks: number): void;
  cancel(): void;
}

export interface SchedulerState {
  readonly now: number;
  /** When each pending timer is due, by its name. */
  readonly due: Readonly<Record<string, number>>;
}

class Booking implements Timer {
  dueAt = Infinity;

  constructor(
    readonly name: string,
    readonly fire: () => void,
    private readonly rebook: (booking: Booking, afterTicks: number) => void,
  ) {}

  get pending(): boolean {
    return this.dueAt !== Infinity;
  }

  start(afterTicks: number): void {
    this.rebook(this, Math.round(afterTicks));
  }

  cancel(): void {
    this.start(Infinity);
  }
}

export class Scheduler {
  /** While a timer fires, the moment that it was due, so that chains of timers never drift. */
  now = 0;
  nextDue = Infinity;
  private readonly bookings: Booking[] = [];
  private readonly rebook = (booking: Booking, afterTicks: number): void =>
    this.book(booking, this.now + afterTicks);

  get pendingTimers(): number {
    return this.bookings.reduce((count, { dueAt }) => count + Number(dueAt !== Infinity), 0);
  }

  /** Parts make their timers once, under a name of their own: that is what lets time be saved. */
  timer(name: string, fire: () => void): Timer {
    const booking = new Booking(name, fire, this.rebook);
    this.bookings.push(booking);
    return booking;
  }

  /** Fires every timer due by `time`: the earliest first, and the one made first if they tie. */
  advanceTo(time: number): void {
    while (this.nextDue <= time) {
      const booking = this.earliest();
      this.now = booking.dueAt;
      this.book(booking, Infinity);
      booking.fire();
    }
    this.now = time;
  }

  save(): SchedulerState {
    const pending = this.bookings.filter(({ dueAt }) => dueAt !== Infinity);
    return { now: this.now, due: Object.fromEntries(pending.map(({ name, dueAt }) => [name, dueAt])) };
  }

  restore({ now, due }: SchedulerState): void {
    this.now = now;
    for (const booking of this.bookings) this.book(booking, due[booking.name] ?? Infinity);
  }

  private book(booking: Booking, dueAt: number): void {
    const wasNext = booking.dueAt === this.nextDue;
    booking.dueAt = dueAt;
    if (dueAt <= this.nextDue) this.nextDue = dueAt;
    else if (wasNext) this.nextDue = this.earliest().dueAt;
  }

  private earliest(): Booking {
    let earliest = this.bookings[0];
    for (const booking of this.bookings) if (booking.dueAt < earliest.dueAt) earliest = booking;
    return earliest;
  }
}

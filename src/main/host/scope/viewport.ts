// Which stretch of time the scope shows.

import { TICKS_PER_SECOND } from '../../emulator/bench/scheduler';
import type { Timeline } from '../../emulator/debug/timeline';

/** Twenty characters of a teletype. */
const FIRST_SPAN_TICKS = 2 * TICKS_PER_SECOND;
const LEAST_SPAN_TICKS = 40;
/** As much as the history holds. */
const MOST_SPAN_TICKS = 180 * TICKS_PER_SECOND;

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export class Viewport {
  private span = FIRST_SPAN_TICKS;
  /** Its right-hand end, or null while it follows the bench. */
  private heldAt: number | null = null;

  constructor(private readonly timeline: Timeline) {}

  get isFollowing(): boolean {
    return this.heldAt === null;
  }

  /** The latest moment that has happened, even if the bench has been wound back since. */
  get present(): number {
    return this.timeline.present?.at ?? this.timeline.bench.now;
  }

  /** A bench that has been wound back is followed in the middle, with what came after it on the right. */
  get stretch(): Stretch {
    const to = this.heldAt ?? Math.min(this.present, this.timeline.bench.now + Math.round(this.span / 2));
    return { from: to - this.span, to };
  }

  follow(): void {
    this.heldAt = null;
  }

  holdAt(to: number): void {
    const { present, span } = this;
    this.heldAt = Math.round(Math.max(Math.min(to, present + span / 2), Math.min(present, span / 2)));
  }

  /** While it follows, the present stays where it is. */
  zoom(factor: number, about: number | null): void {
    const { from, to } = this.stretch;
    const fixed = about !== null && about >= from && about <= to ? about : (from + to) / 2;
    this.span = Math.round(Math.min(MOST_SPAN_TICKS, Math.max(LEAST_SPAN_TICKS, this.span * factor)));
    if (!this.isFollowing) this.holdAt(fixed + ((to - fixed) * this.span) / (to - from));
  }

  pan(screens: number): void {
    this.holdAt(this.stretch.to + screens * this.span);
  }

  reveal(time: number): void {
    const { from, to } = this.stretch;
    if (time < from || time > to) this.holdAt(time + this.span / 2);
  }
}

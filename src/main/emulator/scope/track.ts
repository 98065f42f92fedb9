// The edges of one signal, in the order of time.

import { MANY_EDGES, UNKNOWN_LEVEL } from '../../../preload/protocol';
import { type Cause, CAUSES } from './pins';

const FIRST_CAPACITY = 16;

export class Track {
  length = 0;
  private times = new Float64Array(FIRST_CAPACITY);
  private values = new Int16Array(FIRST_CAPACITY);
  private causes = new Uint8Array(FIRST_CAPACITY);

  /** `first` is the value before the first edge. */
  constructor(private first: number = UNKNOWN_LEVEL) {}

  get last(): number {
    return this.valueOf(this.length - 1);
  }

  timeOf(edge: number): number {
    return this.times[edge];
  }

  /** What the edge leads to. Edge -1 gives the value before them all. */
  valueOf(edge: number): number {
    return edge < 0 ? this.first : this.values[edge];
  }

  causeOf(edge: number): Cause {
    return CAUSES[this.causes[edge]];
  }

  valueAt(time: number): number {
    return this.valueOf(this.firstAfter(time) - 1);
  }

  /** A change at the very moment of the last one takes its place. */
  set(at: number, value: number, cause: Cause): void {
    if (value === this.last) return;
    if (this.length > 0 && this.times[this.length - 1] >= at) at = this.times[--this.length];
    if (value === this.last) return;
    if (this.length === this.times.length) this.keep(0, 2 * this.length);
    this.times[this.length] = at;
    this.values[this.length] = value;
    this.causes[this.length++] = CAUSES.indexOf(cause);
  }

  /** The first edge later than `time`, or `length` if there is none. */
  firstAfter(time: number): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  nearest(time: number, within: number): number | null {
    const after = this.firstAfter(time);
    const distance = (edge: number): number => Math.abs(this.times[edge] - time);
    const near = [after - 1, after].filter(
      (edge) => edge >= 0 && edge < this.length && distance(edge) <= within,
    );
    return near.sort((a, b) => distance(a) - distance(b)).at(0) ?? null;
  }

  dropUpTo(time: number): void {
    const kept = this.firstAfter(time);
    this.first = this.valueOf(kept - 1);
    this.keep(kept, Math.max(FIRST_CAPACITY, this.length - kept));
  }

  /** At most two points for each column, and a search for each, however many edges there are. */
  reduced(from: number, to: number, columnTicks: number): { times: number[]; values: number[] } {
    const [times, values] = [[from], [this.valueAt(from)]];
    const end = this.firstAfter(to);
    let crowdedColumn = NaN;
    for (let edge = this.firstAfter(from); edge < end;) {
      // Columns are counted from time 0, so that a moving picture does not shimmer.
      const column = Math.floor(this.times[edge] / columnTicks);
      const next = Math.min(
        end,
        Math.max(edge + 1, this.firstAfter(Math.ceil((column + 1) * columnTicks) - 1)),
      );
      if (next > edge + 1) {
        if (column === crowdedColumn + 1) times.length = values.length = times.length - 1;
        else {
          times.push(this.times[edge]);
          values.push(MANY_EDGES);
        }
        crowdedColumn = column;
      }
      times.push(this.times[next - 1]);
      values.push(this.values[next - 1]);
      edge = next;
    }
    return { times, values };
  }

  private keep(firstEdge: number, capacity: number): void {
    const { times, values, causes, length } = this;
    (this.times = new Float64Array(capacity)).set(times.subarray(firstEdge, length));
    (this.values = new Int16Array(capacity)).set(values.subarray(firstEdge, length));
    (this.causes = new Uint8Array(capacity)).set(causes.subarray(firstEdge, length));
    this.length -= firstEdge;
  }
}

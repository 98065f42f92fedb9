// The scope: a machine's pins against emulated time. All times are in the bench's ticks.

import type { MachineName } from './catalogue';
import type { Messages, NoFields } from './message';

export const SCOPE_TICKS_PER_SECOND = 2_000_000;
export const MOST_SCOPE_COLUMNS = 2_000;
export const SCOPE_BAUDS = [50, 75, 110, 150, 300, 600, 1200, 2400, 4800, 9600] as const;
export const SCOPE_CURSORS = ['A', 'B'] as const;

/** In place of a value: nothing has shown yet what the pins hold. */
export const UNKNOWN_LEVEL = -1;
/** In place of a value: more edges than a column of the picture can tell apart. */
export const MANY_EDGES = -2;

export type ScopeCursor = (typeof SCOPE_CURSORS)[number];

/** A `signal` is a place in the view's `signals`. `within` is how far from `at` an edge may be. */
export type ScopeRequest = Messages<{
  openScope: { machine: MachineName; columns: number };
  closeScope: NoFields;
  /** A factor over 1 shows more time. The moment `about` stays where it is. */
  zoomScope: { factor: number; about: number | null };
  panScope: { screens: number };
  followScope: { on: boolean };
  showScopeSignals: { signals: readonly number[]; on: boolean };
  decodeScopeSignal: { signal: number; baud: (typeof SCOPE_BAUDS)[number] | null };
  /** It snaps to an edge of that signal, or with none, of any that is shown. */
  placeScopeCursor: { cursor: ScopeCursor; at: number; signal: number | null; within: number };
  stepScopeCursor: { cursor: ScopeCursor; signal: number; to: 'earlier' | 'later' };
  clearScopeCursors: NoFields;
  goToScopeEdge: { signal: number; at: number; within: number };
  exportScope: NoFields;
}>;

/** A pin, a port, or one bit of a port. The bits of a port follow it, from bit 0 up. */
export interface ScopeSignal {
  readonly name: string;
  /** What is wired to it. */
  readonly note: string;
  readonly bits: number;
  readonly isBitOfPort: boolean;
}

export interface SerialCharacter {
  /** From the start bit's edge to the end of the first stop bit. */
  readonly from: number;
  readonly to: number;
  readonly byte: number;
  /** The line was not at mark in the middle of the stop bit. */
  readonly hasFramingError: boolean;
}

export interface ScopeRow {
  readonly signal: number;
  /** Each value holds from its time to the next. The first is where the picture begins; the others are edges. */
  readonly times: readonly number[];
  readonly values: readonly number[];
  readonly baud: number | null;
  /** Null if there are too many to draw. */
  readonly characters: readonly SerialCharacter[] | null;
  readonly atCursors: Readonly<Record<ScopeCursor, number | null>>;
}

export interface ScopePicture {
  readonly from: number;
  readonly to: number;
  /** The part of that which the rows cover. */
  readonly recordedFrom: number;
  readonly recordedTo: number;
  /** The rest is missing because the scope has no room for so many edges. */
  readonly isOverfull: boolean;
  readonly rows: readonly ScopeRow[];
}

export interface ScopeView {
  readonly machine: MachineName;
  readonly signals: readonly ScopeSignal[];
  readonly ticksPerCycle: number;
  readonly picture: ScopePicture;
  readonly isFollowing: boolean;
  readonly isReplaying: boolean;
  /** Where the bench stands, if it has been wound back. */
  readonly woundBackTo: number | null;
  readonly cursors: Readonly<Record<ScopeCursor, number | null>>;
  /** The edge last asked about, and a sentence on what made it. */
  readonly edge: { readonly signal: number; readonly at: number; readonly text: string } | null;
}

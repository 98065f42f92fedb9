// What the keys do while the scope's screen has the focus.

import type { KeyboardEvent } from 'react';
import type { ScopeCursor, ScopeView } from '../../preload/protocol';
import { send } from '../bench';
import type { Scale } from './scale';

export const KEYS_HELP =
  'Up and Down choose a pin, and Space shows a port’s bits. Left and Right move the cursor from edge to edge, or with Shift freely; A and B choose the cursor. Enter goes back to the instruction that made the edge. Plus and minus zoom, Page Up and Page Down pan, End follows, Escape clears.';

/** The row and the cursor that keys and buttons work on. */
export interface Selection {
  readonly signal: number | undefined;
  readonly cursor: ScopeCursor;
  chooseSignal(signal: number): void;
  chooseCursor(cursor: ScopeCursor): void;
}

export function zoom({ cursors, edge }: ScopeView, { cursor }: Selection, factor: number): void {
  send({ type: 'zoomScope', factor, about: cursors[cursor] ?? edge?.at ?? null });
}

export function bitsOf({ signals }: ScopeView, port: number): number[] {
  const { bits } = signals[port];
  return Array.from({ length: bits > 1 ? bits : 0 }, (_, bit) => port + 1 + bit);
}

export function showsBits(view: ScopeView, port: number): boolean {
  const bits = bitsOf(view, port);
  return view.picture.rows.some(({ signal }) => bits.includes(signal));
}

export function toggleBits(view: ScopeView, port: number): void {
  send({ type: 'showScopeSignals', signals: bitsOf(view, port), on: !showsBits(view, port) });
}

export function actionForKey(
  { key, shiftKey }: KeyboardEvent,
  view: ScopeView,
  selection: Selection,
  scale: Scale,
): (() => void) | undefined {
  const { signal, cursor } = selection;
  if (signal === undefined) return undefined;
  const { rows } = view.picture;
  const at = view.cursors[cursor];
  const chooseRow = (by: number): void =>
    selection.chooseSignal(rows[rows.findIndex((row) => row.signal === signal) + by]?.signal ?? signal);
  const move = (by: number): void => {
    if (!shiftKey) return send({ type: 'stepScopeCursor', cursor, signal, to: by < 0 ? 'earlier' : 'later' });
    const moved = (at ?? scale.timeAt(scale.width / 2)) + by * Math.ceil(2 * scale.ticksPerPixel);
    send({ type: 'placeScopeCursor', cursor, at: Math.max(0, moved), signal, within: 0 });
  };
  const actions: Partial<Record<string, () => void>> = {
    arrowup: () => chooseRow(-1),
    arrowdown: () => chooseRow(1),
    arrowleft: () => move(-1),
    arrowright: () => move(1),
    a: () => selection.chooseCursor('A'),
    b: () => selection.chooseCursor('B'),
    enter: () => (at === null ? move(-1) : send({ type: 'goToScopeEdge', signal, at, within: 0 })),
    ' ': () => toggleBits(view, signal),
    '+': () => zoom(view, selection, 0.5),
    '=': () => zoom(view, selection, 0.5),
    '-': () => zoom(view, selection, 2),
    pageup: () => send({ type: 'panScope', screens: -0.5 }),
    pagedown: () => send({ type: 'panScope', screens: 0.5 }),
    end: () => send({ type: 'followScope', on: true }),
    escape: () => send({ type: 'clearScopeCursors' }),
  };
  return actions[key.toLowerCase()];
}

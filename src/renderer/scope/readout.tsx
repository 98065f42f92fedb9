// Under the screen: what the cursors measure, and what made an edge.

import type { JSX } from 'react';
import { SCOPE_CURSORS, SCOPE_TICKS_PER_SECOND, type ScopeView } from '../../preload/protocol';
import type { Selection } from './keys';
import { figure, lengthOfTime, moment, valueText } from './scale';
import { spokenCharacters } from './waveform';

function measurement({ cursors: { A, B }, ticksPerCycle }: ScopeView): string | null {
  if (A === null || B === null || A === B) return null;
  const ticks = Math.abs(B - A);
  const cycles = Math.round(ticks / ticksPerCycle);
  return [
    lengthOfTime(ticks),
    `${figure(SCOPE_TICKS_PER_SECOND / ticks, 5)} Hz or baud`,
    `${cycles.toLocaleString('en-US')} CPU ${cycles === 1 ? 'cycle' : 'cycles'}`,
  ].join(' · ');
}

function remark({ picture, isReplaying, signals, cursors, edge }: ScopeView): string | null {
  if (signals.length === 0) return 'This machine has no pins for the scope.';
  if (picture.rows.length === 0) return 'No pin is shown: choose some under Pins.';
  if (isReplaying) return 'Replaying the history…';
  if (picture.isOverfull)
    return 'Too many edges to hold: only the latest are shown. Zoom in and pan for the rest.';
  if (cursors.A !== null || cursors.B !== null || edge !== null) return null;
  return 'Click an edge to go back to its instruction. Click the time axis for cursor A, and again for B.';
}

export function Readout({
  view,
  selection,
}: {
  readonly view: ScopeView;
  readonly selection: Selection;
}): JSX.Element {
  const row = view.picture.rows.find(({ signal }) => signal === selection.signal);
  const signal = row && view.signals[row.signal];
  const value = row?.atCursors[selection.cursor] ?? null;
  const [measured, remarked] = [measurement(view), remark(view)];
  return (
    <div className="scope-readout" role="group" aria-label="Scope readout">
      <p aria-live="polite">
        <span className="for-screen-readers">
          {signal?.name}, cursor {selection.cursor}
          {signal && value !== null && `, value ${valueText(value, signal.bits)}`}.
        </span>
        {SCOPE_CURSORS.map((cursor) => {
          const at = view.cursors[cursor];
          return (
            at !== null && (
              <span key={cursor} className={`scope-${cursor}`}>
                {cursor === selection.cursor ? <u>{cursor}</u> : cursor} {moment(at)}
              </span>
            )
          );
        })}
        {measured && <strong>{measured}</strong>}
        {view.edge && <span>{view.edge.text}</span>}
      </p>
      {remarked && <p className="quiet">{remarked}</p>}
      {row?.baud && <p className="for-screen-readers">Characters: {spokenCharacters(row)}</p>}
    </div>
  );
}

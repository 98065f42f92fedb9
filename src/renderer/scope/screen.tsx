// The scope's screen: the time axis, a row for each signal, and the cursors over them.

import { type JSX, useEffect, useId, useRef } from 'react';
import { MOST_SCOPE_COLUMNS, SCOPE_CURSORS, type ScopeView } from '../../preload/protocol';
import { send } from '../bench';
import { Tip } from '../controls/tip';
import { useSize } from '../controls/use-size';
import { actionForKey, KEYS_HELP, type Selection, showsBits, toggleBits } from './keys';
import { graticule, scaleOf, valueText } from './scale';
import { usePointer } from './use-pointer';
import { Waveform } from './waveform';

const PIXELS_BETWEEN_MARKS = 90;

export function Screen({
  view,
  selection,
}: {
  readonly view: ScopeView;
  readonly selection: Selection;
}): JSX.Element {
  const { machine, picture, signals, cursors, edge, woundBackTo } = view;
  const screen = useRef<HTMLDivElement>(null);
  const plot = useRef<HTMLDivElement>(null);
  const helpId = useId();
  const { width } = useSize(plot);
  const scale = scaleOf(picture, width);
  const pointer = usePointer(screen, plot, view, selection, scale);
  const columns = Math.min(MOST_SCOPE_COLUMNS, Math.round(width));
  useEffect(() => {
    if (columns > 0) send({ type: 'openScope', machine, columns });
  }, [machine, columns]);
  useEffect(() => {
    screen.current?.querySelector('.scope-chosen')?.scrollIntoView({ block: 'nearest' });
  }, [selection.signal]);

  const marks = width > 0 ? graticule(picture, scale, PIXELS_BETWEEN_MARKS) : [];
  const isInPicture = (time: number | null): time is number =>
    time !== null && time >= picture.from && time <= picture.to;
  return (
    <div
      ref={screen}
      className="scope-screen"
      role="application"
      aria-label="Scope screen"
      aria-describedby={helpId}
      aria-busy={view.isReplaying}
      tabIndex={0}
      data-takes-keys
      onKeyDown={(event) => {
        if (event.ctrlKey || event.metaKey || event.altKey || event.target !== event.currentTarget) return;
        const action = actionForKey(event, view, selection, scale);
        if (action) event.preventDefault();
        action?.();
      }}
      {...pointer}
    >
      <p id={helpId} hidden>
        {KEYS_HELP}
      </p>
      <div className="scope-rows">
        <div className="scope-axis" aria-hidden>
          <svg>
            {marks.map(({ at, label }) => (
              <text key={at} x={scale.xOf(at) + 4} y={14}>
                {label}
              </text>
            ))}
            {SCOPE_CURSORS.map((cursor) => {
              const at = cursors[cursor];
              return (
                isInPicture(at) && (
                  <g
                    key={cursor}
                    className={`scope-flag scope-${cursor}`}
                    transform={`translate(${scale.xOf(at)})`}
                  >
                    <path d="M-8 2h16v12l-8 6l-8-6z" />
                    <text y={13}>{cursor}</text>
                  </g>
                )
              );
            })}
          </svg>
        </div>
        <div className="scope-plot" ref={plot} aria-hidden>
          <svg>
            <path
              className="scope-grid"
              d={marks.map(({ at }) => `M${Math.round(scale.xOf(at)) + 0.5} 0v9999`).join('')}
            />
            <rect
              className="scope-blank"
              width={Math.max(0, scale.xOf(picture.recordedFrom))}
              height="100%"
            />
            <rect className="scope-blank" x={scale.xOf(picture.recordedTo)} width="100%" height="100%" />
            {isInPicture(woundBackTo) && (
              <path className="scope-now" d={`M${scale.xOf(woundBackTo)} 0v9999`} />
            )}
            {SCOPE_CURSORS.map((cursor) => {
              const at = cursors[cursor];
              return (
                isInPicture(at) && (
                  <path
                    key={cursor}
                    className={`scope-cursor scope-${cursor}`}
                    d={`M${scale.xOf(at)} 0v9999`}
                  />
                )
              );
            })}
          </svg>
        </div>
        {picture.rows.map((row) => {
          const { name, note, bits, isBitOfPort } = signals[row.signal];
          const value = row.atCursors[selection.cursor];
          return (
            <div
              key={row.signal}
              className={row.signal === selection.signal ? 'scope-row scope-chosen' : 'scope-row'}
              data-signal={row.signal}
            >
              <div className="scope-name">
                {bits > 1 && (
                  <button
                    tabIndex={-1}
                    aria-label={`Bits of ${name}`}
                    aria-expanded={showsBits(view, row.signal)}
                    onClick={() => toggleBits(view, row.signal)}
                  />
                )}
                <Tip text={note}>
                  <span className={isBitOfPort ? 'fill one-line quiet' : 'fill one-line'}>{name}</span>
                </Tip>
                {value !== null && (
                  <span className={`scope-value scope-${selection.cursor}`}>{valueText(value, bits)}</span>
                )}
              </div>
              <Waveform row={row} bits={bits} end={picture.recordedTo} scale={scale} />
              {edge?.signal === row.signal && isInPicture(edge.at) && (
                <span className="scope-edge" style={{ translate: scale.xOf(edge.at) }} />
              )}
            </div>
          );
        })}
      </div>
    </div>
  );
}

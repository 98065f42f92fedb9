// The carriage takes the type cylinder and the ribbon along the platen. It stands below where it will strike next.

import { type JSX, useSyncExternalStore } from 'react';
import { papers } from '../bench';

/** The half of the ribbon's path that is right of the cylinder. */
const SPOOL = (
  <>
    <path d="M0 3.5h14l24 14v7l-24-14H0z" fill="#17151d" />
    <path d="M0 3.8h14l24 14" fill="none" stroke="#55516a" strokeWidth=".5" />
    <path d="M11.5 24V2.5a1.6 1.6 0 0 1 3.2 0V12" fill="none" stroke="#b4b7ba" strokeWidth="1.1" />
    <ellipse cx="43" cy="35" rx="24" ry="8" fill="#000" opacity=".5" />
    <ellipse cx="42" cy="32" rx="22" ry="7.5" fill="#6b6e72" stroke="#b4b7ba" strokeWidth=".5" />
    <path d="M24 23v8a18 6 0 0 0 36 0v-8z" fill="url(#teletype-ribbon)" />
    <ellipse cx="42" cy="23.8" rx="22" ry="7.5" fill="#3a3c40" />
    <ellipse cx="42" cy="23" rx="22" ry="7.5" fill="url(#teletype-steel)" stroke="#e6e8ea" strokeWidth=".4" />
    <g transform="translate(42 23) scale(1 .34)" fill="#131217">
      {[20, 92, 164, 236, 308].map((angle) => (
        <circle key={angle} cx="13.5" r="4.8" transform={`rotate(${angle})`} />
      ))}
      <circle r="4.5" fill="#55585c" />
    </g>
    <rect x="40.5" y="17.5" width="3" height="6" rx="1.3" fill="url(#teletype-cylinder)" />
    <circle cx="15" cy="42" r="2.3" fill="url(#teletype-steel)" stroke="#1d1b16" strokeWidth=".5" />
    <path d="M13.4 42.8l3.2-1.6" stroke="#2a2b2d" strokeWidth=".7" />
  </>
);

/** The cylinder has four rows of sixteen characters, of which these face the operator. */
const TYPE_ANGLES = [-56, -34, -11, 11, 34, 56].map((degrees) => (degrees * Math.PI) / 180);
const TYPE = [6, 10, 14, 18]
  .flatMap((y) =>
    TYPE_ANGLES.map(
      (angle) =>
        `M${8 * Math.sin(angle) - Math.cos(angle) * 0.8} ${y + Math.cos(angle)}h${1.6 * Math.cos(angle)}v2.2h${-1.6 * Math.cos(angle)}z`,
    ),
  )
  .join('');

const DRAWING = (
  <svg viewBox="-70 0 140 50" aria-hidden>
    <path d="M-20 24h40l36 6v10l-30 3-4 7h-44l-4-7-30-3V30z" fill="url(#teletype-casting)" stroke="#15130f" />
    {SPOOL}
    <g transform="scale(-1 1)">{SPOOL}</g>
    <rect x="-2.5" y="20" width="5" height="14" fill="url(#teletype-cylinder)" />
    <path d="M-8 3v18a8 2.6 0 0 0 16 0V3z" fill="url(#teletype-cylinder)" stroke="#26272a" strokeWidth=".5" />
    <path d={TYPE} fill="#24222c" opacity=".75" />
    <ellipse cy="3" rx="8" ry="2.5" fill="#e4e6e8" stroke="#55585c" strokeWidth=".5" />
    <ellipse cy="2.8" rx="2.6" ry="1" fill="#55585c" />
    <path d="M-4 30h8l2 20H-6z" fill="url(#teletype-steel)" stroke="#26272a" strokeWidth=".5" />
    <rect x="-6" y="26.5" width="12" height="7" rx="2.5" fill="#1b1a1c" stroke="#6b6e72" strokeWidth=".6" />
  </svg>
);

export function Carriage({ columns }: { readonly columns: number }): JSX.Element {
  const paper = papers.teletype;
  const column = useSyncExternalStore(paper.subscribe, () => Math.min(paper.whole.column, columns - 1));
  return (
    <div className="carriage" style={{ translate: `calc(${column + 0.5} * var(--cell-width))` }}>
      {DRAWING}
    </div>
  );
}

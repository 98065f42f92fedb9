// Switches that are worked in a picture.

import './switches.css';
import type { JSX } from 'react';
import { Tip } from '../controls/tip';
import { paint } from './materials';

interface LeverProps {
  readonly label: string;
  readonly on: boolean;
  readonly disabled?: boolean;
  /** What it is set to, for one whose legend does not say. */
  readonly position?: string;
  readonly tip?: string;
  readonly onChange: (on: boolean) => void;
}

/** A chrome toggle, which is up for on, over its legend. */
export function LeverSwitch({ label, on, disabled, position, tip, onChange }: LeverProps): JSX.Element {
  const end = on ? -14 : 14;
  return (
    <Tip text={tip}>
      <button
        className="lever-switch"
        role="switch"
        aria-label={label}
        aria-description={position}
        aria-checked={on}
        disabled={disabled}
        onClick={() => onChange(!on)}
      >
        <svg viewBox="-20 -20 40 40" aria-hidden>
          <circle cx={0.8} cy={1.8} r={14.5} fill="#0007" />
          <circle r={13.5} fill={paint('tin')} />
          <path
            d="M-12 0l6 -10.4h12l6 10.4l-6 10.4h-12Z"
            fill={paint('chrome')}
            stroke="#3a3d46"
            strokeWidth={0.6}
          />
          <circle r={7.2} fill={paint('dome')} stroke="#2e313a" strokeWidth={0.7} />
          <circle r={4.6} fill="#17181d" />
          <path d={`M1 2L3 ${end + 2}`} stroke="#0006" strokeWidth={7} strokeLinecap="round" />
          <path d={`M-2.4 0L-4 ${end}h8L2.4 0Z`} fill={paint('dome')} stroke="#454a54" strokeWidth={0.5} />
          <circle cy={end} r={4.4} fill={paint('dome')} />
        </svg>
        {label}
        {position && <small>{position}</small>}
      </button>
    </Tip>
  );
}

interface BitProps {
  readonly label: string;
  readonly bits: number;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

/** A slider for each bit, the highest first, up for 1. Tab passes them by, so put a field for the value beside them. */
export function BitSwitches({ label, bits, value, onChange }: BitProps): JSX.Element {
  return (
    <span className="bit-switches">
      {Array.from({ length: bits }, (_, index) => bits - 1 - index).map((bit) => (
        <button
          key={bit}
          role="switch"
          tabIndex={-1}
          aria-label={`${label} bit ${bit}`}
          aria-checked={(value & (1 << bit)) !== 0}
          onClick={() => onChange(value ^ (1 << bit))}
        />
      ))}
    </span>
  );
}

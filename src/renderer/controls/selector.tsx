import './controls.css';
import './selector.css';

import { type JSX, type ReactNode, useId } from 'react';

interface Props<Position extends string> {
  readonly label: string;
  readonly positions: readonly Position[];
  readonly value: Position;
  readonly onChange: (position: Position) => void;
  /** The class that draws it as the part itself, from `data-position` and any children. */
  readonly drawnAs?: string;
  readonly children?: ReactNode;
}

/** A knob or a lever with a few named positions. */
export function Selector<Position extends string>({
  label,
  positions,
  value,
  onChange,
  drawnAs,
  children,
}: Props<Position>): JSX.Element {
  const group = useId();
  return (
    <span
      className={drawnAs ? `selector drawn ${drawnAs}` : 'selector'}
      data-position={value}
      role="radiogroup"
      aria-label={label}
    >
      {positions.map((position) => (
        <label key={position}>
          <input type="radio" name={group} checked={position === value} onChange={() => onChange(position)} />
          <span>{position}</span>
        </label>
      ))}
      {children}
    </span>
  );
}

import './controls.css';

import { type JSX, useId } from 'react';

interface Props<Position extends string> {
  readonly label: string;
  readonly positions: readonly Position[];
  readonly value: Position;
  readonly onChange: (position: Position) => void;
}

/** A knob or a lever with a few named positions. */
export function Selector<Position extends string>({
  label,
  positions,
  value,
  onChange,
}: Props<Position>): JSX.Element {
  const group = useId();
  return (
    <span className="selector" role="radiogroup" aria-label={label}>
      {positions.map((position) => (
        <label key={position}>
          <input type="radio" name={group} checked={position === value} onChange={() => onChange(position)} />
          <span>{position}</span>
        </label>
      ))}
    </span>
  );
}

import './controls.css';

import type { JSX } from 'react';

interface Props {
  readonly label: string;
  readonly on: boolean;
  readonly shortcut?: string;
  readonly onChange: (on: boolean) => void;
}

export function Toggle({ label, on, shortcut, onChange }: Props): JSX.Element {
  return (
    <button
      className="toggle"
      role="switch"
      aria-checked={on}
      aria-keyshortcuts={shortcut}
      onClick={() => onChange(!on)}
    >
      <span className="toggle-track" />
      {label}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </button>
  );
}

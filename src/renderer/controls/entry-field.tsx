import './controls.css';

import { type JSX, useState } from 'react';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly className?: string;
  readonly onEnter: (text: string) => void;
  readonly onFocus?: () => void;
}

/** Shows a value that can be typed over. Enter takes the new one; Escape, or leaving the field, gives it up. */
export function EntryField({ label, value, className = '', onEnter, onFocus, ...rest }: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <input
      {...rest}
      className={`entry-field ${className}`}
      aria-label={label}
      size={Math.max(1, value.length)}
      value={draft ?? value}
      onFocus={(event) => (event.target.select(), onFocus?.())}
      onBlur={() => setDraft(null)}
      onChange={(event) => setDraft(event.target.value)}
      onKeyDown={({ key }) => {
        if (key === 'Enter' && draft !== null && draft.trim() !== '') onEnter(draft.trim());
        if (key === 'Enter' || key === 'Escape') setDraft(null);
      }}
    />
  );
}

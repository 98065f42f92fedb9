import './controls.css';

import { type JSX, useState } from 'react';
import { hex } from '../hex';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly digits: number;
  readonly onChange: (value: number) => void;
}

/** Takes effect digit by digit, and shows the true value again when it is left. */
export function HexField({ label, value, digits, onChange }: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <input
      className="hex-field"
      aria-label={label}
      style={{ width: `calc(${digits}ch + 14px)` }}
      value={draft ?? hex(value, digits)}
      onFocus={(event) => event.target.select()}
      onBlur={() => setDraft(null)}
      onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.select()}
      onChange={(event) => {
        const text = event.target.value
          .toUpperCase()
          .replace(/[^0-9A-F]/g, '')
          .slice(-digits);
        setDraft(text);
        if (text !== '') onChange(parseInt(text, 16));
      }}
    />
  );
}

import './kits.css';
import type { JSX } from 'react';

interface Props {
  readonly name: string;
  readonly isLit: boolean;
  readonly colour?: 'red' | 'yellow' | 'green' | 'blue';
}

export function Lamp({ name, isLit, colour = 'red' }: Props): JSX.Element {
  return (
    <span
      className={`kit-lamp ${colour}`}
      role="img"
      aria-label={`${name} lamp`}
      aria-description={isLit ? 'lit' : 'dark'}
      data-lit={isLit}
    />
  );
}

export function hasBit(value: number, bit: number): boolean {
  return ((value >> bit) & 1) === 1;
}

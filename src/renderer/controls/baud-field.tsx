// The rate of a machine's serial line, and of the terminal on it.

import type { JSX } from 'react';
import { type MachineName, USUAL_BAUDS } from '../../preload/protocol';
import { send } from '../bench';

interface Props {
  readonly label: string;
  readonly machine: MachineName;
  readonly baud: number;
}

export function BaudField({ label, machine, baud }: Props): JSX.Element {
  const rates = [...new Set([...USUAL_BAUDS, baud])].sort((a, b) => a - b);
  return (
    <select
      aria-label={label}
      value={baud}
      onChange={(event) => send({ type: 'setBaud', machine, baud: Number(event.target.value) })}
    >
      {rates.map((rate) => (
        <option key={rate} value={rate}>
          {rate} baud
        </option>
      ))}
    </select>
  );
}

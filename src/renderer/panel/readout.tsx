// The parts of the strip under a panel.

import type { JSX } from 'react';
import { hex } from '../hex';
import { useHelp } from './help';

/** A row of lamps in hexadecimal, or dots while they flicker. */
export function steadyValue(row: readonly number[]): string {
  if (row.some((share) => share % 1 !== 0)) return '·'.repeat(row.length / 4);
  return hex(parseInt(row.join(''), 2), row.length / 4);
}

/** Help for the control under the pointer, or `children` while there is none. */
export function HelpLine({ children }: { readonly children?: string }): JSX.Element {
  const help = useHelp((state) => state.help);
  return (
    <span className="fill one-line">
      {help ? (
        <>
          <strong>{help.name}</strong> {help.text}
        </>
      ) : (
        children
      )}
    </span>
  );
}

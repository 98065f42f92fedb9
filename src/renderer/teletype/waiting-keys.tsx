import type { JSX } from 'react';
import type { TerminalName } from '../../preload/protocol';
import { send, useView } from '../bench';

/** A few keys typed ahead are not worth a mention. */
const FEWEST_SHOWN = 12;

export function WaitingKeys({ terminal }: { readonly terminal: TerminalName }): JSX.Element | null {
  const count = useView(({ keysWaiting }) => keysWaiting[terminal]);
  if (count < FEWEST_SHOWN) return null;
  return (
    <div className="waiting-keys">
      {count.toLocaleString('en')} keys still to type
      <button onClick={() => send({ type: 'discardKeys', terminal })}>Stop typing</button>
    </div>
  );
}

// The strip under the panel: its lamps and switches in hexadecimal, and help for the control under the pointer.

import type { JSX } from 'react';
import { HexField } from '../../controls/hex-field';
import { hex } from '../../hex';
import { useHelp } from './help';
import { operatePanel, usePanel } from './panel';

/** Dots while the lamps flicker. */
function steadyValue(lamps: readonly number[], from: number, count: number): string {
  const row = lamps.slice(from, from + count);
  if (row.some((share) => share % 1 !== 0)) return '·'.repeat(count / 4);
  return hex(parseInt(row.join(''), 2), count / 4);
}

export function Readout(): JSX.Element {
  const address = usePanel(({ lamps }) => steadyValue(lamps, 16, 16));
  const data = usePanel(({ lamps }) => steadyValue(lamps, 32, 8));
  const switches = usePanel((panel) => panel.dataSwitches);
  const instruction = usePanel((view) => view.instruction);
  const help = useHelp((state) => state.help);
  return (
    <div className="readout">
      <span>
        Switches{' '}
        <HexField
          label="Switches in hexadecimal"
          digits={4}
          value={switches}
          onChange={(value) => operatePanel({ type: 'setDataSwitches', value })}
        />
      </span>
      <span>
        Lamps <samp>{`${address} ${data} ${instruction ?? ''}`.trimEnd()}</samp>
      </span>
      <span className="fill one-line">
        {help && (
          <>
            <strong>{help.name}</strong> {help.text}
          </>
        )}
      </span>
    </div>
  );
}

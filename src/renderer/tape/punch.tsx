import './tape.css';
import './tape-controls.css';

import type { JSX } from 'react';
import type { Station } from '../../preload/protocol';
import { send, useView } from '../bench';
import { Selector } from '../controls/selector';
import { Tip } from '../controls/tip';
import { TapeStrip } from './tape-strip';

export function Punch({ station }: { readonly station: Station }): JSX.Element {
  const tape = useView(({ punches }) => punches[station]);
  const on = useView(({ teletype }) => teletype.punchOn);
  const name = station === 'fast' ? 'Fast punch' : 'Punch';
  const isBlank = tape.length === 0;
  const release = (
    <Tip text="Release the tape, and put it on the shelf">
      <button disabled={isBlank} onClick={() => send({ type: 'tearOffTape', punch: station })}>
        REL.
      </button>
    </Tip>
  );
  return (
    <div className="tape-unit" role="group" aria-label={name} data-station={station}>
      <div className="row">
        <h2>{name}</h2>
        {station === 'fast' && release}
        <button
          disabled={isBlank}
          onClick={() => send({ type: 'tearOffTape', punch: station, toReader: station })}
        >
          Move to reader
        </button>
        <button disabled={isBlank} onClick={() => send({ type: 'savePunchedTape', punch: station })}>
          Save tape…
        </button>
      </div>
      {station === 'teletype' && (
        <div className="punch-buttons">
          {release}
          <Tip text="Move the tape back one row">
            <button disabled={isBlank} onClick={() => send({ type: 'backspacePunch' })}>
              B.SP.
            </button>
          </Tip>
          <Selector
            label="Punch buttons"
            positions={['ON', 'OFF']}
            value={on ? 'ON' : 'OFF'}
            onChange={(position) => send({ type: 'setPunch', on: position === 'ON' })}
            drawnAs="punch-switch"
          />
        </div>
      )}
      <TapeStrip tape={tape} head="punch" label={`${tape.length} rows punched`} />
      <div className="tape-caption punched-name">
        <span className="one-line">{tape.name}</span>
      </div>
    </div>
  );
}

import './tape.css';

import type { JSX } from 'react';
import type { Station } from '../../preload/protocol';
import { send, useView } from '../bench';
import { Selector } from '../controls/selector';
import { TapeStrip } from './tape-strip';

export function Punch({ station }: { readonly station: Station }): JSX.Element {
  const tape = useView(({ punches }) => punches[station]);
  const on = useView(({ teletype }) => teletype.punchOn);
  const name = station === 'fast' ? 'Fast punch' : 'Punch';
  const isBlank = tape.length === 0;
  return (
    <div className="tape-unit" role="group" aria-label={name}>
      <div className="row">
        <h2>{name}</h2>
        {station === 'teletype' && (
          <>
            <Selector
              label="Punch buttons"
              positions={['ON', 'OFF']}
              value={on ? 'ON' : 'OFF'}
              onChange={(position) => send({ type: 'setPunch', on: position === 'ON' })}
            />
            <button
              title="Move the tape back one row"
              disabled={isBlank}
              onClick={() => send({ type: 'backspacePunch' })}
            >
              B.SP.
            </button>
          </>
        )}
        <button
          title="Release the tape, and put it on the shelf"
          disabled={isBlank}
          onClick={() => send({ type: 'tearOffTape', punch: station })}
        >
          REL.
        </button>
        <span className="fill">{tape.name}</span>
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
      <TapeStrip tape={tape} headAt={0.88} isOnRoll label={`${tape.length} rows punched`} />
    </div>
  );
}

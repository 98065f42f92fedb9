// The library, the user's own tapes, and the high-speed reader and punch.

import { type JSX, type ReactNode, useState } from 'react';
import { factsOf, familyOf, type MachineName, type Request, type Station } from '../../preload/protocol';
import { send, useView } from '../bench';
import { HexField } from '../controls/hex-field';
import { useComputerInUse } from '../shell/stage-choice';
import { Punch } from './punch';
import { Reader } from './reader';

interface TapeCardProps {
  readonly name: string;
  readonly description: string;
  readonly mount: (reader: Station) => Request;
  readonly children?: ReactNode;
}

function TapeCard({ name, description, mount, children }: TapeCardProps): JSX.Element {
  return (
    <li className="tape-card" aria-label={name}>
      <p>
        <strong>{name}</strong> <span className="quiet">{description}</span>
      </p>
      <div className="row">
        <button onClick={() => send(mount('teletype'))}>Put in reader</button>
        <button onClick={() => send(mount('fast'))}>Fast reader</button>
        {children}
      </div>
    </li>
  );
}

function StraightIntoRam({ machine }: { readonly machine: MachineName }): JSX.Element {
  // A monitor in the same memory keeps the first page for itself.
  const [address, setAddress] = useState(factsOf(machine).monitorBank ? 0 : 0x100);
  return (
    <div className="row">
      <button onClick={() => send({ type: 'loadImageFile', machine, address })}>
        File straight into RAM…
      </button>
      <span className="quiet">if raw, at</span>
      <HexField label="Address for a raw image" digits={4} value={address} onChange={setAddress} />
    </div>
  );
}

export function TapesPage(): JSX.Element {
  const machine = useComputerInUse();
  const { cpu: ownCpu, hasFastTape } = factsOf(machine);
  const isForIt = ({ cpu = '8080' }: { readonly cpu?: string }): boolean =>
    familyOf(cpu) === familyOf(ownCpu);
  const tapes = useView((view) => view.library);
  const library = [...tapes.filter(isForIt), ...tapes.filter((tape) => !isForIt(tape))];
  const shelf = useView((view) => view.shelf);
  return (
    <div className="two-columns">
      <div className="stack">
        {shelf.length > 0 && <h2>Your tapes</h2>}
        {shelf.length > 0 && (
          <ul className="stack" aria-label="Your tapes">
            {[...shelf].reverse().map(({ id, name, length }) => (
              <TapeCard
                key={id}
                name={name}
                description={`${length.toLocaleString('en')} rows`}
                mount={(reader) => ({ type: 'mountShelvedTape', reader, id })}
              >
                <button onClick={() => send({ type: 'saveShelvedTape', id })}>Save…</button>
                <button onClick={() => send({ type: 'discardTape', id })}>Throw away</button>
              </TapeCard>
            ))}
          </ul>
        )}
        <h2>Library</h2>
        <ul className="stack" aria-label="Library">
          {library.map(({ name, description, kind, cpu }) => (
            <TapeCard
              key={name}
              name={name}
              description={description}
              mount={(reader) => ({ type: 'mountLibraryTape', reader, name })}
            >
              {kind === 'object' && isForIt({ cpu }) && (
                <button onClick={() => send({ type: 'loadLibraryTape', machine, name })}>Load now</button>
              )}
            </TapeCard>
          ))}
        </ul>
      </div>
      <div className="stack">
        <Reader station="fast" />
        {hasFastTape === true ? (
          <>
            <Punch station="fast" />
            <p className="quiet">
              At the monitor, <code>AR=P</code> reads from this reader and <code>AP=P</code> punches on this
              punch.
            </p>
          </>
        ) : (
          <p className="quiet">
            At the monitor, <code>J</code> chooses this reader and <code>K</code> the teletype's.
          </p>
        )}
        <StraightIntoRam key={machine} machine={machine} />
      </div>
    </div>
  );
}

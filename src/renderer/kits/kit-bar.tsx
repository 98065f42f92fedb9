// The strip under a kit: its power, its reset, and programs to put in it.

import { type JSX, useState } from 'react';
import { factsOf, type View } from '../../preload/protocol';
import { send, useView } from '../bench';
import { HexField } from '../controls/hex-field';
import { Tip } from '../controls/tip';
import { Toggle } from '../controls/toggle';

function Programs({ board, programs }: Pick<View['kit'], 'board' | 'programs'>): JSX.Element {
  const [address, setAddress] = useState(0);
  const hasSockets = factsOf(board).sockets.count > 0;
  return (
    <div className="row kit-programs">
      {programs.length > 0 && (
        <span className="own-programs">
          <span className="quiet" aria-hidden>
            Try
          </span>
          {programs.map(({ name, description }) => (
            <Tip key={name} text={description}>
              <button
                aria-label={`Try ${name}`}
                onClick={() => send({ type: 'runOwnProgram', machine: board, name })}
              >
                {name}
              </button>
            </Tip>
          ))}
        </span>
      )}
      <button onClick={() => send({ type: 'runProgramFile', machine: board, address })}>Open program…</button>
      {!hasSockets && (
        <>
          <span className="quiet">if raw, at</span>
          <HexField label="Address for a raw program" digits={3} value={address} onChange={setAddress} />
        </>
      )}
    </div>
  );
}

export function KitBar(): JSX.Element {
  const { board, isPowered, programs } = useView((view) => view.kit);
  return (
    <div className="row kit-bar">
      <Toggle
        label="Kit on"
        on={isPowered}
        onChange={(on) => send({ type: 'setPower', machine: board, on })}
      />
      <button disabled={!isPowered} onClick={() => send({ type: 'reset', machine: board })}>
        Reset the kit
      </button>
      <Programs key={board} board={board} programs={programs} />
    </div>
  );
}

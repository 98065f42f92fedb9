// The kit that is on the bench: its switches, the board itself, and what is going on inside it.

import './kits.css';
import { type JSX, useState } from 'react';
import { factsOf, KIT_NAMES, type MachineName, type View } from '../../preload/protocol';
import { send, useView } from '../bench';
import { HexField } from '../controls/hex-field';
import { Toggle } from '../controls/toggle';
import { faceOf } from '../machines/index';
import { LooseChips } from './loose-chips';

function Programs({ board, programs }: Pick<View['kit'], 'board' | 'programs'>): JSX.Element {
  const [address, setAddress] = useState(0);
  const hasSockets = factsOf(board).sockets.count > 0;
  return (
    <>
      {programs.map(({ name, description }) => (
        <button
          key={name}
          title={description}
          onClick={() => send({ type: 'runOwnProgram', machine: board, name })}
        >
          Try {name}
        </button>
      ))}
      <button onClick={() => send({ type: 'runProgramFile', machine: board, address })}>Open program…</button>
      {!hasSockets && (
        <>
          <span className="quiet">if raw, at</span>
          <HexField label="Address for a raw program" digits={3} value={address} onChange={setAddress} />
        </>
      )}
    </>
  );
}

export function KitsPage(): JSX.Element {
  const { board, isPowered, diagnosis, programs } = useView((view) => view.kit);
  const hasView = useView(({ machines }) => board in machines);
  const { Outside, Inside } = faceOf(board);
  return (
    <div className="kits">
      <div className="row kit-bar">
        <select
          aria-label="Kit on the bench"
          value={board}
          onChange={(event) => send({ type: 'chooseKit', board: event.target.value as MachineName })}
        >
          {KIT_NAMES.map((name) => (
            <option key={name} value={name}>
              {factsOf(name).title}
            </option>
          ))}
        </select>
        <Toggle
          label="Kit on"
          on={isPowered}
          onChange={(on) => send({ type: 'setPower', machine: board, on })}
        />
        <button disabled={!isPowered} onClick={() => send({ type: 'reset', machine: board })}>
          Reset the kit
        </button>
        <span className="fill" />
        <Programs key={board} board={board} programs={programs} />
      </div>
      <div className="kit-board">
        <p className="kit-diagnosis" aria-live="polite">
          {diagnosis}
        </p>
        {hasView && <Outside machine={board} />}
        {factsOf(board).sockets.count > 0 && <LooseChips key={board} board={board} />}
      </div>
      {hasView && Inside && <Inside key={board} machine={board} />}
    </div>
  );
}

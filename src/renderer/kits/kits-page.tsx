// The 4004 kit that is on the bench: its switches, the board itself, and what is going on inside it.

import './kits.css';

import { type JSX, useState } from 'react';
import type { KitName, View } from '../../preload/protocol';
import { send, useView } from '../bench';
import { HexField } from '../controls/hex-field';
import { Toggle } from '../controls/toggle';
import { At4004 } from '../machines/at4004/at4004';
import { BOARD_NAMES, BOARDS } from './boards';
import { Busicom } from '../machines/busicom/busicom';
import { Inside } from './inside';
import { LooseChips } from './loose-chips';
import { Sim4 } from '../machines/sim4/sim4';

function Programs({ board, programs }: Pick<View['kit'], 'board' | 'programs'>): JSX.Element {
  const [address, setAddress] = useState(0);
  const hasSockets = BOARDS[board].sockets > 0;
  return (
    <>
      {programs.map(({ name, description }) => (
        <button key={name} title={description} onClick={() => send({ type: 'fitOwnKitProgram', name })}>
          Try {name}
        </button>
      ))}
      <button onClick={() => send({ type: 'openKitProgram', address })}>Open program…</button>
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
  const { board, isPowered, diagnosis, programs, face } = useView((view) => view.kit);
  return (
    <div className="kits">
      <div className="row kit-bar">
        <select
          aria-label="Kit on the bench"
          value={board}
          onChange={(event) => send({ type: 'chooseKit', board: event.target.value as KitName })}
        >
          {BOARD_NAMES.map((name) => (
            <option key={name} value={name}>
              {BOARDS[name].title}
            </option>
          ))}
        </select>
        <Toggle label="Kit on" on={isPowered} onChange={(on) => send({ type: 'setKitPower', on })} />
        <button disabled={!isPowered} onClick={() => send({ type: 'resetKit' })}>
          Reset the kit
        </button>
        <span className="fill" />
        <Programs key={board} board={board} programs={programs} />
      </div>
      <div className="kit-board">
        <p className="kit-diagnosis" aria-live="polite">
          {diagnosis}
        </p>
        {face.kind === 'sim4' && <Sim4 board={board} face={face} isPowered={isPowered} />}
        {face.kind === 'at4004' && <At4004 face={face} />}
        {face.kind === 'busicom' && <Busicom face={face} />}
        {BOARDS[board].sockets > 0 && <LooseChips key={board} board={board} />}
      </div>
      <Inside key={board} />
    </div>
  );
}

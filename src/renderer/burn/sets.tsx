// The sets of chips that have been burned, each of which can be saved or plugged in as a whole.

import './burn.css';

import type { JSX } from 'react';
import type { KitName, LabelledChip } from '../../preload/protocol';
import { send, useView } from '../bench';
import { type Action, ActionMenu } from '../controls/action-menu';
import { BOARD_NAMES, BOARDS } from '../kits/boards';
import { showPage } from '../shell/preferences';
import { TARGET_NAMES } from './targets';

type SetFacts = NonNullable<LabelledChip['set']>;

function SetCard({
  set: { id, name, target },
  count,
}: {
  readonly set: SetFacts;
  readonly count: number;
}): JSX.Element {
  const plug = (board: KitName): Action => ({
    label: BOARDS[board].title,
    run: () => {
      send({ type: 'plugSet', id, board });
      showPage('Kits');
    },
  });
  const save = (label: string, format: 'hex' | 'bnpf' | 'at4004'): Action => ({
    label,
    run: () => send({ type: 'saveSet', id, format }),
  });
  const otherForms = [save('Intel HEX…', 'hex'), save('BNPF…', 'bnpf')];
  return (
    <li className="set-card" aria-label={`${name} set`}>
      <p>
        <strong>{name}</strong>{' '}
        <span className="quiet">
          {count === 1 ? '1 chip' : `${count} chips`}; {TARGET_NAMES[target]}
        </span>
      </p>
      <div className="row">
        {target === 'intellec8' ? (
          <button onClick={() => send({ type: 'plugSet', id, board: 'card' })}>Fit on the card</button>
        ) : (
          <ActionMenu
            label="Plug into"
            actions={BOARD_NAMES.filter((board) => BOARDS[board].sockets > 0).map(plug)}
          />
        )}
        <button onClick={() => send({ type: 'saveSet', id, format: 'bin' })}>Save as files…</button>
        <ActionMenu
          label="Other forms"
          actions={
            target === 'intellec8'
              ? otherForms
              : [...otherForms, save('Image and listing for the AT4004…', 'at4004')]
          }
        />
      </div>
    </li>
  );
}

export function Sets(): JSX.Element | null {
  const members = useView((view) => view.chips).flatMap(({ set }) => set ?? []);
  const sets = [...new Map(members.map((set) => [set.id, set])).values()].reverse();
  if (sets.length === 0) return null;
  return (
    <ul className="stack" aria-label="Burned sets">
      {sets.map((set) => (
        <SetCard key={set.id} set={set} count={members.filter(({ id }) => id === set.id).length} />
      ))}
    </ul>
  );
}

// The sets of chips that have been burned, each of which can be saved or plugged in as a whole.

import './burn.css';
import { type JSX, useState } from 'react';
import {
  type ChipFileFormat,
  type ChipName,
  type ChipSum,
  COMPUTER,
  damageToSet,
  factsOf,
  familyOf,
  familyOfTarget,
  KEYED_TARGETS,
  type KeyedTarget,
  KIT_NAMES,
  type LabelledChip,
  MACHINE_NAMES,
  type MachineName,
  TARGET_FACTS,
  type View,
} from '../../preload/protocol';
import { send, useView } from '../bench';
import { type MenuItem, ActionMenu } from '../controls/action-menu';
import { sumOf, sumsAs } from '../proms/checksums';
import { showPage } from '../shell/preferences';
import { Checksums, ChipChoice, FORMAT_NAMES } from './chip-files';

type SetFacts = NonNullable<LabelledChip['set']>;

/** The Burn page has a program of this name, and its chips for the same board would have other checksums. */
function differsFromPlan(
  burn: View['burn'],
  name: string,
  target: SetFacts['target'],
  pages: readonly ChipSum[],
): boolean {
  const planned = burn.plan?.sums?.['1702A'];
  if (planned === undefined || burn.target !== target || burn.name?.replace(/\.[^.]*$/, '') !== name)
    return false;
  return planned.some(({ page, sum }) => !pages.some((chip) => chip.page === page && chip.sum === sum));
}

function SetCard({
  set: { id, name, target },
  pages,
  isSuperseded,
}: {
  /** A later set has the same name and target. */
  readonly isSuperseded: boolean;
  readonly set: SetFacts;
  readonly pages: readonly ChipSum[];
}): JSX.Element {
  const [chip, setChip] = useState<ChipName>('1702A');
  const isBehind = useView(({ burn }) => differsFromPlan(burn, name, target, pages));
  const damage = useView(({ chipBox }) => damageToSet(chipBox.filter(({ set }) => set?.id === id)).join(' '));
  // A set can go wherever its processor is, even with the wrong polarity.
  const takers = MACHINE_NAMES.filter(
    (machine) =>
      factsOf(machine).sockets.count > 0 && familyOf(factsOf(machine).cpu) === familyOfTarget(target),
  );
  const kits = takers.filter((machine) => KIT_NAMES.includes(machine));
  const keyed = KEYED_TARGETS.filter((other) => familyOfTarget(other) === familyOfTarget(target));
  const plug = (machine: MachineName): MenuItem => ({
    label: factsOf(machine).title,
    run: () => {
      send({ type: 'plugSet', id, machine });
      showPage('Kits');
    },
  });
  const save = (label: string, format: ChipFileFormat | KeyedTarget): MenuItem => ({
    label,
    run: () => send({ type: 'saveSet', id, format, chip }),
  });
  const otherForms = FORMAT_NAMES.filter(([format]) => format !== 'bin').map(([format, label]) =>
    save(label, format),
  );
  return (
    <li className="set-card" aria-label={`${name} set`}>
      <p>
        <strong>{name}</strong>{' '}
        <span className="quiet">
          {pages.length === 1 ? '1 chip' : `${pages.length} chips`}; {TARGET_FACTS[target].title}
        </span>{' '}
        {(isBehind || isSuperseded) && (
          <span className="caution">
            {isBehind ? 'Not the program as it is now.' : 'An earlier burning.'}
          </span>
        )}
      </p>
      {damage && <p className="caution">{damage}</p>}
      <div className="row">
        {takers.includes(COMPUTER) && (
          <button onClick={() => send({ type: 'plugSet', id, machine: COMPUTER })}>Fit on the card</button>
        )}
        {kits.length > 0 && <ActionMenu label="Plug into" actions={kits.map(plug)} />}
        <button onClick={() => send({ type: 'saveSet', id, format: 'bin', chip })}>Save as files…</button>
        <ActionMenu
          label="Other forms"
          actions={[
            ...otherForms,
            ...keyed.map((other) => save(`Image and listing for ${TARGET_FACTS[other].boards}…`, other)),
          ]}
        />
        <ChipChoice chip={chip} onChange={setChip} />
      </div>
      <Checksums chip={chip} sums={sumsAs(chip, pages)} />
      {chip !== '1702A' && (
        <p className="quiet">The 1702As are copied whole, so their unused cells stay 00.</p>
      )}
    </li>
  );
}

export function Sets(): JSX.Element | null {
  const members = useView((view) => view.chipBox).flatMap(({ set, cells }) =>
    set ? { ...set, sum: sumOf(cells) } : [],
  );
  const sets = [...new Map(members.map((set) => [set.id, set])).values()].reverse();
  if (sets.length === 0) return null;
  return (
    <ul className="stack" aria-label="Burned sets">
      {sets.map((set) => (
        <SetCard
          key={set.id}
          set={set}
          isSuperseded={sets.some(
            ({ id, name, target }) => name === set.name && target === set.target && id > set.id,
          )}
          pages={members.filter(({ id }) => id === set.id)}
        />
      ))}
    </ul>
  );
}

import './controls.css';

import type { JSX, KeyboardEvent } from 'react';

interface Props<Name extends string> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly chosen: Name;
  readonly onChoose: (name: Name) => void;
}

/** Each tab has the id `tab-NAME`, for its panel to be labelled by. */
export function Tabs<Name extends string>({ label, names, chosen, onChoose }: Props<Name>): JSX.Element {
  const moveWithArrows = ({ key }: KeyboardEvent): void => {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[key];
    if (step === undefined) return;
    const name = names[(names.indexOf(chosen) + step) % names.length];
    onChoose(name);
    document.getElementById(`tab-${name}`)?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={moveWithArrows}>
      {names.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          role="tab"
          aria-selected={name === chosen}
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => onChoose(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

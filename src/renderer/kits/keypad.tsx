// A grid of keys that is one stop for Tab. Arrows move about it, and a key's own character presses it.

import './kits.css';
import { type JSX, type KeyboardEvent, useState } from 'react';
import { Tip } from '../controls/tip';

export interface Keycap<Key> {
  readonly key: Key;
  readonly legend: string;
  /** For assistive software, where the legend is only a symbol. */
  readonly name?: string;
  /** The key of the user's own keyboard that presses it, as `KeyboardEvent.key` has it. */
  readonly shortcut?: string;
  readonly tone?: 'dark' | 'warm' | 'cool' | 'held';
}

interface Props<Key> {
  readonly label: string;
  readonly rows: readonly (readonly Keycap<Key>[])[];
  readonly onPress: (key: Key) => void;
}

export function Keypad<Key extends string>({ label, rows, onPress }: Props<Key>): JSX.Element {
  const [current, setCurrent] = useState(0);
  const caps = rows.flat();
  const columns = rows[0].length;
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    const typed = caps.find(({ shortcut }) => shortcut?.toUpperCase() === event.key.toUpperCase());
    if (step !== undefined) event.currentTarget.querySelectorAll('button')[current + step]?.focus();
    else if (typed) onPress(typed.key);
    else return;
    event.preventDefault();
  };
  return (
    <div
      className="keypad"
      role="group"
      aria-label={label}
      data-takes-keys
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
      onKeyDown={onKeyDown}
    >
      {caps.map(({ key, legend, name = legend, shortcut, tone }, index) => (
        <Tip
          key={key}
          text={shortcut && shortcut !== legend ? `${name} (${shortcut})` : name !== legend ? name : null}
        >
          <button
            className={tone}
            aria-label={`Key ${name}`}
            tabIndex={index === current ? 0 : -1}
            onFocus={() => setCurrent(index)}
            onClick={() => onPress(key)}
          >
            <span className={legend.length > 2 ? 'word' : undefined}>{legend}</span>
          </button>
        </Tip>
      ))}
    </div>
  );
}

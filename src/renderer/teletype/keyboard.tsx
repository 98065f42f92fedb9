// The drawn keyboard. A pointer has one finger, so SHIFT, CTRL and REPT latch for one key.

import './keyboard.css';

import { type JSX, type KeyboardEvent, memo, useEffect, useRef, useState } from 'react';
import { send } from '../bench';
import { FOLDED_KEYS, type Key, keyBeside, KEYS, type Modifier, textOf } from './key-table';
import { Keycap } from './keycap';
import { useKeyDips } from './use-key-dips';

/** Ten characters a second. */
const REPEAT_MS = 100;

const type = (text: string): void => send({ type: 'type', terminal: 'teletype', text });

function useRepeat(text: string | undefined): void {
  useEffect(() => {
    if (text?.length !== 1) return undefined;
    const timer = setInterval(() => type(text), REPEAT_MS);
    return () => clearInterval(timer);
  }, [text]);
}

export const Keyboard = memo(function Keyboard({ isFolded }: { readonly isFolded: boolean }): JSX.Element {
  const keys = isFolded ? FOLDED_KEYS : KEYS;
  const board = useRef<HTMLDivElement>(null);
  const [tabStop, setTabStop] = useState(keys[0]);
  const [latched, setLatched] = useState<readonly Modifier[]>([]);
  const [repeating, setRepeating] = useState<string>();
  useKeyDips(board);
  useRepeat(repeating);

  const strike = (key: Key): void => {
    const { modifier } = key;
    if (modifier) {
      const others = latched.filter((other) => other !== modifier);
      return setLatched(latched.includes(modifier) ? others : [...others, modifier]);
    }
    const text = textOf(key, latched);
    if (text === undefined) send({ type: 'break', terminal: 'teletype' });
    else type(text);
    if (latched.length > 0) setLatched([]);
  };
  const hold = (key: Key): void => setRepeating(latched.includes('REPT') ? textOf(key, latched) : undefined);
  const letGo = (): void => setRepeating(undefined);
  const onKeyDown = (event: KeyboardEvent, key: Key): void => {
    if (event.key === ' ') hold(key);
    const next = keyBeside(keys, key, event.key);
    if (next === undefined) return;
    event.preventDefault();
    board.current?.querySelectorAll('button')[keys.indexOf(next)].focus();
  };

  return (
    <div
      ref={board}
      className="teletype-keys"
      role="toolbar"
      aria-label="Model 33 keys"
      // A key on the screen leaves the focus with the real keyboard.
      onMouseDown={(event) => event.preventDefault()}
    >
      {keys.map((key) => (
        <Keycap
          key={key.name}
          cap={key}
          tabIndex={key === tabStop ? 0 : -1}
          aria-pressed={key.modifier && latched.includes(key.modifier)}
          onClick={() => strike(key)}
          onFocus={() => setTabStop(key)}
          onKeyDown={(event) => onKeyDown(event, key)}
          onPointerDown={({ button }) => button === 0 && hold(key)}
          onKeyUp={letGo}
          onBlur={letGo}
          onPointerUp={letGo}
          onPointerLeave={letGo}
        />
      ))}
    </div>
  );
});

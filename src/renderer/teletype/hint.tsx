import './hint.css';

import { type JSX, useEffect, useState } from 'react';
import { sendRemedy, useView } from '../bench';
import { useStageMachine } from '../shell/stage-choice';

/** A user at the panel passes through these states on purpose, and needs no hint. */
const PATIENCE_MS = 1_200;

/** Why the machine on the stage does not respond, with the button that mends it. */
export function Hint(): JSX.Element {
  const machine = useStageMachine();
  const hint = useView(({ hints }) => hints[machine]);
  const text = hint?.text;
  const [ripe, setRipe] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setRipe(text), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <div className="hint-slip" aria-live="polite">
      {hint && text === ripe && (
        <p role="note">
          <span>{text}</span>
          <button onClick={() => sendRemedy(hint.remedy)}>{hint.remedy.label}</button>
        </p>
      )}
    </div>
  );
}

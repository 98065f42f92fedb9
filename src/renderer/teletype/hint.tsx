import { type JSX, useEffect, useState } from 'react';
import { useView } from '../bench';

/** A user at the panel passes through these states on purpose, and needs no hint. */
const PATIENCE_MS = 1_200;

export function Hint(): JSX.Element {
  const hint = useView((view) => view.hint);
  const [ripe, setRipe] = useState<string | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setRipe(hint), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [hint]);
  return (
    <div className="hint" aria-live="polite">
      {hint !== null && hint === ripe && <p role="note">{hint}</p>}
    </div>
  );
}

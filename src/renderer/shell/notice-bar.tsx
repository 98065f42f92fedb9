import { type JSX, useEffect, useState } from 'react';
import { send, sendRemedy, useView } from '../bench';

const DONE_SHOWN_MS = 4_000;
const WITH_BUTTON_SHOWN_MS = 12_000;
/** A long message stays for as long as it takes to read. */
const MS_PER_CHARACTER = 70;

/** A success fades by itself; a warning or an error stays until it is dismissed or replaced. */
export function NoticeBar(): JSX.Element | null {
  const notice = useView((view) => view.notice);
  const [dismissed, setDismissed] = useState(0);
  useEffect(() => {
    if (notice?.kind !== 'done') return undefined;
    const shownMs = Math.max(
      notice.canUndo || notice.remedy ? WITH_BUTTON_SHOWN_MS : DONE_SHOWN_MS,
      MS_PER_CHARACTER * notice.text.length,
    );
    const timer = setTimeout(() => setDismissed(notice.id), shownMs);
    return () => clearTimeout(timer);
  }, [notice]);

  if (notice === null || notice.id === dismissed) return null;
  const { remedy } = notice;
  return (
    <div className="notice" role={notice.kind === 'done' ? 'status' : 'alert'}>
      <span>{notice.text}</span>
      {notice.canUndo && <button onClick={() => send({ type: 'undo' })}>Undo</button>}
      {remedy && (
        <button className="primary" onClick={() => (setDismissed(notice.id), sendRemedy(remedy))}>
          {remedy.label}
        </button>
      )}
      <button onClick={() => setDismissed(notice.id)}>Dismiss</button>
    </div>
  );
}

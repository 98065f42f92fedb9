import { type JSX, useEffect, useState } from 'react';
import { useView } from '../bench';

const DONE_SHOWN_MS = 4_000;

/** Good news fades by itself; an error stays until it is dismissed or replaced. */
export function NoticeBar(): JSX.Element | null {
  const notice = useView((view) => view.notice);
  const [dismissed, setDismissed] = useState(0);
  useEffect(() => {
    if (notice?.kind !== 'done') return undefined;
    const timer = setTimeout(() => setDismissed(notice.id), DONE_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  if (notice === null || notice.id === dismissed) return null;
  return (
    <div className="notice" role={notice.kind === 'error' ? 'alert' : 'status'}>
      <span>{notice.text}</span>
      <button onClick={() => setDismissed(notice.id)}>Dismiss</button>
    </div>
  );
}

// A drawn key dips when its character is typed on the user's keyboard. Only an attribute changes: nothing renders.

import { type RefObject, useEffect } from 'react';
import { ESC, keysThatSend, RUBOUT } from './key-table';
import { isBreak, isForWindow, specialText } from './keys';

/** One turn of the distributor, for which a struck key stays down. */
const DIP_MS = 100;
const NAMED_KEYS: Readonly<Record<string, string | undefined>> = {
  Enter: '\r',
  Escape: ESC,
  Backspace: RUBOUT,
  Tab: '\t',
};

function keysStruck(event: KeyboardEvent): string[] {
  if (isBreak(event)) return ['BREAK'];
  const special = specialText(event);
  if (special !== undefined) return keysThatSend(special);
  if (isForWindow(event)) return [];
  const names = keysThatSend(NAMED_KEYS[event.key] ?? event.key);
  // AltGr comes as Ctrl with Alt.
  return event.ctrlKey && !event.altKey && names.length > 0 ? ['CTRL', ...names] : names;
}

export function useKeyDips(keyboard: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const dip = (event: KeyboardEvent): void => {
      if (!document.activeElement?.closest('.paper')) return;
      for (const name of keysStruck(event)) {
        const key = keyboard.current?.querySelector(`[data-key="${CSS.escape(name)}"]`);
        key?.setAttribute('data-down', '');
        setTimeout(() => key?.removeAttribute('data-down'), DIP_MS);
      }
    };
    // A letter typed elsewhere brings the focus to the paper, so the focus is looked at afterwards.
    const onKeyDown = (event: KeyboardEvent): void => void setTimeout(() => dip(event));
    window.addEventListener('keydown', onKeyDown, { capture: true });
    return () => window.removeEventListener('keydown', onKeyDown, { capture: true });
  }, [keyboard]);
}

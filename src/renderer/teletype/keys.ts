// From the user's keyboard to the terminal's. Keys go by the character that they make, not by where they are.

import type { Terminal } from '@xterm/xterm';
import type { TerminalName } from '../../preload/protocol';
import { send } from '../bench';
import { ESC, HERE_IS, LINE_FEED, RUBOUT } from './key-table';

export function isBreak({ key }: KeyboardEvent): boolean {
  return key === 'Pause' || key === 'F3';
}

/** What a key sends when xterm would make something else of it. */
export function specialText({ key, shiftKey }: KeyboardEvent): string | undefined {
  if (key === 'Enter' && shiftKey) return LINE_FEED;
  return { Delete: RUBOUT, F4: HERE_IS }[key];
}

/** Shortcuts, function keys and the way out by Shift-Tab belong to the window. */
export function isForWindow({ key, ctrlKey, shiftKey, metaKey }: KeyboardEvent): boolean {
  const isShortcut =
    metaKey || (ctrlKey && shiftKey && /^[a-z]$/i.test(key)) || (ctrlKey && '=-0'.includes(key));
  return isShortcut || /^F\d+$/.test(key) || (shiftKey && (key === 'Tab' || key === 'Insert'));
}

function isSelectAll({ key, ctrlKey, shiftKey, metaKey }: KeyboardEvent): boolean {
  return key.toLowerCase() === 'a' && (metaKey || (ctrlKey && shiftKey));
}

export function connectKeyboard(xterm: Terminal, host: HTMLElement, terminal: TerminalName): void {
  xterm.attachCustomKeyEventHandler((event) => {
    if (isSelectAll(event)) {
      event.preventDefault();
      xterm.selectAll();
      return false;
    }
    const text = specialText(event);
    if (!isBreak(event) && text === undefined) return !isForWindow(event);
    event.preventDefault();
    if (event.type === 'keydown')
      send(text === undefined ? { type: 'break', terminal } : { type: 'type', terminal, text });
    return false;
  });

  // Arrow keys and Alt make ESC sequences, which a period editor would take for commands.
  xterm.onData((text) => {
    if (text === ESC || !text.startsWith(ESC)) send({ type: 'type', terminal, text });
  });

  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    send({ type: 'paste', terminal, text: event.clipboardData?.getData('text/plain') ?? '' });
  };
  host.addEventListener('paste', paste, { capture: true });
}

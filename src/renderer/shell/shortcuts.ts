// Keys that work wherever the focus is.

import { send, useView } from '../bench';

const TAKES_TEXT = 'input, textarea, select, [contenteditable], [data-takes-keys]';

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'F2') {
    event.preventDefault();
    if (!event.repeat) send({ type: 'setFullSpeed', on: !useView.getState().fullSpeed });
  }
  // After working a switch, people just start typing: the key, and those after it, go to the teletype.
  const isText =
    event.key.length === 1 && event.key !== ' ' && !event.ctrlKey && !event.metaKey && !event.altKey;
  const target = event.target as Element;
  if ((isText && !target.closest(TAKES_TEXT)) || (target === document.body && event.key === 'Enter')) {
    event.preventDefault();
    send({ type: 'type', terminal: 'teletype', text: isText ? event.key : '\r' });
    document.querySelector<HTMLElement>('.teletype textarea')?.focus();
  }
}

/** A file dropped where nothing takes it would otherwise replace the page. */
function refuseDrop(event: DragEvent): void {
  if (event.defaultPrevented || event.dataTransfer === null) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = 'none';
}

export function listenForShortcuts(): () => void {
  const listening = new AbortController();
  window.addEventListener('keydown', onKeyDown, listening);
  window.addEventListener('dragover', refuseDrop, listening);
  return () => listening.abort();
}

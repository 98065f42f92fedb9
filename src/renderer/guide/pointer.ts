// Marks the controls that a lesson is waiting for. It only sets an attribute: it covers nothing and takes no focus.

import { useEffect } from 'react';
import type { ControlName } from '../../preload/protocol';
import { useView } from '../bench';
import { usePreferences } from '../shell/preferences';

const MARK = 'data-pointed-at';
const CONTROLS = 'button, label, section, [role="switch"], [role="button"], [role="menuitem"]';

const nameOf = (element: Element): string => element.getAttribute('aria-label') ?? element.textContent.trim();

function find({ name, within }: ControlName): Element | undefined {
  const group =
    within === undefined ? document : document.querySelector(`[aria-label="${CSS.escape(within)}"]`);
  return [...(group?.querySelectorAll(CONTROLS) ?? [])].find((element) => nameOf(element) === name);
}

/** Gives the function that takes the marks off. */
function pointAt(controls: readonly ControlName[]): () => void {
  let marked: Element[] = [];
  const mark = (elements: Element[]): void => {
    for (const element of marked) if (!elements.includes(element)) element.removeAttribute(MARK);
    for (const element of elements) {
      if (marked.includes(element)) continue;
      element.setAttribute(MARK, '');
      if (element.closest('.tray-page, [role="menu"]')) element.scrollIntoView({ block: 'nearest' });
    }
    marked = elements;
  };
  const look = (): void => mark(controls.flatMap((control) => find(control) ?? []));
  // What is in the tray or on the stage comes and goes with pages and machines, and menus are added to `main`.
  const observer = new MutationObserver(look);
  for (const element of document.querySelectorAll('.tray-page, .machine, main'))
    observer.observe(element, {
      childList: true,
      subtree: element.matches('.tray-page') && controls.some(({ page }) => page),
    });
  look();
  return () => (observer.disconnect(), mark([]));
}

export function usePointer(): void {
  const controls = useView(({ guide }) => guide.current?.cue?.controls);
  const shown = usePreferences(({ page }) => page);
  useEffect(() => {
    if (controls === undefined) return undefined;
    const tabOrItself = (control: ControlName): ControlName =>
      control.page === undefined || control.page === shown
        ? control
        : { name: control.page, within: 'On the bench' };
    return pointAt(controls.map(tabOrItself));
  }, [controls, shown]);
}

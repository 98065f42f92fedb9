// Marks the controls that a lesson is waiting for. It only sets an attribute: it covers nothing and takes no focus.

import { useEffect } from 'react';
import { type ControlName, inTheList } from '../../preload/protocol';
import { useView } from '../bench';
import { usePreferences } from '../shell/preferences';

import { useStageMachine } from '../shell/stage-choice';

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
  const onStage = useStageMachine();
  useEffect(() => {
    if (controls === undefined) return undefined;
    // One that is out of sight is stood in for by what would show it.
    const inSight = (control: ControlName): ControlName => {
      const { machine = onStage, page = shown } = control;
      if (machine !== onStage) return inTheList(machine);
      return page === shown ? control : { name: page, within: 'On the bench' };
    };
    return pointAt(controls.map(inSight));
  }, [controls, shown, onStage]);
}

import { type RefObject, useEffect, useRef } from 'react';

/**
 * When `contents` changes and takes the focused control away with it, the element that has this ref gets the
 * focus, so that Tab goes on from there. A control that still has the focus keeps it.
 */
export function useStrayFocus(contents: unknown): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const shown = useRef(contents);
  useEffect(() => {
    if (shown.current !== contents && document.activeElement === document.body)
      element.current?.focus({ preventScroll: true });
    shown.current = contents;
  }, [contents]);
  return element;
}

import './controls.css';

import { type JSX, useEffect, useRef, useState } from 'react';

export interface MenuItem {
  readonly label: string;
  /** A heading for this action and those after it. */
  readonly group?: string;
  readonly run: () => void;
}

/** A button that unfolds a list of others. Escape, or the focus leaving, folds it again. */
export function ActionMenu({
  label,
  actions,
}: {
  readonly label: string;
  readonly actions: readonly MenuItem[];
}): JSX.Element {
  const [anchor, setAnchor] = useState<DOMRect | null>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // In the top layer no pane can cover or clip it, and the splitters leave its clicks alone.
    list.current?.showPopover();
    list.current?.querySelector('button')?.focus();
  }, [anchor]);
  const fold = (): void => {
    setAnchor(null);
    opener.current?.focus();
  };
  // It opens towards the greater space.
  const isAbove = anchor !== null && anchor.top > window.innerHeight - anchor.bottom;
  return (
    <span
      className="action-menu"
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setAnchor(null)}
      onKeyDown={(event) => event.key === 'Escape' && fold()}
    >
      <button
        ref={opener}
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(anchor ? null : event.currentTarget.getBoundingClientRect())}
      >
        {label}
      </button>
      {anchor && (
        <div
          ref={list}
          popover="manual"
          role="group"
          aria-label={label}
          style={
            isAbove
              ? { left: anchor.left, bottom: window.innerHeight - anchor.top + 2, maxHeight: anchor.top - 10 }
              : {
                  left: anchor.left,
                  top: anchor.bottom + 2,
                  maxHeight: window.innerHeight - anchor.bottom - 10,
                }
          }
        >
          {actions.flatMap(({ label: name, group, run }, index) => [
            group && <h2 key={group}>{group}</h2>,
            <button key={index} onClick={() => (fold(), run())}>
              {name}
            </button>,
          ])}
        </div>
      )}
    </span>
  );
}

import './controls.css';

import { Tooltip } from 'radix-ui';
import type { JSX, ReactElement, ReactNode } from 'react';

const DELAY_MS = 600;

/** Goes once around the whole window. */
export function Tips({ children }: { readonly children: ReactNode }): JSX.Element {
  return (
    <Tooltip.Provider delayDuration={DELAY_MS} disableHoverableContent>
      {children}
    </Tooltip.Provider>
  );
}

interface Props {
  readonly text: string | null | undefined;
  /** One element, which takes a ref. */
  readonly children: ReactElement;
}

/** A tooltip, for the pointer and for the keyboard's focus. */
export function Tip({ text, children }: Props): JSX.Element {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      {text && (
        <Tooltip.Portal container={document.querySelector('main')}>
          <Tooltip.Content className="tip" sideOffset={5} collisionPadding={6}>
            {text}
          </Tooltip.Content>
        </Tooltip.Portal>
      )}
    </Tooltip.Root>
  );
}

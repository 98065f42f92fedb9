import './controls.css';

import type { ComponentProps, JSX } from 'react';
import { Tip } from './tip';

/** Strokes on a grid of sixteen. */
const PATHS = {
  resize: 'M4 6l4-4 4 4M4 10l4 4 4-4',
  pause: 'M5.5 3v10M10.5 3v10',
  resume: 'M4.5 3l8 5-8 5z',
  runBack: 'M13 3L6 8l7 5zM3 3v10',
  stepBack: 'M13.5 9a5.5 5.5 0 0 0-10.5-2M3 3v4h4M8 12.5h.01',
  over: 'M2.5 9a5.5 5.5 0 0 1 10.5-2M13 3v4H9M8 12.5h.01',
  in: 'M8 2v8M4.5 6.5L8 10l3.5-3.5M8 13.5h.01',
  out: 'M8 10V2M4.5 5.5L8 2l3.5 3.5M8 13.5h.01',
  sound: 'M2 6v4h2.5L8 13V3L4.5 6zM10.5 6a3 3 0 0 1 0 4M12.5 4a6 6 0 0 1 0 8',
  muted: 'M2 6v4h2.5L8 13V3L4.5 6zM11 6l3.5 4M14.5 6L11 10',
  remove: 'M4 4l8 8M12 4l-8 8',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: IconName;
  readonly label: string;
  /** If it says more than the label. */
  readonly tip?: string;
}

export function IconButton({ icon, label, tip = label, ...rest }: IconButtonProps): JSX.Element {
  return (
    <Tip text={tip}>
      <button className="icon" aria-label={label} {...rest}>
        <Icon name={icon} />
      </button>
    </Tip>
  );
}

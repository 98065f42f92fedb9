import type { JSX, KeyboardEvent, ReactNode, SVGProps } from 'react';
import { explains } from './help';

interface Props extends Omit<SVGProps<SVGGElement>, 'x' | 'y'> {
  readonly name: string;
  readonly help: string;
  readonly x: number;
  readonly y: number;
  /** The part that takes the pointer and shows the focus. */
  readonly box: readonly [x: number, y: number, width: number, height: number];
  /** Given for a switch, and left out for a button. */
  readonly on?: boolean;
  /** By the keyboard, by assistive software, and by the pointer unless `onPointerDown` deals with that. */
  readonly onActivate: (withShift: boolean) => void;
  readonly children: ReactNode;
}

/** Makes a drawing behave as a native switch or button does. */
export function Control({ name, help, x, y, box, on, onActivate, children, ...rest }: Props): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    if (on === undefined || !event.repeat) onActivate(event.shiftKey);
  };
  return (
    <g
      className="control"
      transform={`translate(${x} ${y})`}
      role={on === undefined ? 'button' : 'switch'}
      aria-label={name}
      aria-description={help}
      aria-checked={on}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onClick={(event) => (event.detail === 0 || !rest.onPointerDown) && onActivate(event.shiftKey)}
      {...explains(name, help)}
      {...rest}
    >
      {children}
      <rect className="control-box" x={box[0]} y={box[1]} width={box[2]} height={box[3]} rx={5} />
    </g>
  );
}

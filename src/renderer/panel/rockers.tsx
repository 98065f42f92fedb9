// The rockers. One is a 1, or on, when its top is pressed in.

import type { JSX, PointerEvent } from 'react';
import { Control } from './control';
import { ROCKER_HEIGHT, ROCKER_WIDTH } from './geometry';

const HALF = ROCKER_WIDTH / 2;
const BOX = [-HALF - 4, -4, ROCKER_WIDTH + 8, ROCKER_HEIGHT + 8] as const;

/** Lit from above: the half that stands out casts the shadow, and the half that is pressed in lies in it. */
function RockerArt({ on }: { readonly on: boolean }): JSX.Element {
  const end = ROCKER_HEIGHT;
  return (
    <>
      <rect x={-HALF - 2} y={-2} width={ROCKER_WIDTH + 4} height={end + 4} rx={2} fill="#0c0d18" />
      <rect
        x={-HALF}
        y={end - 4}
        width={ROCKER_WIDTH + 2}
        height={on ? 17 : 8}
        rx={4}
        fill="url(#cast-shadow)"
      />
      {on ? (
        <>
          <path
            d={`M${1.6 - HALF} 3H${HALF - 1.6}L${HALF - 0.6} 26L${HALF + 0.6} ${end - 7}V${end - 1}l-2 2H${1.4 - HALF}l-2-2V${end - 7}L${0.6 - HALF} 26Z`}
            fill="url(#rocker-on)"
          />
          <path d={`M${-HALF} ${end - 7}H${HALF}`} stroke="#fffdf6" strokeWidth={1.2} />
        </>
      ) : (
        <>
          <path
            d={`M${1.4 - HALF} -1H${HALF - 1.4}l2 2V7L${HALF - 0.6} 32L${HALF - 1.6} ${end - 2}H${1.6 - HALF}L${0.6 - HALF} 32L${-0.6 - HALF} 7V1Z`}
            fill="url(#rocker-off)"
          />
          <path d={`M${-HALF} 7H${HALF}`} stroke="#fffdf6" strokeWidth={1.2} />
        </>
      )}
    </>
  );
}

function isPrimary(event: PointerEvent): boolean {
  return event.button === 0;
}

/** What a drag that began on a data switch sets the others to. */
let sweepingTo: boolean | null = null;
window.addEventListener('pointerup', () => (sweepingTo = null));

interface RockerProps {
  readonly name: string;
  readonly help: string;
  /** The middle of its top edge. */
  readonly x: number;
  readonly y: number;
  readonly on: boolean;
  readonly onChange: (on: boolean) => void;
}

/** One bit of a number. A drag across several sets them alike. */
export function DataRocker({ on, onChange, ...rest }: RockerProps): JSX.Element {
  return (
    <Control
      {...rest}
      box={BOX}
      on={on}
      onActivate={() => onChange(!on)}
      onPointerDown={(event) => isPrimary(event) && onChange((sweepingTo = !on))}
      onPointerEnter={(event) => event.buttons === 1 && sweepingTo === !on && onChange(!on)}
    >
      <RockerArt on={on} />
    </Control>
  );
}

export function LatchingRocker({ on, onChange, ...rest }: RockerProps): JSX.Element {
  return (
    <Control {...rest} box={BOX} on={on} onActivate={() => onChange(!on)}>
      <RockerArt on={on} />
    </Control>
  );
}

interface SpringProps extends RockerProps {
  /** What a push with Shift does, in place of the usual down and up. */
  readonly onShiftPush?: () => void;
}

export function SpringRocker({ on, onChange, onShiftPush, ...rest }: SpringProps): JSX.Element {
  /** True if it is now down, and has yet to spring back. */
  const push = (withShift: boolean): boolean => {
    if (withShift && onShiftPush) {
      onShiftPush();
      return false;
    }
    onChange(!on);
    return !on;
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (!isPrimary(event) || !push(event.shiftKey)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.addEventListener('lostpointercapture', () => onChange(false), { once: true });
  };
  return (
    <Control
      {...rest}
      box={BOX}
      onActivate={(withShift) => push(withShift) && onChange(false)}
      onPointerDown={onPointerDown}
    >
      <RockerArt on={on} />
    </Control>
  );
}

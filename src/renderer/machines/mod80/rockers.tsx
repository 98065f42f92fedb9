// The 31 rockers. One is a 1, or on, when its top is pressed in.

import type { JSX, PointerEvent } from 'react';
import type { SwitchName } from '../../../preload/protocol';
import { Control } from './control';
import { columnX, DATA_ROCKERS_Y, ROCKER_HEIGHT, ROCKER_WIDTH } from './layout';
import { HIGH_SWITCH_HELP, LOW_SWITCH_HELP } from './legends';
import { operatePanel, usePanel } from './panel';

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

export function DataRocker({ bit }: { readonly bit: number }): JSX.Element {
  const mask = 1 << bit;
  const on = usePanel((panel) => (panel.dataSwitches & mask) !== 0);
  const set = (to: boolean): void => operatePanel({ type: 'setDataSwitches', mask, value: to ? mask : 0 });
  return (
    <Control
      name={`Switch ${bit}`}
      help={bit < 8 ? LOW_SWITCH_HELP : HIGH_SWITCH_HELP}
      x={columnX(15 - bit)}
      y={DATA_ROCKERS_Y}
      box={BOX}
      on={on}
      onActivate={() => set(!on)}
      onPointerDown={(event) => isPrimary(event) && set((sweepingTo = !on))}
      onPointerEnter={(event) => event.buttons === 1 && sweepingTo === !on && set(!on)}
    >
      <RockerArt on={on} />
    </Control>
  );
}

interface Props {
  readonly name: SwitchName;
  readonly help: string;
  readonly x: number;
  readonly y: number;
}

export function LatchingRocker({ name, ...rest }: Props): JSX.Element {
  const on = usePanel((panel) => panel.switches[name]);
  return (
    <Control
      name={name}
      {...rest}
      box={BOX}
      on={on}
      onActivate={() => operatePanel({ type: 'setSwitch', name, on: !on })}
    >
      <RockerArt on={on} />
    </Control>
  );
}

export function SpringRocker({ name, ...rest }: Props): JSX.Element {
  const down = usePanel((panel) => panel.switches[name]);
  const set = (on: boolean): void => operatePanel({ type: 'setSwitch', name, on });
  /** True if it is now down, and has yet to spring back. */
  const push = (withShift: boolean): boolean => {
    if (withShift && name === 'STEP/CONT') {
      operatePanel({ type: 'stepInstruction' });
      return false;
    }
    set(!down);
    return !down && !(withShift && name === 'DEP');
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (!isPrimary(event) || !push(event.shiftKey)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.addEventListener('lostpointercapture', () => set(false), { once: true });
  };
  return (
    <Control
      name={name}
      {...rest}
      box={BOX}
      onActivate={(withShift) => push(withShift) && set(false)}
      onPointerDown={onPointerDown}
    >
      <RockerArt on={down} />
    </Control>
  );
}

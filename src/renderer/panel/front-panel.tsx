// Any Intellec's panel: the case, the key and the programmer, around the machine's own lamps and rockers.

import './front-panel.css';

import { type JSX, type ReactNode, useRef } from 'react';
import type { MachineName, ViewOf } from '../../preload/protocol';
import { useMachine } from '../bench';
import { useSize } from '../controls/use-size';
import { Faceplate, type Livery } from './faceplate';
import { DATA_ROCKERS_Y, HEIGHT, layoutFor, type Spacing } from './geometry';
import { KeySwitch } from './key-switch';
import { Materials } from './materials';
import { PromSocket } from './prom-socket';
import { LatchingRocker } from './rockers';

type PowerSwitch = 'POWER' | 'PRGM PROM PWR';

interface WithPowerSwitches {
  readonly switches: Readonly<Record<PowerSwitch, boolean>>;
}

type IntellecName = {
  [Name in MachineName]: ViewOf<Name> extends WithPowerSwitches ? Name : never;
}[MachineName];

interface Props {
  readonly machine: IntellecName;
  readonly livery: Livery;
  readonly spacing: Spacing;
  /** These three are drawn from the leftmost column. */
  readonly lettering: ReactNode;
  readonly lamps: ReactNode;
  readonly rockers: ReactNode;
  readonly onSwitch: (name: PowerSwitch, on: boolean) => void;
}

/** Three layers, so that a flickering lamp never makes the browser paint the rest again. */
export function FrontPanel({
  machine,
  livery,
  spacing,
  lettering,
  lamps,
  rockers,
  onSwitch,
}: Props): JSX.Element {
  const pane = useRef<HTMLElement>(null);
  const size = useSize(pane);
  const hasPower = useMachine(machine, ({ switches }) => switches.POWER);
  const hasPromPower = useMachine(machine, ({ switches }) => switches['PRGM PROM PWR']);
  const layout = layoutFor(spacing, size.width / size.height);
  const viewBox = `0 0 ${layout.width} ${HEIGHT}`;
  const columns = `translate(${layout.left} 0)`;
  return (
    <section className="front-panel" aria-label="Front panel" ref={pane}>
      <svg viewBox={viewBox} aria-hidden>
        <Materials />
        <Faceplate layout={layout} livery={livery}>
          {lettering}
        </Faceplate>
      </svg>
      <svg viewBox={viewBox} role="group" aria-label="Lamps">
        <g transform={columns}>{lamps}</g>
      </svg>
      <svg viewBox={viewBox} role="group" aria-label="Switches">
        <KeySwitch x={layout.keyX} on={hasPower} onChange={(on) => onSwitch('POWER', on)} />
        <g transform={columns}>{rockers}</g>
        <LatchingRocker
          name="PRGM PROM PWR"
          help="The high voltage without which P burns nothing."
          x={layout.promPowerX}
          y={DATA_ROCKERS_Y}
          on={hasPromPower}
          onChange={(on) => onSwitch('PRGM PROM PWR', on)}
        />
        <PromSocket machine={machine} x={layout.keyX} />
      </svg>
    </section>
  );
}

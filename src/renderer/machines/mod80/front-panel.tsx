import './front-panel.css';

import { type JSX, useRef } from 'react';
import { useSize } from '../../controls/use-size';
import { Faceplate } from './faceplate';
import { KeySwitch } from './key-switch';
import { Lamps } from './lamps';
import { CONTROL_ROCKERS_Y, DATA_ROCKERS_Y, HEIGHT, layoutFor } from './layout';
import { CONTROL_ROCKERS } from './legends';
import { Materials } from './materials';
import { PromSocket } from './prom-socket';
import { DataRocker, LatchingRocker, SpringRocker } from './rockers';

const BITS = Array.from({ length: 16 }, (_, column) => 15 - column);

/** Three layers, so that a flickering lamp never makes the browser paint the rest again. */
export function FrontPanel(): JSX.Element {
  const pane = useRef<HTMLElement>(null);
  const size = useSize(pane);
  const layout = layoutFor(size.width / size.height);
  const viewBox = `0 0 ${layout.width} ${HEIGHT}`;
  const columns = `translate(${layout.left} 0)`;
  return (
    <section className="front-panel" aria-label="Front panel" ref={pane}>
      <svg viewBox={viewBox} aria-hidden>
        <Materials />
        <Faceplate layout={layout} />
      </svg>
      <svg viewBox={viewBox} role="group" aria-label="Lamps">
        <g transform={columns}>
          <Lamps />
        </g>
      </svg>
      <svg viewBox={viewBox} role="group" aria-label="Switches">
        <KeySwitch x={layout.keyX} />
        <g transform={columns}>
          {BITS.map((bit) => (
            <DataRocker key={bit} bit={bit} />
          ))}
          {CONTROL_ROCKERS.map(({ name, help, x, latches }) => {
            const Rocker = latches ? LatchingRocker : SpringRocker;
            return <Rocker key={name} name={name} help={help} x={x} y={CONTROL_ROCKERS_Y} />;
          })}
        </g>
        <LatchingRocker
          name="PRGM PROM PWR"
          help="The high voltage without which P burns nothing."
          x={layout.promPowerX}
          y={DATA_ROCKERS_Y}
        />
        <PromSocket x={layout.keyX} />
      </svg>
    </section>
  );
}

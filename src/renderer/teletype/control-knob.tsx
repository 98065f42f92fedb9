import './control-knob.css';

import type { JSX } from 'react';
import { send, useView } from '../bench';
import { Selector } from '../controls/selector';

const KNOB = (
  <svg viewBox="-22 -22 44 44" aria-hidden>
    <circle r="21" fill="url(#teletype-dish)" />
    <circle r="17.5" cy="2.2" fill="#1c170d" opacity=".45" />
    <circle r="17.5" fill="url(#teletype-knob)" stroke="#1f2220" strokeWidth=".8" />
    <g className="knob-grip">
      <circle r="16" fill="none" stroke="#0005" strokeWidth="2.4" strokeDasharray="1.4 1.74" />
      <path d="M-2.6-18.5h5.2l4 32q-6.6 5-13.2 0z" fill="#0006" stroke="#0003" strokeWidth="2.5" />
      <path d="M-2.2-19h4.4l3 32.5q-5.2 3.5-10.4 0z" fill="url(#teletype-grip)" />
      <path d="M0-17v12" stroke="#fffdf2" strokeWidth="1.7" strokeLinecap="round" />
    </g>
  </svg>
);

export function ControlKnob(): JSX.Element {
  const mode = useView(({ teletype }) => teletype.mode);
  return (
    <Selector
      label="Control knob"
      positions={['LINE', 'OFF', 'LOCAL']}
      value={mode}
      onChange={(position) => send({ type: 'setTeletypeMode', mode: position })}
      drawnAs="control-knob"
    >
      {KNOB}
    </Selector>
  );
}

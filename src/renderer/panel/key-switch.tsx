import type { JSX } from 'react';
import { Control } from './control';
import { KEY_Y } from './geometry';

interface Props {
  readonly x: number;
  readonly on: boolean;
  readonly onChange: (on: boolean) => void;
}

export function KeySwitch({ x, on, onChange }: Props): JSX.Element {
  return (
    <Control
      name="POWER"
      help="The main switch. Turning it off loses what is in RAM."
      x={x}
      y={KEY_Y}
      box={[-47, -47, 94, 94]}
      on={on}
      onActivate={() => onChange(!on)}
    >
      <circle cy={3} r={44} fill="#0007" />
      <circle r={43} fill="url(#chrome)" />
      <circle r={34} fill="url(#chrome-inner)" stroke="#2a2c33" strokeWidth={1.2} />
      <circle r={25} fill="url(#chrome)" stroke="#4b4e57" />
      <g className="key" style={{ rotate: on ? '90deg' : '0deg' }}>
        <rect x={-4.5} y={-20} width={9} height={40} rx={2} fill="#15161b" />
        <rect x={-2} y={-30} width={12} height={63} rx={5} fill="#0005" />
        <rect
          x={-4}
          y={-31}
          width={8}
          height={62}
          rx={4}
          fill="url(#brass)"
          stroke="#5c4413"
          strokeWidth={0.7}
        />
        <circle cy={-25} r={1.6} fill="#5c4413" />
      </g>
    </Control>
  );
}

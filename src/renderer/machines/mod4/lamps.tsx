import type { JSX } from 'react';
import type { Mod4Model } from '../../../preload/protocol/machines/mod4';
import { PanelLamp } from '../../panel/lamp';
import type { FaceProps } from '../face';
import { lampsOf } from './legends';

export function Lamps({ machine }: FaceProps<Mod4Model>): JSX.Element {
  return (
    <>
      {lampsOf(machine).map(({ name, help, group, index, x, y }) => (
        <PanelLamp
          key={name}
          machine={machine}
          shareIn={({ lamps }) => lamps[group][index]}
          name={name}
          help={help}
          x={x}
          y={y}
        />
      ))}
    </>
  );
}

import type { JSX } from 'react';
import { LAMP_ROWS_Y } from '../../panel/geometry';
import { PanelLamp } from '../../panel/lamp';
import { columnX } from './layout';
import { LAMPS } from './legends';

export function Lamps(): JSX.Element {
  return (
    <>
      {LAMPS.map(({ name, help }, index) => (
        <PanelLamp
          key={name}
          machine="mod80"
          shareIn={({ lamps }) => lamps[index]}
          name={name}
          help={help}
          x={columnX(index % 16)}
          y={LAMP_ROWS_Y[index >> 4]}
        />
      ))}
    </>
  );
}

// The MOD 4 and the MOD 40: the front panel, over a strip that reads it out.

import type { JSX } from 'react';
import { operate, withSwitchesSet } from '../../../preload/protocol';
import type { Mod4Model } from '../../../preload/protocol/machines/mod4';
import { send } from '../../bench';
import { FrontPanel } from '../../panel/front-panel';
import { legibleHeightPx } from '../../panel/geometry';
import type { Face, FaceProps } from '../face';
import { Lamps } from './lamps';
import { SPACING } from './layout';
import { Lettering } from './lettering';
import { Readout, READOUT_HEIGHT_PX } from './readout';
import { Rockers } from './rockers';

const SERIES: Readonly<Record<Mod4Model, string>> = { mod4: '4', mod40: '4/40' };

function Mod4({ machine }: FaceProps<Mod4Model>): JSX.Element {
  return (
    <>
      <FrontPanel
        machine={machine}
        livery={{ colour: 'violet', series: SERIES[machine], footnote: 'intel corporation' }}
        spacing={SPACING}
        lettering={<Lettering machine={machine} />}
        lamps={<Lamps machine={machine} />}
        rockers={<Rockers machine={machine} />}
        onSwitch={(name, on) => send(operate(machine, { type: 'setSwitch', name, on }))}
      />
      <Readout machine={machine} />
    </>
  );
}

export const MOD4_FACE: Face<Mod4Model> = {
  Outside: Mod4,
  legibleHeightPx: (widthPx) => legibleHeightPx(SPACING, widthPx) + READOUT_HEIGHT_PX,
  rockersIn: ({ switches, dataSwitches, passes }) => [dataSwitches, passes, ...Object.values(switches)],
  anticipate({ switches, dataSwitches, passes }, action) {
    switch (action.type) {
      case 'setSwitch':
        return { switches: { ...switches, [action.name]: action.on } };
      case 'setDataSwitches':
        return { dataSwitches: withSwitchesSet(dataSwitches, action) };
      case 'setPasses':
        return { passes: withSwitchesSet(passes, action) };
      default:
        return {};
    }
  },
};

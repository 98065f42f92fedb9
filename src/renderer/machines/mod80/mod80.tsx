// The MOD 80: its front panel, over a strip that reads it out.

import { withSwitchesSet } from '../../../preload/protocol';
import { FrontPanel } from '../../panel/front-panel';
import { legibleHeightPx } from '../../panel/geometry';
import type { Face } from '../face';
import { Lamps } from './lamps';
import { SPACING } from './layout';
import { Lettering } from './lettering';
import { operatePanel } from './panel';
import { Readout } from './readout';
import { Rockers } from './rockers';

const READOUT_HEIGHT_PX = 32;

export const MOD80_FACE: Face<'mod80'> = {
  Outside: () => (
    <>
      <FrontPanel
        machine="mod80"
        livery={{ colour: 'navy', series: '8', footnote: 'mod 80' }}
        spacing={SPACING}
        lettering={<Lettering />}
        lamps={<Lamps />}
        rockers={<Rockers />}
        onSwitch={(name, on) => operatePanel({ type: 'setSwitch', name, on })}
      />
      <Readout />
    </>
  ),
  legibleHeightPx: (widthPx) => legibleHeightPx(SPACING, widthPx) + READOUT_HEIGHT_PX,
  rockersIn: ({ switches, dataSwitches }) => [dataSwitches, ...Object.values(switches)],
  anticipate({ switches, dataSwitches }, action) {
    if (action.type === 'setSwitch') return { switches: { ...switches, [action.name]: action.on } };
    return action.type === 'setDataSwitches' ? { dataSwitches: withSwitchesSet(dataSwitches, action) } : {};
  },
};

// The MOD 80: its front panel, over a strip that reads it out.

import type { Face } from '../face';
import { FrontPanel } from './front-panel';
import { legibleHeightPx } from './layout';
import { Readout } from './readout';

const READOUT_HEIGHT_PX = 32;

export const MOD80_FACE: Face<'mod80'> = {
  Outside: () => (
    <>
      <FrontPanel />
      <Readout />
    </>
  ),
  legibleHeightPx: (widthPx) => legibleHeightPx(widthPx) + READOUT_HEIGHT_PX,
  rockersIn: ({ switches, dataSwitches }) => [dataSwitches, ...Object.values(switches)],
  anticipate({ switches, dataSwitches }, action) {
    if (action.type === 'setSwitch') return { switches: { ...switches, [action.name]: action.on } };
    if (action.type !== 'setDataSwitches') return {};
    const { value, mask = 0xffff } = action;
    return { dataSwitches: (dataSwitches & ~mask) | (value & mask) };
  },
};

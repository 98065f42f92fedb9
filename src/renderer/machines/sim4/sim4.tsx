// A SIM4, plugged into the MCB4 base that gave it lamps and switches.

import './sim4.css';
import type { JSX } from 'react';
import { operate } from '../../../preload/protocol';
import { MP7_AS_DELIVERED, type Mp7View, type Sim4Model } from '../../../preload/protocol/machines/sim4';
import { send, useMachine } from '../../bench';
import { Mcs4Inside } from '../../kits/inside';
import { CableLever, InputSwitches, OutputLamps, TestLever } from '../../kits/ports';
import { Sockets } from '../../kits/sockets';
import { Picture, Placed } from '../../parts/picture';
import { LeverSwitch } from '../../parts/switches';
import type { Face, FaceProps } from '../face';
import { Sim4Art } from './art';
import { BASES } from './base-layout';
import { socketsBox } from './cards';
import { Mp7 } from './mp7';
import { MP7_PICTURE } from './mp7-art';

/** Stands for the card in the moment before its own view comes. */
const IDLE_MP7: Mp7View = {
  switches: MP7_AS_DELIVERED,
  address: 0,
  data: 0,
  isBurning: false,
};

function Sim4({ machine: board }: FaceProps<Sim4Model>): JSX.Element {
  const hasMp7 = useMachine(board, ({ mp7 }) => mp7 !== null);
  return (
    <Picture
      className={`sim4 ${board}`}
      size={hasMp7 ? MP7_PICTURE : undefined}
      art={<Sim4Art model={board} hasMp7={hasMp7} />}
    >
      <Placed {...socketsBox(board)}>
        <Sockets board={board} />
      </Placed>
      <OutputLamps board={board} grid={BASES[board]} />
      <InputSwitches board={board} grid={BASES[board]} />
      <Placed x={677} y={279} width={75} height={109} className="sim4-levers">
        <TestLever board={board} />
        <CableLever board={board} />
        <LeverSwitch
          label="MP7-03"
          tip="Attaches the card that programs 1702As."
          on={hasMp7}
          onChange={(on) => send(operate(board, { type: 'attachMp7', on }))}
        />
      </Placed>
      <Mp7 machine={board} />
    </Picture>
  );
}

export const SIM4_FACE: Face<Sim4Model> = {
  Outside: Sim4,
  Inside: Mcs4Inside,
  anticipate({ mp7 }, action) {
    if (action.type === 'setTest') return { testSwitch: action.on };
    if (action.type === 'attachMp7') return { mp7: action.on ? (mp7 ?? IDLE_MP7) : null };
    if (action.type !== 'setMp7Switch' || mp7 === null) return {};
    return { mp7: { ...mp7, switches: { ...mp7.switches, [action.name]: action.on } } };
  },
};

// The MP7-03 programmer card's lamps, socket and switches.

import './mp7.css';
import type { JSX } from 'react';
import { DRAWER, operate, programmerPlaceOf } from '../../../preload/protocol';
import { MP7_SWITCHES, type Mp7Switch, type Sim4Model } from '../../../preload/protocol/machines/sim4';
import { send, useMachine } from '../../bench';
import { hasBit, Lamp } from '../../kits/lamp';
import { Socket } from '../../kits/sockets';
import { Placed } from '../../parts/picture';
import { LeverSwitch } from '../../parts/switches';
import { useChipAt } from '../../proms/places';
import type { FaceProps } from '../face';
import { MP7_SWITCHES_BOX, mp7Box } from './mp7-art';

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];
const SENSES = ['NORMAL', 'COMPLEMENT'] as const;
const OFF_ON = ['OFF', 'ON'] as const;

const SWITCHES: Readonly<
  Record<Mp7Switch, { readonly positions: readonly [string, string]; readonly tip: string }>
> = {
  'DATA IN': { positions: SENSES, tip: 'At COMPLEMENT, each byte is inverted on its way into the chip.' },
  'DATA OUT': { positions: SENSES, tip: 'At COMPLEMENT, each byte is inverted as it is read from the chip.' },
  'DATA OUT ENABLE': {
    positions: OFF_ON,
    tip: 'Puts the chip on ROM inputs 2 and 3, in place of their switches.',
  },
  'PRGM AC': { positions: OFF_ON, tip: 'The high voltage, without which nothing is burned.' },
};

function PinLamps({
  pins,
  value,
}: {
  readonly pins: 'address' | 'data';
  readonly value: number;
}): JSX.Element {
  return (
    <Placed {...mp7Box(pins)} className="mp7-lamps">
      {BITS.map((bit) => (
        <Lamp key={bit} name={`MP7-03 ${pins} ${bit}`} isLit={hasBit(value, bit)} />
      ))}
    </Placed>
  );
}

function ProgrammingSocket({ machine }: FaceProps<Sim4Model>): JSX.Element {
  const place = programmerPlaceOf(machine);
  const chip = useChipAt(place);
  return (
    <>
      <Placed {...mp7Box('socket')}>
        <Socket place={place} />
      </Placed>
      <Placed {...mp7Box('buttons')} className="board-buttons mp7-buttons">
        <button onClick={() => send({ type: 'addChip', place })}>Insert a blank 1702A</button>
        <button
          disabled={!chip}
          onClick={() => chip && send({ type: 'moveChip', id: chip.id, place: DRAWER })}
        >
          Take out the chip
        </button>
      </Placed>
    </>
  );
}

/** Nothing while the card is off the base. */
export function Mp7({ machine }: FaceProps<Sim4Model>): JSX.Element | null {
  const card = useMachine(machine, (view) => view.mp7);
  if (card === null) return null;
  return (
    <div className="mp7" role="group" aria-label="MP7-03 programmer">
      <Placed {...mp7Box('burning')}>
        <Lamp name="MP7-03 burning" colour="yellow" isLit={card.isBurning} />
      </Placed>
      <PinLamps pins="address" value={card.address} />
      <PinLamps pins="data" value={card.data} />
      <ProgrammingSocket machine={machine} />
      <Placed {...MP7_SWITCHES_BOX} className="sim4-levers">
        {MP7_SWITCHES.map((name) => (
          <LeverSwitch
            key={name}
            label={name}
            on={card.switches[name]}
            position={SWITCHES[name].positions[Number(card.switches[name])]}
            tip={SWITCHES[name].tip}
            onChange={(on) => send(operate(machine, { type: 'setMp7Switch', name, on }))}
          />
        ))}
      </Placed>
    </div>
  );
}

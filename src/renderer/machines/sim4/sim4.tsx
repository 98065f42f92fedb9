// A SIM4, with the port lamps that its MCB4 base board gave it.

import './sim4.css';

import type { JSX } from 'react';
import type { KitName, Sim4Face } from '../../../preload/protocol';
import { send } from '../../bench';
import { HexField } from '../../controls/hex-field';
import { Toggle } from '../../controls/toggle';
import { hasBit, Lamp } from '../../kits/lamp';
import { Sockets } from '../../kits/sockets';

const BITS = [3, 2, 1, 0];
const PORTS_PER_ROW = 8;

interface PortsProps {
  readonly chip: 'ROM' | 'RAM';
  readonly ports: readonly number[];
  readonly first?: number;
}

function PortLamps({ chip, ports, first = 0 }: PortsProps): JSX.Element {
  return (
    <div className="ports">
      <span className="silkscreen">{first === 0 && `${chip} out`}</span>
      {ports.slice(first, first + PORTS_PER_ROW).map((value, offset) => (
        <span key={offset} className="port">
          <small aria-hidden>{first + offset}</small>
          {BITS.map((bit) => (
            <Lamp key={bit} name={`${chip} port ${first + offset} bit ${bit}`} isLit={hasBit(value, bit)} />
          ))}
        </span>
      ))}
    </div>
  );
}

interface Props {
  readonly board: KitName;
  readonly face: Sim4Face;
  readonly isPowered: boolean;
}

export function Sim4({ board, face, isPowered }: Props): JSX.Element {
  return (
    <div className={`sim4 ${board}`}>
      <div className="sim4-parts">
        <Sockets board={board} />
        <PortLamps chip="ROM" ports={face.romOutputs} />
        <PortLamps chip="RAM" ports={face.ramOutputs} />
        {face.ramOutputs.length > PORTS_PER_ROW && (
          <PortLamps chip="RAM" ports={face.ramOutputs} first={PORTS_PER_ROW} />
        )}
        <div className="ports">
          <span className="silkscreen">ROM in</span>
          {face.romInputs.map((value, port) => (
            <HexField
              key={port}
              label={`Switches on ROM port ${port}`}
              digits={1}
              value={value}
              onChange={(switches) => send({ type: 'setKitInput', port, value: switches })}
            />
          ))}
        </div>
      </div>
      <div className="sim4-switches">
        <Toggle label="TEST pin" on={face.testSwitch} onChange={(on) => send({ type: 'setKitTest', on })} />
        {isPowered && (
          <Toggle
            label="TTY cable"
            on={face.hasTeletype}
            onChange={(on) => send({ type: 'plugTeletype', into: on ? 'kit' : 'intellec' })}
          />
        )}
        <p className="silkscreen">The teletype is on the {face.hasTeletype ? 'kit' : 'Intellec'}.</p>
      </div>
    </div>
  );
}

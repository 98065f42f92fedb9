// A SIM4, with the port lamps that its MCB4 base board gave it.

import './sim4.css';
import type { JSX } from 'react';
import { COMPUTER, operate } from '../../../preload/protocol';
import type { Sim4Model } from '../../../preload/protocol/machines/sim4';
import { send, useMachine, useView } from '../../bench';
import { HexField } from '../../controls/hex-field';
import { Toggle } from '../../controls/toggle';
import { Mcs4Inside } from '../../kits/inside';
import { hasBit, Lamp } from '../../kits/lamp';
import { Sockets } from '../../kits/sockets';
import type { Face, FaceProps } from '../face';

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

function Sim4({ machine: board }: FaceProps<Sim4Model>): JSX.Element {
  const romInputs = useMachine(board, (view) => view.romInputs);
  const romOutputs = useMachine(board, (view) => view.romOutputs);
  const ramOutputs = useMachine(board, (view) => view.ramOutputs);
  const testSwitch = useMachine(board, (view) => view.testSwitch);
  const isPowered = useView(({ kit }) => kit.isPowered);
  const hasTeletype = useView(({ cable }) => cable === board);
  return (
    <div className={`sim4 ${board}`}>
      <div className="sim4-parts">
        <Sockets board={board} />
        <PortLamps chip="ROM" ports={romOutputs} />
        <PortLamps chip="RAM" ports={ramOutputs} />
        {ramOutputs.length > PORTS_PER_ROW && (
          <PortLamps chip="RAM" ports={ramOutputs} first={PORTS_PER_ROW} />
        )}
        <div className="ports">
          <span className="silkscreen">ROM in</span>
          {romInputs.map((value, port) => (
            <HexField
              key={port}
              label={`Switches on ROM port ${port}`}
              digits={1}
              value={value}
              onChange={(switches) => send(operate(board, { type: 'setInput', port, value: switches }))}
            />
          ))}
        </div>
      </div>
      <div className="sim4-switches">
        <Toggle
          label="TEST pin"
          on={testSwitch}
          onChange={(on) => send(operate(board, { type: 'setTest', on }))}
        />
        {isPowered && (
          <Toggle
            label="TTY cable"
            on={hasTeletype}
            onChange={(on) => send({ type: 'plugTeletype', into: on ? board : COMPUTER })}
          />
        )}
        <p className="silkscreen">The teletype is on the {hasTeletype ? 'kit' : 'Intellec'}.</p>
      </div>
    </div>
  );
}

export const SIM4_FACE: Face<Sim4Model> = {
  Outside: Sim4,
  Inside: Mcs4Inside,
  anticipate: (_view, action) => (action.type === 'setTest' ? { testSwitch: action.on } : {}),
};

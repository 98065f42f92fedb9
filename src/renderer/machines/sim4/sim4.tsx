// A SIM4, plugged into the MCB4 base that gave it lamps and switches.

import './sim4.css';
import { type JSX, memo } from 'react';
import { COMPUTER, operate } from '../../../preload/protocol';
import type { Sim4Model } from '../../../preload/protocol/machines/sim4';
import { send, useMachine, useView } from '../../bench';
import { HexField } from '../../controls/hex-field';
import { Mcs4Inside } from '../../kits/inside';
import { hasBit, Lamp } from '../../kits/lamp';
import { Sockets } from '../../kits/sockets';
import { Picture, Placed } from '../../parts/picture';
import { BitSwitches, LeverSwitch } from '../../parts/switches';
import type { Face, FaceProps } from '../face';
import { Sim4Art } from './art';
import { BASES, portBox } from './base-layout';
import { socketsBox } from './cards';

const BITS = [3, 2, 1, 0];

interface PortProps {
  readonly board: Sim4Model;
  readonly chip: 'ROM' | 'RAM';
  readonly port: number;
  readonly value: number;
}

const PortLamps = memo(function PortLamps({ board, chip, port, value }: PortProps): JSX.Element {
  return (
    <Placed {...portBox(BASES[board], chip, port)} className="port-lamps">
      {BITS.map((bit) => (
        <Lamp key={bit} name={`${chip} port ${port} bit ${bit}`} isLit={hasBit(value, bit)} />
      ))}
    </Placed>
  );
});

function Outputs({ machine: board }: FaceProps<Sim4Model>): JSX.Element {
  const romOutputs = useMachine(board, (view) => view.romOutputs);
  const ramOutputs = useMachine(board, (view) => view.ramOutputs);
  return (
    <>
      {romOutputs.map((value, port) => (
        <PortLamps key={port} board={board} chip="ROM" port={port} value={value} />
      ))}
      {ramOutputs.map((value, port) => (
        <PortLamps key={port} board={board} chip="RAM" port={port} value={value} />
      ))}
    </>
  );
}

function Inputs({ machine: board }: FaceProps<Sim4Model>): JSX.Element {
  const romInputs = useMachine(board, (view) => view.romInputs);
  return (
    <>
      {romInputs.map((value, port) => {
        const set = (switches: number): void =>
          send(operate(board, { type: 'setInput', port, value: switches }));
        return (
          <Placed key={port} {...portBox(BASES[board], 'input', port)} className="port-switches">
            <HexField label={`Switches on ROM port ${port}`} digits={1} value={value} onChange={set} />
            <BitSwitches label={`ROM input ${port}`} bits={BITS.length} value={value} onChange={set} />
          </Placed>
        );
      })}
    </>
  );
}

function Sim4({ machine: board }: FaceProps<Sim4Model>): JSX.Element {
  const testSwitch = useMachine(board, (view) => view.testSwitch);
  const isPowered = useView(({ kit }) => kit.isPowered);
  const hasTeletype = useView(({ cable }) => cable === board);
  return (
    <Picture className={`sim4 ${board}`} art={<Sim4Art model={board} />}>
      <Placed {...socketsBox(board)}>
        <Sockets board={board} />
      </Placed>
      <Outputs machine={board} />
      <Inputs machine={board} />
      <Placed x={672} y={272} width={78} height={118} className="sim4-levers">
        <LeverSwitch
          label="TEST pin"
          on={testSwitch}
          onChange={(on) => send(operate(board, { type: 'setTest', on }))}
        />
        <LeverSwitch
          label="TTY cable"
          on={hasTeletype}
          disabled={!isPowered}
          onChange={(on) => send({ type: 'plugTeletype', into: on ? board : COMPUTER })}
        />
      </Placed>
    </Picture>
  );
}

export const SIM4_FACE: Face<Sim4Model> = {
  Outside: Sim4,
  Inside: Mcs4Inside,
  anticipate: (_view, action) => (action.type === 'setTest' ? { testSwitch: action.on } : {}),
};

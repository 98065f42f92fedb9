// Lamps on a 4004 board's output ports, and switches on its input ports and TEST.

import './ports.css';
import { type JSX, memo } from 'react';
import { COMPUTER, type MachineName, operate, type ViewOf } from '../../preload/protocol';
import { send, useMachine, useView } from '../bench';
import { HexField } from '../controls/hex-field';
import { type Box, Placed } from '../parts/picture';
import { BitSwitches, LeverSwitch } from '../parts/switches';
import { hasBit, Lamp } from './lamp';

const BITS = [3, 2, 1, 0];

interface PortsView {
  readonly romInputs: readonly number[];
  readonly romOutputs: readonly number[];
  readonly ramOutputs: readonly number[];
  readonly testSwitch: boolean;
}

type BoardWithPorts = { [Name in MachineName]: ViewOf<Name> extends PortsView ? Name : never }[MachineName];

export type PortKind = 'ROM' | 'RAM' | 'input';

/** Where the ports are in a picture. */
export interface PortGrid {
  readonly left: number;
  readonly width: number;
  readonly columns: number;
  /** The middle of each kind's first row. */
  readonly rows: Readonly<Record<PortKind, number>>;
}

const LAMP_ROW_HEIGHT = 22;
const SWITCH_ROW_HEIGHT = 32;

export function portBox({ left, width, columns, rows }: PortGrid, kind: PortKind, port: number): Box {
  const step = kind === 'input' ? SWITCH_ROW_HEIGHT : LAMP_ROW_HEIGHT;
  return {
    x: left + ((port % columns) * width) / columns,
    y: rows[kind] + Math.floor(port / columns) * step - LAMP_ROW_HEIGHT / 2,
    width: width / columns,
    height: LAMP_ROW_HEIGHT,
  };
}

interface PortProps {
  readonly grid: PortGrid;
  readonly chip: 'ROM' | 'RAM';
  readonly port: number;
  readonly value: number;
}

const PortLamps = memo(function PortLamps({ grid, chip, port, value }: PortProps): JSX.Element {
  return (
    <Placed {...portBox(grid, chip, port)} className="port-lamps">
      {BITS.map((bit) => (
        <Lamp key={bit} name={`${chip} port ${port} bit ${bit}`} isLit={hasBit(value, bit)} />
      ))}
    </Placed>
  );
});

interface BoardProps {
  readonly board: BoardWithPorts;
}

interface GridProps extends BoardProps {
  readonly grid: PortGrid;
}

export function OutputLamps({ board, grid }: GridProps): JSX.Element {
  const romOutputs = useMachine(board, (view) => view.romOutputs);
  const ramOutputs = useMachine(board, (view) => view.ramOutputs);
  return (
    <>
      {romOutputs.map((value, port) => (
        <PortLamps key={port} grid={grid} chip="ROM" port={port} value={value} />
      ))}
      {ramOutputs.map((value, port) => (
        <PortLamps key={port} grid={grid} chip="RAM" port={port} value={value} />
      ))}
    </>
  );
}

export function InputSwitches({ board, grid }: GridProps): JSX.Element {
  const romInputs = useMachine(board, (view) => view.romInputs);
  return (
    <>
      {romInputs.map((value, port) => {
        const set = (switches: number): void =>
          send(operate(board, { type: 'setInput', port, value: switches }));
        return (
          <Placed key={port} {...portBox(grid, 'input', port)} className="port-switches">
            <HexField label={`Switches on ROM port ${port}`} digits={1} value={value} onChange={set} />
            <BitSwitches label={`ROM input ${port}`} bits={BITS.length} value={value} onChange={set} />
          </Placed>
        );
      })}
    </>
  );
}

export function TestLever({ board }: BoardProps): JSX.Element {
  const testSwitch = useMachine(board, (view) => view.testSwitch);
  return (
    <LeverSwitch
      label="TEST pin"
      on={testSwitch}
      onChange={(on) => send(operate(board, { type: 'setTest', on }))}
    />
  );
}

export function CableLever({ board }: BoardProps): JSX.Element {
  const isPowered = useView(({ kit }) => kit.isPowered);
  const hasTeletype = useView(({ cable }) => cable === board);
  return (
    <LeverSwitch
      label="TTY cable"
      on={hasTeletype}
      disabled={!isPowered}
      onChange={(on) => send({ type: 'plugTeletype', into: on ? board : COMPUTER })}
    />
  );
}

import type { JSX } from 'react';
import { operate } from '../../../preload/protocol';
import type { Mod4Model } from '../../../preload/protocol/machines/mod4';
import { send, useMachine } from '../../bench';
import { DataRocker, LatchingRocker, SpringRocker } from '../../panel/rockers';
import type { FaceProps } from '../face';
import { bitsOf, controlRockersOf, NUMBER_ROWS, type NumberRow, type RockerLegend } from './legends';

type Props = FaceProps<Mod4Model>;

function NumberRockers({ machine, row }: Props & { readonly row: NumberRow }): JSX.Element {
  const value = useMachine(machine, (view) => view[row.field]);
  return (
    <>
      {bitsOf(row).map(({ bit, x }) => {
        const mask = 1 << bit;
        const set = (on: boolean): void =>
          send(operate(machine, { type: row.action, mask, value: on ? mask : 0 }));
        return (
          <DataRocker
            key={bit}
            name={`${row.name} ${bit}`}
            help={row.help}
            x={x}
            y={row.y}
            on={(value & mask) !== 0}
            onChange={set}
          />
        );
      })}
    </>
  );
}

function ControlRocker({ machine, name, help, x, y, latches }: Props & RockerLegend): JSX.Element {
  const on = useMachine(machine, ({ switches }) => switches[name]);
  const set = (to: boolean): void => send(operate(machine, { type: 'setSwitch', name, on: to }));
  const Rocker = latches ? LatchingRocker : SpringRocker;
  return <Rocker name={name} help={help} x={x} y={y} on={on} onChange={set} />;
}

/** In reading order, which is that of the Tab key. */
export function Rockers({ machine }: Props): JSX.Element {
  return (
    <>
      {NUMBER_ROWS.map((row) => (
        <g key={row.name}>
          <NumberRockers machine={machine} row={row} />
          {controlRockersOf(machine)
            .filter(({ y }) => y === row.y)
            .map((rocker) => (
              <ControlRocker key={rocker.name} machine={machine} {...rocker} />
            ))}
        </g>
      ))}
    </>
  );
}

// The strip under the board: the choices that its builder made with a soldering iron.

import type { JSX } from 'react';
import { nameOfPin, operate, type SerialPin } from '../../../preload/protocol';
import { HOMEBREW_CPUS, HOMEBREW_PORTS, type HomebrewCpu } from '../../../preload/protocol/machines/homebrew';
import { send, useMachine } from '../../bench';
import { BaudField } from '../../controls/baud-field';
import { Tip } from '../../controls/tip';
import { times } from '../../parts/part';
import type { FaceProps } from '../face';

const PORT_BITS = 4;

function pinsOf(chip: SerialPin['chip']): SerialPin[] {
  const count = chip === 'test' ? 1 : HOMEBREW_PORTS * PORT_BITS;
  return times(count, (index) => ({
    chip,
    port: Math.floor(index / PORT_BITS),
    bit: index % PORT_BITS,
    isInverted: false,
  }));
}

function titleOf({ chip, port, bit }: SerialPin): string {
  return chip === 'test' ? 'TEST' : `${chip.toUpperCase()} ${port} bit ${bit}`;
}

/** A 4002's port has no inputs. `mark` is the level of a resting line that is not inverted. */
const LINES = {
  serialIn: {
    label: 'Serial in',
    action: 'setSerialIn',
    option: '--serial-in',
    mark: 0,
    pins: [...pinsOf('test'), ...pinsOf('rom')],
  },
  serialOut: {
    label: 'Serial out',
    action: 'setSerialOut',
    option: '--serial-out',
    mark: 1,
    pins: [...pinsOf('ram'), ...pinsOf('rom')],
  },
} as const;

function SerialLine({
  machine,
  line,
}: FaceProps<'4289'> & { readonly line: keyof typeof LINES }): JSX.Element {
  const { label, action, option, mark, pins } = LINES[line];
  const pin = useMachine(machine, (view) => view[line]);
  const { isInverted } = pin;
  const wire = (to: SerialPin): void => send(operate(machine, { type: action, pin: to }));
  return (
    <span>
      <label>
        {label}
        <Tip text={`On the command line: ${option} ${nameOfPin(pin)}`}>
          <select
            aria-label={label}
            value={nameOfPin({ ...pin, isInverted: false })}
            onChange={({ target }) => wire({ ...pins[target.selectedIndex], isInverted })}
          >
            {pins.map((each) => (
              <option key={nameOfPin(each)} value={nameOfPin(each)}>
                {titleOf(each)}
              </option>
            ))}
          </select>
        </Tip>
      </label>
      <Tip text={`The line now rests at ${mark ^ Number(isInverted)}.`}>
        <button
          className="toggle"
          role="switch"
          aria-label={`Invert ${label.toLowerCase()}`}
          aria-checked={isInverted}
          onClick={() => wire({ ...pin, isInverted: !isInverted })}
        >
          <span className="toggle-track" />
          Invert
        </button>
      </Tip>
    </span>
  );
}

export function Settings({ machine }: FaceProps<'4289'>): JSX.Element {
  const cpu = useMachine(machine, (view) => view.cpu);
  const baud = useMachine(machine, (view) => view.baud);
  return (
    <div className="board-settings" role="group" aria-label="Settings of the board">
      <label>
        CPU
        <select
          aria-label="CPU"
          value={cpu}
          onChange={({ target }) =>
            send(operate(machine, { type: 'fitCpu', cpu: target.value as HomebrewCpu }))
          }
        >
          {HOMEBREW_CPUS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <BaudField label="Baud rate" machine={machine} baud={baud} />
      <div>
        <SerialLine machine={machine} line="serialIn" />
        <SerialLine machine={machine} line="serialOut" />
      </div>
    </div>
  );
}

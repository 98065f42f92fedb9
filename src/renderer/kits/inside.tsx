// What no lamp on the board shows: the 4004's registers and stack, the SRC and DCL latches, and the RAM.

import { type JSX, useState } from 'react';
import {
  CHIPS_PER_BANK,
  type MachineName,
  MAIN_CHARACTERS,
  type Mcs4View,
  RAM_REGISTERS,
  REGISTER_CHARACTERS,
  type ViewOf,
} from '../../preload/protocol';
import { useMachine } from '../bench';
import { hex } from '../hex';
import type { FaceProps } from '../machines/face';

const PAIRS = [0, 1, 2, 3, 4, 5, 6, 7];
const REGISTER_NUMBERS = Array.from({ length: RAM_REGISTERS }, (_, register) => register);

/** Those whose view has a 4004's inside. */
type Mcs4Name = { [Name in MachineName]: ViewOf<Name> extends Mcs4View ? Name : never }[MachineName];

const nibbles = (values: Uint8Array): string => Array.from(values, (value) => hex(value, 1)).join('');

function Reading({ name, children }: { readonly name: string; readonly children: string }): JSX.Element {
  return (
    <div role="group" aria-label={`4004's ${name}`}>
      <b>{name}</b> {children}
    </div>
  );
}

function Processor({ machine }: FaceProps<Mcs4Name>): JSX.Element {
  const { accumulator, carry, registers, stack, ramCode, romPort, ramAddresses } = useMachine(
    machine,
    (view) => view.processor,
  );
  const [pc, ...returns] = stack.map((address) => hex(address, 3));
  return (
    <>
      <div className="readings">
        <Reading name="PC">{pc}</Reading>
        <Reading name="A">{hex(accumulator, 1)}</Reading>
        <Reading name="CY">{String(carry)}</Reading>
        <Reading name="DCL">{String(ramCode)}</Reading>
      </div>
      <div className="readings">
        {PAIRS.map((pair) => (
          <Reading key={pair} name={`P${pair}`}>
            {nibbles(registers.subarray(2 * pair, 2 * pair + 2))}
          </Reading>
        ))}
      </div>
      <Reading name="Stack">{returns.join(' ')}</Reading>
      <Reading name="SRC">{`ROM ${hex(romPort, 1)} RAM ${ramAddresses.map((address) => hex(address, 2)).join(' ')}`}</Reading>
    </>
  );
}

function Ram({ machine }: FaceProps<Mcs4Name>): JSX.Element {
  const chips = useMachine(machine, (view) => view.ram);
  const [chip, setChip] = useState(0);
  return (
    <>
      <select
        aria-label="RAM chip to show"
        value={chip}
        onChange={(event) => setChip(Number(event.target.value))}
      >
        {chips.map((_, index) => (
          <option key={index} value={index}>
            RAM bank {Math.floor(index / CHIPS_PER_BANK)}, chip {index % CHIPS_PER_BANK}
          </option>
        ))}
      </select>
      <table aria-label="Characters in the RAM chip">
        <thead>
          <tr>
            <th>
              <span className="for-screen-readers">Register</span>
            </th>
            <th aria-label="Main characters">0123456789ABCDEF</th>
            <th aria-label="Status characters">0123</th>
          </tr>
        </thead>
        <tbody>
          {REGISTER_NUMBERS.map((register) => {
            const characters = chips[chip].subarray(
              register * REGISTER_CHARACTERS,
              (register + 1) * REGISTER_CHARACTERS,
            );
            return (
              <tr key={register}>
                <th scope="row">{register}</th>
                <td>{nibbles(characters.subarray(0, MAIN_CHARACTERS))}</td>
                <td>{nibbles(characters.subarray(MAIN_CHARACTERS))}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}

export function Mcs4Inside({ machine }: FaceProps<Mcs4Name>): JSX.Element {
  return (
    <div className="kit-inside" role="group" aria-label="Inside the kit">
      <Processor machine={machine} />
      <Ram machine={machine} />
    </div>
  );
}

// What no lamp on the board shows: the 4004's registers and stack, the SRC and DCL latches, and the RAM.

import { type JSX, useState } from 'react';
import { useView } from '../bench';
import { hex } from '../hex';

const CHIPS_PER_BANK = 4;
const MAIN_CHARACTERS = 16;
const REGISTER_CHARACTERS = 20;
const PAIRS = [0, 1, 2, 3, 4, 5, 6, 7];
const RAM_REGISTERS = [0, 1, 2, 3];

const nibbles = (values: Uint8Array): string => Array.from(values, (value) => hex(value, 1)).join('');

function Reading({ name, children }: { readonly name: string; readonly children: string }): JSX.Element {
  return (
    <div role="group" aria-label={`4004's ${name}`}>
      <b>{name}</b> {children}
    </div>
  );
}

function Processor(): JSX.Element {
  const { accumulator, carry, registers, stack, ramCode, romPort, ramAddresses } = useView(
    (view) => view.kitProcessor,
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

function Ram(): JSX.Element {
  const chips = useView((view) => view.kitRam);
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
          {RAM_REGISTERS.map((register) => {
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

export function Inside(): JSX.Element {
  return (
    <div className="kit-inside" role="group" aria-label="Inside the kit">
      <Processor />
      <Ram />
    </div>
  );
}

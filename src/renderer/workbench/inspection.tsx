// The stopped machine: registers, code, memory and trace. Whatever can be changed is a field to type over.

import { type JSX, useState } from 'react';
import type { InspectionView } from '../../preload/protocol';
import { send, useView } from '../bench';
import { EntryField } from '../controls/entry-field';
import { Tip } from '../controls/tip';
import { hex } from '../hex';

export interface Props {
  readonly machine: InspectionView;
}

/** These are only other views of bits that are shown anyway. */
const NOT_SHOWN = /^(PSW|F|BC|DE|HL|P\d)$/;
const CYCLE_LETTERS = {
  fetch: 'F',
  operand: 'R',
  read: 'R',
  written: 'W',
  input: 'I',
  output: 'O',
  interrupt: 'INT',
  halt: 'HLT',
} as const;

interface NumberProps {
  readonly label: string;
  readonly value: number;
  readonly bits: number;
  readonly onEnter: (value: number) => void;
  readonly onFocus?: () => void;
}

/** As at the monitor, only the last digits count. */
function NumberField({ value, bits, onEnter, ...rest }: NumberProps): JSX.Element {
  const digits = Math.ceil(bits / 4);
  const enter = (text: string): void => {
    const typed = /^([0-9a-f]+)h?$/i.exec(text)?.[1];
    if (typed !== undefined) onEnter(parseInt(typed.slice(-digits), 16));
  };
  return (
    <span className="number" style={{ width: `calc(${digits}ch + 4px)` }}>
      <EntryField {...rest} value={hex(value, digits)} onEnter={enter} />
    </span>
  );
}

export function Registers({ machine: { registers, calls } }: Props): JSX.Element {
  const machine = useView((view) => view.debugger.machine);
  return (
    <>
      <div className="registers">
        {registers
          .filter(({ name }) => !NOT_SHOWN.test(name))
          .map(({ name, bits, value }) => (
            <span key={name}>
              <span className="dim">{name}</span>
              <NumberField
                label={`${bits === 1 ? 'Flag' : 'Register'} ${name}`}
                value={value}
                bits={bits}
                onEnter={(to) => send({ type: 'setRegister', machine, name, value: to })}
              />
            </span>
          ))}
      </div>
      <h2>Call stack</h2>
      <ul aria-label="Call stack">
        {calls.map((place, index) => (
          <li key={index} className="one-line">
            {place}
          </li>
        ))}
      </ul>
    </>
  );
}

export function Code({ machine: { code, pc } }: Props): JSX.Element {
  return (
    <>
      <EntryField
        className="go-to"
        label="Show code at"
        placeholder="Go to an address or a name"
        value=""
        onEnter={(at) => send({ type: 'showCode', at })}
      />
      <ul className="listing" aria-label="Disassembly">
        {code.map(({ address, bytes, label, text }) => (
          <li key={address} aria-current={address === pc && 'step'}>
            <span className="dim">{`${hex(address, 4)} ${bytes
              .map((byte) => hex(byte, 2))
              .join('')
              .padEnd(6)}`}</span>
            <span className="label one-line">{label}</span>
            <EntryField
              className="fill"
              label={`Instruction at ${hex(address, 4)}`}
              value={text}
              onEnter={(instruction) => send({ type: 'assembleAt', address, instruction })}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

export function Memory({ machine: { memory, writer } }: Props): JSX.Element {
  const machine = useView((view) => view.debugger.machine);
  const [picked, pick] = useState<number | null>(null);
  const { from, bits, values } = memory;
  const subject = picked !== null && picked >= from && picked < from + values.length ? picked : null;
  const moment = writer?.at ?? null;
  return (
    <>
      <div className="row">
        <EntryField
          className="go-to fill"
          label="Show memory at"
          placeholder="Address or name"
          value=""
          onEnter={(at) => send({ type: 'showMemory', at })}
        />
        <button
          disabled={subject === null}
          onClick={() => subject !== null && send({ type: 'findWriter', address: subject })}
        >
          Who wrote {subject === null ? 'it' : hex(subject, 4)}?
        </button>
      </div>
      {writer && (
        <p className="answer">
          {writer.text}{' '}
          {moment !== null && (
            <button onClick={() => send({ type: 'goBackTo', at: moment })}>Go back there</button>
          )}
        </p>
      )}
      <ul className="listing" aria-label="Memory">
        {Array.from({ length: values.length / 8 }, (_, row) => (
          <li key={row}>
            <span className="dim">{hex(from + 8 * row, 4)}</span>
            {values.slice(8 * row, 8 * row + 8).map((value, column) => {
              const address = from + 8 * row + column;
              const store = (to: number): void =>
                send({ type: 'setMemory', machine, space: 'data', address, values: Uint8Array.of(to) });
              return (
                <NumberField
                  key={column}
                  label={`Memory at ${hex(address, 4)}`}
                  value={value}
                  bits={bits}
                  onEnter={store}
                  onFocus={() => pick(address)}
                />
              );
            })}
          </li>
        ))}
      </ul>
    </>
  );
}

export function Trace({ machine: { trace } }: Props): JSX.Element {
  return (
    <ul className="trace" aria-label="Trace, the latest first">
      {[...trace].reverse().map(({ at, address, text, cycles }) => (
        <li key={at}>
          <Tip text="Go back to just before this">
            <button onClick={() => send({ type: 'goBackTo', at })}>
              <span className="dim">{hex(address, 4)}</span> {text}
              <small className="dim">
                {cycles
                  .map(
                    (cycle) =>
                      `${hex(cycle.address, 4)}\u2011${CYCLE_LETTERS[cycle.kind]}\u2011${hex(cycle.data, 2)}`,
                  )
                  .join(' ')}
              </small>
            </button>
          </Tip>
        </li>
      ))}
    </ul>
  );
}

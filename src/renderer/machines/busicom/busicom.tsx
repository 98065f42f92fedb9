// The Busicom 141-PF: its paper, lamps, switches and keys, and the sockets for its ROM.

import './busicom.css';

import { type JSX, memo } from 'react';
import type { BusicomFace, CalculatorKey, PrintedLine } from '../../../preload/protocol';
import { send, useView } from '../../bench';
import { Selector } from '../../controls/selector';
import { Glyphs } from '../../kits/glyphs';
import { type Keycap, Keypad } from '../../kits/keypad';
import { hasBit, Lamp } from '../../kits/lamp';
import { Sockets } from '../../kits/sockets';

const DECIMALS = [0, 1, 2, 3, 4, 5, 6, 8] as const;
const ROUNDINGS = { FL: 'float', '5/4': 'round', N: 'truncate' } as const;
const ROUNDING_LEGENDS = Object.keys(ROUNDINGS) as (keyof typeof ROUNDINGS)[];
const LAMPS = [
  ['M', 'Memory', 'yellow'],
  ['OVF', 'Overflow', 'red'],
  ['NEG', 'Negative', 'green'],
] as const;
const LINES_SHOWN = 200;

const LAYOUT: readonly (readonly CalculatorKey[])[] = [
  ['SIGN', '7', '8', '9', '-', '#', '%', 'CM'],
  ['EX', '4', '5', '6', '+', '/', 'SQRT', 'RM'],
  ['CE', '1', '2', '3', '000', '*', 'M=-', 'M-'],
  ['C', '0', '00', '.', 'FEED', '=', 'M=+', 'M+'],
];
const SPECIAL_CAPS: Partial<Record<CalculatorKey, Partial<Keycap<CalculatorKey>>>> = {
  SIGN: { legend: 'S', name: 'sign', shortcut: 'S' },
  EX: { shortcut: 'X' },
  CE: { shortcut: 'Backspace', tone: 'warm' },
  C: { tone: 'warm' },
  '.': { name: 'point', tone: undefined },
  '-': { legend: '−', name: 'minus' },
  '*': { legend: '×', name: 'times' },
  '/': { legend: '÷', name: 'divide' },
  '#': { legend: '◇', name: 'subtotal' },
  SQRT: { legend: '√', name: 'square root', shortcut: 'Q' },
  FEED: { legend: '↑', name: 'paper feed', shortcut: 'F' },
};
const KEYCAPS = LAYOUT.map((keys) =>
  keys.map((key): Keycap<CalculatorKey> => ({
    key,
    legend: key,
    shortcut: key.length === 1 ? key : undefined,
    tone: /\d/.test(key) ? undefined : 'dark',
    ...SPECIAL_CAPS[key],
  })),
);

function Line({ columns, isRed }: PrintedLine): JSX.Element {
  return (
    <p data-ink={isRed ? 'red' : 'black'}>
      <Glyphs glyphs={columns} />
      {isRed && <span className="for-screen-readers"> in red</span>}
    </p>
  );
}

/** Its box runs bottom to top, so it stays at the newest line until it is scrolled. */
const Paper = memo(function Paper(): JSX.Element {
  const lines = useView((view) => view.calculatorPaper);
  const first = Math.max(0, lines.length - LINES_SHOWN);
  return (
    <div className="calculator-paper" role="log" aria-label="Calculator's paper" tabIndex={0}>
      <div>
        {lines.slice(first).map((line, index) => (
          <Line key={first + index} {...line} />
        ))}
      </div>
    </div>
  );
});

export function Busicom({ face: { lamps, switches } }: { readonly face: BusicomFace }): JSX.Element {
  return (
    <div className="busicom">
      <div className="busicom-printer">
        <Paper />
        <div className="row">
          {LAMPS.map(([legend, name, colour], bit) => (
            <span key={name} className="legend">
              <Lamp name={name} colour={colour} isLit={hasBit(lamps, bit)} /> {legend}
            </span>
          ))}
        </div>
        <button onClick={() => send({ type: 'tearOffCalculatorPaper' })}>Tear off</button>
      </div>
      <div className="busicom-keyboard">
        <div className="row">
          <Selector
            label="Decimal places"
            positions={DECIMALS.map(String)}
            value={String(switches.decimals)}
            onChange={(position) =>
              send({
                type: 'setCalculatorSwitches',
                decimals: DECIMALS.find((places) => String(places) === position),
              })
            }
          />
          <Selector
            label="Rounding"
            positions={ROUNDING_LEGENDS}
            value={ROUNDING_LEGENDS.find((legend) => ROUNDINGS[legend] === switches.rounding) ?? 'FL'}
            onChange={(legend) => send({ type: 'setCalculatorSwitches', rounding: ROUNDINGS[legend] })}
          />
        </div>
        <Keypad
          label="Calculator's keys"
          rows={KEYCAPS}
          onPress={(key) => send({ type: 'pressCalculatorKeys', keys: [key] })}
        />
        <Sockets board="busicom" />
      </div>
    </div>
  );
}

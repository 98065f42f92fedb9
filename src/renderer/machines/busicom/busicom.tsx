// The Busicom 141-PF: its paper, lamps, switches and keys, and the sockets for its ROM.

import './busicom.css';
import { type JSX, memo } from 'react';
import { isInSocketOf, operate } from '../../../preload/protocol';
import {
  type BusicomAction,
  type CalculatorKey,
  DECIMAL_PLACES,
  type PrintedLine,
} from '../../../preload/protocol/machines/busicom';
import { send, useMachine, useView } from '../../bench';
import { Selector } from '../../controls/selector';
import { Glyphs } from '../../kits/glyphs';
import { Mcs4Inside } from '../../kits/inside';
import { type Keycap, Keypad } from '../../kits/keypad';
import { hasBit, Lamp } from '../../kits/lamp';
import { Sockets } from '../../kits/sockets';
import { Picture, Placed } from '../../parts/picture';
import type { Face, FaceProps } from '../face';
import { BusicomArt, KEYS, PAPER, SOCKETS, SWITCHES } from './art';

const ROUNDINGS = { FL: 'float', '5/4': 'round', N: 'truncate' } as const;
const ROUNDING_LEGENDS = Object.keys(ROUNDINGS) as (keyof typeof ROUNDINGS)[];
const LAMPS = [
  ['M', 'Memory', 'yellow'],
  ['OVF', 'Overflow', 'red'],
  ['NEG', 'Negative', 'green'],
] as const;
const LINES_SHOWN = 200;
/** How the label of each chip of our firmware begins. */
const OWN_FIRMWARE = 'printing-calculator page';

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
    tone: /\d/.test(key) ? undefined : key.includes('M') ? 'cool' : 'dark',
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
  const lines = useMachine('busicom', (view) => view.paper);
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

function FirmwareNote(): JSX.Element | null {
  const isOurs = useView(({ chipBox }) =>
    chipBox.some(({ place, label }) => isInSocketOf(place, 'busicom') && label.startsWith(OWN_FIRMWARE)),
  );
  if (!isOurs) return null;
  return (
    <Placed x={45} y={21} width={180} height={39}>
      <p className="firmware-note" role="note">
        The firmware is our own, not the 1971 code.
      </p>
    </Placed>
  );
}

function Busicom({ machine }: FaceProps<'busicom'>): JSX.Element {
  const lamps = useMachine(machine, (view) => view.lamps);
  const switches = useMachine(machine, (view) => view.switches);
  const act = (action: BusicomAction): void => send(operate(machine, action));
  return (
    <Picture className="busicom" art={<BusicomArt />}>
      <Placed {...PAPER} className="busicom-paper">
        <Paper />
      </Placed>
      <FirmwareNote />
      <Placed x={28} y={344} width={216} height={36} className="busicom-lamps">
        {LAMPS.map(([legend, name, colour], bit) => (
          <span key={name}>
            <Lamp name={name} colour={colour} isLit={hasBit(lamps, bit)} />
            {legend}
          </span>
        ))}
        <button onClick={() => act({ type: 'tearOffPaper' })}>Tear off</button>
      </Placed>
      <Placed {...SWITCHES} className="busicom-switches">
        <Selector
          label="Decimal places"
          positions={DECIMAL_PLACES.map(String)}
          value={String(switches.decimals)}
          onChange={(position) =>
            act({
              type: 'setSwitches',
              decimals: DECIMAL_PLACES.find((places) => String(places) === position),
            })
          }
        />
        <Selector
          label="Rounding"
          positions={ROUNDING_LEGENDS}
          value={ROUNDING_LEGENDS.find((legend) => ROUNDINGS[legend] === switches.rounding) ?? 'FL'}
          onChange={(legend) => act({ type: 'setSwitches', rounding: ROUNDINGS[legend] })}
        />
      </Placed>
      <Placed {...KEYS}>
        <Keypad
          label="Calculator's keys"
          rows={KEYCAPS}
          onPress={(key) => act({ type: 'pressKeys', keys: [key] })}
        />
      </Placed>
      <Placed {...SOCKETS}>
        <Sockets board={machine} />
      </Placed>
    </Picture>
  );
}

export const BUSICOM_FACE: Face<'busicom'> = {
  Outside: Busicom,
  Inside: Mcs4Inside,
  anticipate({ switches }, action) {
    if (action.type !== 'setSwitches') return {};
    const { decimals = switches.decimals, rounding = switches.rounding } = action;
    return { switches: { decimals, rounding } };
  },
};

// The AT4004. Its keys show what they would do now: in the editor or for a program, with 2ND or without.

import './at4004.css';
import { Fragment, type JSX } from 'react';
import { operate } from '../../../preload/protocol';
import { BUTTON_ROM_PORT, KEYPAD_KEYS, type KeypadKey } from '../../../preload/protocol/machines/at4004';
import { send, useMachine } from '../../bench';
import { Tip } from '../../controls/tip';
import { Mcs4Inside } from '../../kits/inside';
import { type Keycap, Keypad } from '../../kits/keypad';
import { hasBit, Lamp } from '../../kits/lamp';
import { Lcd } from '../../parts/lcd';
import { Picture, Placed } from '../../parts/picture';
import type { Face, FaceProps } from '../face';
import { At4004Art, BUTTONS_Y, DISPLAY, KEYPAD, LAMPS_Y, pinX } from './art';

const KEYS_PER_ROW = 5;
const COLOURS = ['yellow', 'red', 'green', 'blue'] as const;

const layout = (text: string): string[][] => text.split(' | ').map((row) => row.split(' '));
const KEYS = Array.from({ length: KEYPAD_KEYS.length / KEYS_PER_ROW }, (_, row) =>
  KEYPAD_KEYS.slice(row * KEYS_PER_ROW, (row + 1) * KEYS_PER_ROW),
);
const LEGENDS = {
  editing: [
    KEYS,
    layout(
      'RUN7 RUN8 RUN9 RUNF 1ST | RUN4 RUN5 RUN6 RUNE RUN | RUN1 RUN2 RUN3 RUND DEL | RUN0 RUNA RUNB RUNC INS',
    ),
  ],
  running: [
    layout('7 8 9 ÷ 2ND | 4 5 6 × RM | 1 2 3 − C | 0 . = + CE'),
    layout('FL DP8 N SUB 1ST | DP4 DP5 DP6 SQRT S | DP1 DP2 DP3 M− CM | DP0 5/4 % M+ EX'),
  ],
};
const EDITING_SHORTCUTS: Partial<Record<KeypadKey, string>> = { '2ND': 'S', GTO: 'G', BST: '-', SST: '+' };
const RUNNING_SHORTCUTS: Partial<Record<KeypadKey, string>> = {
  '2ND': 'S',
  F: '/',
  E: '*',
  D: '-',
  C: '+',
  B: '=',
  A: '.',
  BST: 'C',
  SST: 'Backspace',
  GTO: 'R',
};

function keycaps(isRunning: boolean, isSecond: boolean): Keycap<KeypadKey>[][] {
  const legends = LEGENDS[isRunning ? 'running' : 'editing'][Number(isSecond)];
  return KEYS.map((keys, row) =>
    keys.map((key, column) => ({
      key,
      legend: legends[row][column],
      shortcut: (isRunning ? RUNNING_SHORTCUTS : EDITING_SHORTCUTS)[key] ?? key,
      tone: key === '2ND' ? (isSecond ? 'held' : 'warm') : /\d/.test(key) ? undefined : 'dark',
    })),
  );
}

function At4004({ machine }: FaceProps<'at4004'>): JSX.Element {
  const display = useMachine(machine, (view) => view.display);
  const lamps = useMachine(machine, (view) => view.lamps);
  const buttons = useMachine(machine, (view) => view.buttons);
  const isRunning = useMachine(machine, (view) => view.isRunning);
  const isSecond = useMachine(machine, (view) => view.isSecond);
  return (
    <Picture className="at4004" art={<At4004Art />}>
      <Placed {...DISPLAY}>
        <Lcd label="Display of the kit" rows={display} />
      </Placed>
      {COLOURS.map((colour, bit) => (
        <Fragment key={colour}>
          <Placed x={pinX(bit) - 12} y={LAMPS_Y - 12} width={24} height={24}>
            <Lamp name={`OUT${bit}`} colour={colour} isLit={hasBit(lamps, bit)} />
          </Placed>
          <Placed x={pinX(bit) - 21} y={BUTTONS_Y - 21} width={42} height={42}>
            <Tip text="It stays down until it is pressed again">
              <button
                className="at4004-button"
                role="switch"
                aria-label={`IN${bit}`}
                aria-checked={hasBit(buttons, bit)}
                onClick={() =>
                  send(
                    operate(machine, {
                      type: 'setInput',
                      port: BUTTON_ROM_PORT,
                      value: buttons ^ (1 << bit),
                    }),
                  )
                }
              />
            </Tip>
          </Placed>
        </Fragment>
      ))}
      <Placed {...KEYPAD}>
        <Keypad
          label="Keypad of the kit"
          rows={keycaps(isRunning, isSecond)}
          onPress={(key) => send(operate(machine, { type: 'pressKeypad', keys: [key] }))}
        />
      </Placed>
    </Picture>
  );
}

export const AT4004_FACE: Face<'at4004'> = {
  Outside: At4004,
  Inside: Mcs4Inside,
  anticipate: (_view, action) => (action.type === 'setInput' ? { buttons: action.value } : {}),
};

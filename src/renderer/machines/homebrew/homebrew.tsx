// A hobbyist's 4289 board, over a strip of its settings.

import './homebrew.css';
import type { JSX } from 'react';
import { send, useMachine } from '../../bench';
import { Mcs4Inside } from '../../kits/inside';
import { CableLever, InputSwitches, OutputLamps, TestLever } from '../../kits/ports';
import { Sockets } from '../../kits/sockets';
import { Picture, Placed } from '../../parts/picture';
import type { Face, FaceProps } from '../face';
import { HomebrewArt } from './art';
import { EPROM_BUTTONS, EPROM_LABEL, LEVERS, MEMORY, PICTURE, PORTS } from './layout';
import { Settings } from './settings';

function Board({ machine }: FaceProps<'4289'>): JSX.Element {
  const cpu = useMachine(machine, (view) => view.cpu);
  const eprom = useMachine(machine, (view) => view.eprom);
  return (
    <Picture className="homebrew" size={PICTURE} art={<HomebrewArt cpu={cpu} epromPart={eprom?.part} />}>
      {eprom ? (
        <Placed {...EPROM_LABEL}>
          <p className="eprom-label one-line" role="group" aria-label="Larger EPROM">
            {eprom.part}: {eprom.name}
          </p>
        </Placed>
      ) : (
        <Placed {...MEMORY}>
          <Sockets board={machine} />
        </Placed>
      )}
      <Placed {...EPROM_BUTTONS} className="board-buttons">
        <button onClick={() => send({ type: 'openEprom', machine })}>Fit an EPROM…</button>
        <button disabled={!eprom} onClick={() => send({ type: 'fitEprom', machine, eprom: null })}>
          Take out the EPROM
        </button>
      </Placed>
      <OutputLamps board={machine} grid={PORTS} />
      <InputSwitches board={machine} grid={PORTS} />
      <Placed {...LEVERS} className="homebrew-levers">
        <TestLever board={machine} />
        <CableLever board={machine} />
      </Placed>
    </Picture>
  );
}

export const HOMEBREW_FACE: Face<'4289'> = {
  Outside: ({ machine }) => (
    <div className="board-with-settings">
      <div>
        <Board machine={machine} />
      </div>
      <Settings machine={machine} />
    </div>
  ),
  Inside: Mcs4Inside,
  anticipate(_view, action) {
    switch (action.type) {
      case 'setTest':
        return { testSwitch: action.on };
      case 'fitCpu':
        return { cpu: action.cpu };
      case 'setSerialIn':
        return { serialIn: action.pin };
      case 'setSerialOut':
        return { serialOut: action.pin };
      default:
        return {};
    }
  },
};

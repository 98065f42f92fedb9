// The paper, and the typing unit that is seen through the cover's window.

import './printer.css';

import { type JSX, memo } from 'react';
import { Carriage } from './carriage';
import { Hint } from './hint';
import { PaperView } from './paper-view';
import type { Look } from './roll';
import { WaitingKeys } from './waiting-keys';

const INK_ON_PAPER: Look = {
  columns: 72,
  isPaper: true,
  theme: {
    background: '#00000000',
    foreground: '#221f26',
    cursor: '#b3341f',
    // xterm mixes a see-through colour with its own background, which is black under the paper.
    selectionBackground: '#b9d3e3',
    scrollbarSliderBackground: '#5c533d55',
    scrollbarSliderHoverBackground: '#5c533d88',
    scrollbarSliderActiveBackground: '#5c533daa',
  },
};

export const Printer = memo(function Printer(): JSX.Element {
  return (
    <div className="typing-unit">
      <div className="cover-opening" />
      <div className="platen" />
      <div className="platen-knob" />
      <div className="paper-well">
        <div className="paper">
          <PaperView terminal="teletype" look={INK_ON_PAPER} />
        </div>
        <WaitingKeys terminal="teletype" />
        <Hint />
      </div>
      <div className="carriage-way">
        <Carriage columns={INK_ON_PAPER.columns} />
      </div>
      <div className="cover-window" />
    </div>
  );
});

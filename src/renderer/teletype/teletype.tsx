// The ASR-33: its printer, keyboard and knob, reader and punch, in their cover.

import './cover.css';
import './teletype.css';

import { type JSX, useRef, useState } from 'react';
import { Tip } from '../controls/tip';
import { useSize } from '../controls/use-size';
import { Punch } from '../tape/punch';
import { Reader } from '../tape/reader';
import { ControlKnob } from './control-knob';
import { Keyboard } from './keyboard';
import { MATERIALS } from './materials';
import { Printer } from './printer';

/** A lower pane than this starts with the keyboard folded, to leave room for the paper. */
const LEAST_HEIGHT_FOR_KEYS_PX = 600;

export function Teletype(): JSX.Element {
  const pane = useRef<HTMLElement>(null);
  const room = useSize(pane).height < LEAST_HEIGHT_FOR_KEYS_PX ? 'short' : 'tall';
  const [foldedWhen, setFoldedWhen] = useState({ short: true, tall: false });
  const isFolded = foldedWhen[room];
  return (
    <section className="teletype" aria-label="Teletype" ref={pane}>
      <div className="teletype-machine" data-folded={isFolded}>
        <Printer />
        <div className="cover-front">
          <div className="cover">{MATERIALS}</div>
          <div className="model-plate" />
          <div className="key-deck">
            <Keyboard key={String(isFolded)} isFolded={isFolded} />
            <div className="knob-panel">
              <Tip text={isFolded ? 'Show the whole keyboard' : 'Fold the keyboard away, for more paper'}>
                <button
                  className="fold-keys"
                  aria-label="All keys"
                  aria-expanded={!isFolded}
                  onMouseDown={(event) => event.preventDefault()}
                  onClick={() => setFoldedWhen({ ...foldedWhen, [room]: !isFolded })}
                />
              </Tip>
              <ControlKnob />
            </div>
          </div>
          <div className="tape-deck">
            <Reader station="teletype" />
            <Punch station="teletype" />
          </div>
        </div>
      </div>
    </section>
  );
}

import './proms.css';

import { type JSX, useState } from 'react';
import type { Place, Request } from '../../preload/protocol';
import { send, useView } from '../bench';
import { Inspector } from './inspector';
import { CARD_PLACES, cardAddress, useChipDrop } from './places';
import { selectChip, useSelectedChip } from './selection';
import { Chip, Socket } from './socket';

const PROGRAMMER: Place = { in: 'programmer' };
const DRAWER: Place = { in: 'drawer' };

function Programmer(): JSX.Element {
  const insert = (request: Request): void => {
    selectChip(null);
    send(request);
  };
  return (
    <div className="row">
      <Socket place={PROGRAMMER} />
      <button onClick={() => insert({ type: 'addChip', place: PROGRAMMER })}>Insert a blank 1702A</button>
      <button onClick={() => insert({ type: 'openChip', place: PROGRAMMER })}>Open chip…</button>
    </div>
  );
}

function Drawer(): JSX.Element {
  const chips = useView((view) => view.chips).filter(({ place }) => place.in === 'drawer');
  const drop = useChipDrop(DRAWER);
  return (
    <div
      className={`drawer ${drop.isOver ? 'drop-ready' : ''}`}
      role="group"
      aria-label="Drawer"
      {...drop.handlers}
    >
      {chips.map((chip) => (
        <Chip key={chip.id} chip={chip} caption={chip.label} />
      ))}
      {chips.length === 0 && <p className="quiet">Chips that leave a socket come here.</p>}
    </div>
  );
}

function Card(): JSX.Element {
  const [socket, setSocket] = useState(0);
  return (
    <>
      <div className="circuit-board">
        {CARD_PLACES.map((place) => (
          <Socket key={place.socket} place={place} caption={cardAddress(place.socket)} />
        ))}
      </div>
      <div className="row">
        <button onClick={() => send({ type: 'fitImageFile', socket })}>Fit a file as PROMs…</button>
        <span className="quiet">from</span>
        <select
          aria-label="First socket for the file"
          value={socket}
          onChange={(event) => setSocket(Number(event.target.value))}
        >
          {CARD_PLACES.map((place) => (
            <option key={place.socket} value={place.socket}>
              {cardAddress(place.socket)}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}

export function PromsPage(): JSX.Element {
  const chip = useSelectedChip();
  return (
    <div className="two-columns">
      <div className="stack">
        <h2>Programming socket</h2>
        <Programmer />
        <h2>Drawer</h2>
        <Drawer />
        <h2>PROM card</h2>
        <Card />
      </div>
      <div className="stack" role="group" aria-label="Chip in hand" tabIndex={0}>
        {chip ? (
          <Inspector key={chip.id} chip={chip} />
        ) : (
          <p className="quiet">Pick a chip to see its bytes, move it or save it.</p>
        )}
      </div>
    </div>
  );
}

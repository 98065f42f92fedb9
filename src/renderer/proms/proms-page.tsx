import './proms.css';
import { type JSX, useState } from 'react';
import {
  addressOfSocket,
  COMPUTER,
  type Place,
  PROGRAMMER,
  type Request,
  socketsOf,
} from '../../preload/protocol';
import { send, useView } from '../bench';
import { Tip } from '../controls/tip';
import { Sets } from '../burn/sets';
import { duration } from '../duration';
import { hex } from '../hex';
import { Inspector } from './inspector';
import { nameOf, useChipDrop } from './places';
import { selectChip, useSelectedChip } from './selection';
import { Chip, Socket } from './socket';

const CARD_PLACES = socketsOf(COMPUTER);

function Programmer(): JSX.Element {
  const share = useView((view) => view.burnedShare);
  const insert = (request: Request): void => {
    selectChip(null);
    send(request);
  };
  return (
    <div className="socket-row">
      <Socket place={PROGRAMMER} />
      <div className="row fill">
        <button onClick={() => insert({ type: 'addChip', place: PROGRAMMER })}>Insert a blank 1702A</button>
        <Tip text="It has no window, so it can be burned only once">
          <button onClick={() => insert({ type: 'addChip', place: PROGRAMMER, part: '1602A' })}>1602A</button>
        </Tip>
        <button onClick={() => insert({ type: 'openChip', place: PROGRAMMER })}>Open chip…</button>
        {share !== null && <progress className="fill" aria-label="Burned as far as" value={share} />}
      </div>
    </div>
  );
}

interface TrayProps {
  readonly place: Place;
  readonly className?: string;
  readonly note: string;
  readonly showsNoteAlways?: boolean;
}

/** A place for any number of chips. */
function ChipTray({ place, className = '', note, showsNoteAlways }: TrayProps): JSX.Element {
  const chips = useView((view) => view.chipBox).filter((chip) => chip.place.in === place.in);
  const drop = useChipDrop(place);
  return (
    <div
      className={`drawer ${className} ${drop.isOver ? 'drop-ready' : ''}`}
      role="group"
      aria-label={nameOf(place)}
      {...drop.handlers}
    >
      {chips.map((chip) => (
        <Chip key={chip.id} chip={chip} caption={chip.label} />
      ))}
      {(chips.length === 0 || showsNoteAlways) && <p className="quiet">{note}</p>}
    </div>
  );
}

function Eraser(): JSX.Element {
  const seconds = useView((view) => view.erasingSeconds);
  const note =
    seconds > 0
      ? `${duration(seconds)} to go, or none at full speed.`
      : 'Ultraviolet light blanks a 1702A in a quarter of an hour.';
  return (
    <ChipTray
      place={{ in: 'eraser' }}
      className={seconds > 0 ? 'ultraviolet' : ''}
      note={note}
      showsNoteAlways={seconds > 0}
    />
  );
}

function Card(): JSX.Element {
  const [socket, setSocket] = useState(0);
  return (
    <>
      <div className="circuit-board">
        {CARD_PLACES.map((place) => (
          <Socket key={place.socket} place={place} caption={hex(addressOfSocket(place), 4)} />
        ))}
      </div>
      <div className="row">
        <button onClick={() => send({ type: 'fitImageFile', machine: COMPUTER, socket })}>
          Fit a file as PROMs…
        </button>
        <span className="quiet">from</span>
        <select
          aria-label="First socket for the file"
          value={socket}
          onChange={(event) => setSocket(Number(event.target.value))}
        >
          {CARD_PLACES.map((place) => (
            <option key={place.socket} value={place.socket}>
              {hex(addressOfSocket(place), 4)}
            </option>
          ))}
        </select>
        <button onClick={() => send({ type: 'restoreMonitor', machine: COMPUTER })}>
          Restore the monitor
        </button>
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
        <ChipTray place={{ in: 'drawer' }} note="Chips that leave a socket come here." />
        <Sets />
        <h2>Eraser</h2>
        <Eraser />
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

import './proms.css';
import { type JSX, useState } from 'react';
import {
  addressOfSocket,
  factsOf,
  type MachineName,
  monitorSocketsOf,
  type Place,
  programmerPlaceOf,
  type Request,
  type SocketPlace,
  socketsOf,
} from '../../preload/protocol';
import { send, useView } from '../bench';
import { Tip } from '../controls/tip';
import { Sets } from '../burn/sets';
import { duration } from '../duration';
import { hex } from '../hex';
import { useComputerInUse } from '../shell/stage-choice';
import { Inspector } from './inspector';
import { nameOf, useChipDrop } from './places';
import { selectChip, useSelectedChip } from './selection';
import { Chip, Socket } from './socket';

interface OfMachine {
  readonly machine: MachineName;
}

function Programmer({ machine }: OfMachine): JSX.Element {
  const place = programmerPlaceOf(machine);
  const share = useView((view) => view.burnedShare);
  const insert = (request: Request): void => {
    selectChip(null);
    send(request);
  };
  return (
    <div className="socket-row">
      <Socket place={place} />
      <div className="row fill">
        <button onClick={() => insert({ type: 'addChip', place })}>Insert a blank 1702A</button>
        <Tip text="It has no window, so it can be burned only once">
          <button onClick={() => insert({ type: 'addChip', place, part: '1602A' })}>1602A</button>
        </Tip>
        <button onClick={() => insert({ type: 'openChip', place })}>Open chip…</button>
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

function SocketRows({ places }: { readonly places: readonly SocketPlace[] }): JSX.Element {
  return (
    <div className="circuit-board">
      {places.map((place) => (
        <Socket key={place.socket} place={place} caption={hex(addressOfSocket(place), 4)} />
      ))}
    </div>
  );
}

function RestoreMonitor({ machine }: OfMachine): JSX.Element {
  return <button onClick={() => send({ type: 'restoreMonitor', machine })}>Restore the monitor</button>;
}

function MonitorBank({ machine }: OfMachine): JSX.Element {
  return (
    <>
      <SocketRows places={monitorSocketsOf(machine)} />
      <div className="row">
        <Tip text="One file of true bytes, or all the reads of its chips, which hold the complement">
          <button onClick={() => send({ type: 'fitMonitorDump', machine })}>Fit your own monitor…</button>
        </Tip>
        <RestoreMonitor machine={machine} />
      </div>
    </>
  );
}

function Card({ machine }: OfMachine): JSX.Element {
  const [socket, setSocket] = useState(0);
  const places = socketsOf(machine);
  return (
    <>
      <SocketRows places={places} />
      <div className="row">
        <button onClick={() => send({ type: 'fitImageFile', machine, socket })}>Fit a file as PROMs…</button>
        <span className="quiet">from</span>
        <select
          aria-label="First socket for the file"
          value={socket}
          onChange={(event) => setSocket(Number(event.target.value))}
        >
          {places.map((place) => (
            <option key={place.socket} value={place.socket}>
              {hex(addressOfSocket(place), 4)}
            </option>
          ))}
        </select>
        {!factsOf(machine).monitorBank && <RestoreMonitor machine={machine} />}
      </div>
    </>
  );
}

export function PromsPage(): JSX.Element {
  const chip = useSelectedChip();
  const machine = useComputerInUse();
  const { monitorBank } = factsOf(machine);
  return (
    <div className="two-columns">
      <div className="stack">
        <h2>Programming socket</h2>
        <Programmer machine={machine} />
        <h2>Drawer</h2>
        <ChipTray place={{ in: 'drawer' }} note="Chips that leave a socket come here." />
        <Sets />
        <h2>Eraser</h2>
        <Eraser />
        <h2>PROM card</h2>
        <Card machine={machine} />
        {monitorBank && <h2>{monitorBank.name} sockets</h2>}
        {monitorBank && <MonitorBank machine={machine} />}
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

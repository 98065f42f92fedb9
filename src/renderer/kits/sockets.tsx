// A kit's PROM sockets, and the chips in them.

import './kits.css';
import type { JSX } from 'react';
import { type LabelledChip, type MachineName, type Place, socketsOf } from '../../preload/protocol';
import { Dip, DipSocket, footprint } from '../parts/dip';
import { clearing, type Part, times } from '../parts/part';
import { ChipButton } from '../proms/chip-button';
import { nameOf, useChipAt, useChipDrop } from '../proms/places';

const PROM = { pins: 24, isWide: true };
const VIEW_BOX = '-39 -22 78 44';
/** A socket with its number at the left. */
export const SOCKET_CELL = { width: 93, height: 51 };

/** What to put on a drawn board under `Sockets`, whose top left corner is at x, y. */
export function socketFootprints(x: number, y: number, columns: number, rows: number): Part[] {
  return times(columns * rows, (index) => {
    const left = x + (index % columns) * SOCKET_CELL.width;
    const middle = y + (Math.floor(index / columns) + 0.5) * SOCKET_CELL.height;
    const socket: Part = { ...footprint(left + 54, middle, PROM), body: [77, 44, 1] };
    return [clearing(left + 8, middle + 3, 12, 20), socket];
  }).flat();
}

function SeatedChip({ chip }: { readonly chip: LabelledChip }): JSX.Element {
  return (
    <ChipButton chip={chip}>
      <svg viewBox={VIEW_BOX} aria-hidden>
        <Dip {...PROM} marking={chip.part} finish="ceramic" hasWindow={chip.part === '1702A'} />
      </svg>
    </ChipButton>
  );
}

export function Socket({
  place,
  caption,
}: {
  readonly place: Place;
  readonly caption?: number;
}): JSX.Element {
  const chip = useChipAt(place);
  const drop = useChipDrop(place);
  return (
    <div
      className={`kit-socket ${drop.isOver ? 'drop-ready' : ''}`}
      style={SOCKET_CELL}
      role="group"
      aria-label={nameOf(place)}
      {...drop.handlers}
    >
      {caption !== undefined && <span>{caption}</span>}
      <svg viewBox={VIEW_BOX} aria-hidden>
        <DipSocket {...PROM} />
      </svg>
      {chip && <SeatedChip chip={chip} />}
    </div>
  );
}

/** Socket n holds page n. They fill the width that they are given, row by row. */
export function Sockets({ board }: { readonly board: MachineName }): JSX.Element {
  return (
    <div className="kit-sockets">
      {socketsOf(board).map((place) => (
        <Socket key={place.socket} place={place} caption={place.socket} />
      ))}
    </div>
  );
}

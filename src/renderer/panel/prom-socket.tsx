// The programmer's 24-pin lever socket, and the chip in it.

import type { JSX } from 'react';
import { type MachineName, programmerPlaceOf } from '../../preload/protocol';
import { send } from '../bench';
import { ChipArt } from '../proms/chip-art';
import { useChipAt, useChipDrop } from '../proms/places';
import { selectChip } from '../proms/selection';
import { showPage } from '../shell/preferences';
import { Control } from './control';
import { SOCKET_Y } from './geometry';

const PIN_ROWS = Array.from({ length: 12 }, (_, pin) => 34 + 8.6 * pin);

export function PromSocket({
  machine,
  x,
}: {
  readonly machine: MachineName;
  readonly x: number;
}): JSX.Element {
  const place = programmerPlaceOf(machine);
  const chip = useChipAt(place);
  const drop = useChipDrop(place);
  const work = (): void => {
    send(chip ? { type: 'moveChip', id: chip.id, place: { in: 'drawer' } } : { type: 'addChip', place });
    selectChip(chip?.id ?? null);
    showPage('PROMs');
  };
  return (
    <Control
      name="PRGM PROM socket"
      help={
        chip ? `Holds ${chip.label}. Click to put it in the drawer.` : 'Empty. Click to put in a blank 1702A.'
      }
      x={x}
      y={SOCKET_Y}
      box={[-43, -6, 86, 162]}
      onActivate={work}
      data-drop-ready={drop.isOver}
      {...drop.handlers}
    >
      <rect x={-39} y={-2} width={78} height={155} rx={2} fill="#0c0d18" />
      <rect x={-35} y={146} width={74} height={16} rx={4} fill="url(#cast-shadow)" />
      <rect x={-36} width={72} height={150} rx={3} fill="url(#socket)" stroke="#27705c" />
      <rect x={-30} y={24} width={60} height={119} rx={2} fill="#47a68b" stroke="#2f8069" />
      {PIN_ROWS.flatMap((y) =>
        [-28, 15].map((pinX) => (
          <g key={`${pinX} ${y}`}>
            <rect x={pinX} y={y - 2.6} width={13} height={5.2} fill="#10231d" />
            <rect x={pinX + 3} y={y - 0.8} width={8} height={1.6} fill="#cdbb86" />
          </g>
        )),
      )}
      {[52, 114].map((y) => (
        <circle key={y} cy={y} r={5} fill="none" stroke="#2f8069" strokeWidth={1.2} />
      ))}
      {chip && (
        <g transform="translate(0 81.5) rotate(90)">
          <ChipArt chip={chip} />
        </g>
      )}
      {/* The lever stands up while the socket is open, and lies down to clamp a chip. */}
      <path
        d={chip ? 'M-27 20V-4' : 'M-27 20L-25 12'}
        stroke="#d5d8dc"
        strokeWidth={3}
        strokeLinecap="round"
      />
      <circle
        cx={chip ? -27 : -24}
        cy={chip ? -5 : 10}
        r={chip ? 6.5 : 9}
        fill="url(#lever-knob)"
        stroke="#205c4b"
      />
    </Control>
  );
}

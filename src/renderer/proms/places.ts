// Where a chip can be, and dragging it there.

import type { DragEvent } from 'react';
import {
  addressOfSocket,
  allSocketsOf,
  bankOfSocket,
  COMPUTER,
  DRAWER,
  factsOf,
  isSamePlace,
  type LabelledChip,
  MACHINE_NAMES,
  type Place,
  PAGE_BYTES,
  PROGRAMMER,
  programmerPlaceOf,
} from '../../preload/protocol';
import { send, useView } from '../bench';
import { useDrop } from '../controls/use-drop';
import { hex } from '../hex';

const CHIP_TYPE = 'application/x-intellec-chip';

export const PLACES: readonly Place[] = [
  DRAWER,
  PROGRAMMER,
  { in: 'eraser' },
  ...MACHINE_NAMES.flatMap((machine) => [
    ...(machine !== COMPUTER && factsOf(machine).hasProgrammer ? [programmerPlaceOf(machine)] : []),
    ...allSocketsOf(machine),
  ]),
];

/** Each place has a name of its own. */
export function nameOf(place: Place): string {
  switch (place.in) {
    case 'drawer':
      return 'Drawer';
    case 'eraser':
      return 'Eraser';
    case 'programmer':
      return place.machine === COMPUTER
        ? 'Programming socket'
        : `${factsOf(place.machine).title}, programming socket`;
    case 'socket': {
      const { title, sockets } = factsOf(place.machine);
      const [bank, address] = [bankOfSocket(place), addressOfSocket(place)];
      if (bank) return `${title}, ${bank.name} socket ${address / PAGE_BYTES}`;
      return sockets.card
        ? `${place.machine === COMPUTER ? '' : `${title}, `}${sockets.card}, ${hex(address, 4)}H`
        : `${title}, socket ${place.socket}`;
    }
  }
}

export function useChipAt(place: Place): LabelledChip | undefined {
  return useView(({ chipBox }) => chipBox.find((chip) => isSamePlace(chip.place, place)));
}

export function startDragging(event: DragEvent, chip: LabelledChip): void {
  event.dataTransfer.setData(CHIP_TYPE, String(chip.id));
}

export function useChipDrop(place: Place): ReturnType<typeof useDrop> {
  return useDrop(CHIP_TYPE, (data) => send({ type: 'moveChip', id: Number(data.getData(CHIP_TYPE)), place }));
}

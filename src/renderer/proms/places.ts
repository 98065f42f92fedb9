// Where a chip can be, and dragging it there.

import type { DragEvent } from 'react';
import type { KitName, LabelledChip, Place } from '../../preload/protocol';
import { send, useView } from '../bench';
import { useDrop } from '../controls/use-drop';
import { hex } from '../hex';
import { BOARD_NAMES, BOARDS } from '../kits/boards';

const CHIP_TYPE = 'application/x-intellec-chip';

export const CARD_PLACES = Array.from({ length: 16 }, (_, socket) => ({ in: 'card', socket }) as const);
export const PLACES: readonly Place[] = [
  { in: 'drawer' },
  { in: 'programmer' },
  { in: 'eraser' },
  ...CARD_PLACES,
  ...BOARD_NAMES.flatMap(kitPlaces),
];

export function kitPlaces(board: KitName): Extract<Place, { in: 'kit' }>[] {
  return Array.from({ length: BOARDS[board].sockets }, (_, socket) => ({ in: 'kit', board, socket }));
}

export function cardAddress(socket: number): string {
  return hex(0x3000 + 0x100 * socket, 4);
}

/** Each place has a name of its own, so names also serve to compare places. */
export function nameOf(place: Place): string {
  if (place.in === 'card') return `PROM card, ${cardAddress(place.socket)}H`;
  if (place.in === 'kit') return `${BOARDS[place.board].title}, socket ${place.socket}`;
  return { drawer: 'Drawer', eraser: 'Eraser', programmer: 'Programming socket' }[place.in];
}

export function useChipAt(place: Place): LabelledChip | undefined {
  return useView(({ chips }) => chips.find((chip) => nameOf(chip.place) === nameOf(place)));
}

export function startDragging(event: DragEvent, chip: LabelledChip): void {
  event.dataTransfer.setData(CHIP_TYPE, String(chip.id));
}

export function useChipDrop(place: Place): ReturnType<typeof useDrop> {
  return useDrop(CHIP_TYPE, (data) => send({ type: 'moveChip', id: Number(data.getData(CHIP_TYPE)), place }));
}

// The chip that the inspector shows.

import { create } from 'zustand';
import { isSamePlace, type LabelledChip, programmerPlaceOf } from '../../preload/protocol';
import { useView } from '../bench';
import { useStageMachine } from '../shell/stage-choice';

const useSelection = create<{ readonly id: number | null }>(() => ({ id: null }));

/** Null follows whatever is in a programming socket, that of the machine on the stage first. */
export function selectChip(id: number | null): void {
  useSelection.setState({ id });
}

export function useSelectedChip(): LabelledChip | undefined {
  const id = useSelection((selection) => selection.id);
  const place = programmerPlaceOf(useStageMachine());
  return useView(
    ({ chipBox }) =>
      chipBox.find((chip) => chip.id === id) ??
      chipBox.find((chip) => isSamePlace(chip.place, place)) ??
      chipBox.find((chip) => chip.place.in === 'programmer'),
  );
}

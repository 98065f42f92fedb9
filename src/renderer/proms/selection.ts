// The chip that the inspector shows.

import { create } from 'zustand';
import type { LabelledChip } from '../../preload/protocol';
import { useView } from '../bench';

const useSelection = create<{ readonly id: number | null }>(() => ({ id: null }));

/** Null follows whatever is in the programming socket. */
export function selectChip(id: number | null): void {
  useSelection.setState({ id });
}

export function useSelectedChip(): LabelledChip | undefined {
  const id = useSelection((selection) => selection.id);
  return useView(
    ({ chipBox }) =>
      chipBox.find((chip) => chip.id === id) ?? chipBox.find(({ place }) => place.in === 'programmer'),
  );
}

// How the user likes the window, remembered between launches.

import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type PageName = 'Guide' | 'Tapes' | 'PROMs' | 'Burn' | 'Kits' | 'Workbench' | 'Scope' | 'CRT';

interface Preferences {
  readonly page: PageName;
  /** The kit, and not the computer, was last chosen for the stage. */
  readonly isKitChosen: boolean;
  readonly stepBy: 'line' | 'instruction';
  readonly isMuted: boolean;
  /** By their titles. */
  readonly lessonsDone: readonly string[];
}

export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      page: 'Guide',
      isKitChosen: false,
      stepBy: 'line',
      isMuted: false,
      lessonsDone: [],
    }),
    {
      name: 'preferences',
    },
  ),
);

export function showPage(page: PageName): void {
  usePreferences.setState({ page });
}

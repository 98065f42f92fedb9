// How the user likes the window, remembered between launches.

import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type PageName = 'Guide' | 'Tapes' | 'PROMs' | 'Burn' | 'Kits' | 'Workbench' | 'Scope' | 'CRT';

export interface Preferences {
  readonly page: PageName;
  /** The kit, and not the computer, was last chosen for the stage. */
  readonly isKitChosen: boolean;
  /** Burn and run goes at the teletype's pace. */
  readonly watchesBurning: boolean;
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
      watchesBurning: false,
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

// How the user likes the window, remembered between launches.

import { create } from 'zustand';
import { persist } from 'zustand/middleware';

import { COMPUTER, type MachineName } from '../../preload/protocol';

export type PageName = 'Guide' | 'Tapes' | 'PROMs' | 'Burn' | 'Kits' | 'Workbench' | 'Scope' | 'CRT';

export interface Preferences {
  readonly page: PageName;
  /** The kit, and not the computer, was last chosen for the stage. */
  readonly isKitChosen: boolean;
  /** The computer that was last chosen. */
  readonly computer: MachineName;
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
      computer: COMPUTER,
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

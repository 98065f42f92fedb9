// How the user likes the window, remembered between launches.

import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type PageName = 'Tapes' | 'PROMs' | 'Burn' | 'Kits' | 'Workbench' | 'CRT';

interface Preferences {
  readonly page: PageName;
  readonly stepBy: 'line' | 'instruction';
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ page: 'Tapes', stepBy: 'line' }), { name: 'preferences' }),
);

export function showPage(page: PageName): void {
  usePreferences.setState({ page });
}

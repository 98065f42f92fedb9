// How the user likes the window, remembered between launches.

import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type PageName = 'Tapes' | 'PROMs' | 'Kits' | 'CRT';

interface Preferences {
  readonly page: PageName;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ page: 'Tapes' }), { name: 'preferences' }),
);

export function showPage(page: PageName): void {
  usePreferences.setState({ page });
}

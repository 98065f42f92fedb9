// The scope's side of a window.

import type { atTheWindow } from './at-the-window';

export function scopeOf({ live, ask }: Pick<ReturnType<typeof atTheWindow>, 'live' | 'ask'>) {
  /** Once it has caught up with the bench. The first sweep may have begun before the bench last ran. */
  const look = () => {
    for (let sweep = 0; sweep < 2; sweep++) {
      void live.scope.view;
      do live.scope.update();
      while (live.scope.isBusy);
    }
    return live.scope.view!;
  };
  const signal = (name: string) => look().signals.findIndex((each) => each.name === name);
  const row = (name: string) => {
    const wanted = signal(name);
    return look().picture.rows.find((each) => each.signal === wanted)!;
  };
  return {
    look,
    signal,
    row,
    open: (machine: string, columns = 2_000) => ask({ type: 'openScope', machine, columns }),
    shown: () => look().picture.rows.map((each) => live.scope.view!.signals[each.signal].name),
    edges: (name: string) => row(name).times.slice(1),
    text: (name: string) => String.fromCharCode(...row(name).characters!.map(({ byte }) => byte & 0x7f)),
    goTo: async (name: string, at: number) => {
      await ask({ type: 'goToScopeEdge', signal: signal(name), at, within: 0 });
      return look().edge!.text;
    },
  };
}

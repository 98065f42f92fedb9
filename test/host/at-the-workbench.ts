// A window with a program from a scratch folder open on its workbench.

import { readFileSync } from 'node:fs';
import type { BurnTarget } from '../../src/preload/protocol';
import { atTheWindow } from './at-the-window';
import { scratchFolder } from './scratch-folder';

/** The first of the files is opened. */
export async function atTheWorkbench(files: Record<string, string | Uint8Array>) {
  const path = scratchFolder(files);
  const window = atTheWindow();
  const { ask, live, bench, runUntil } = window;
  await ask({ type: 'setWorkbenchOpen', on: true });
  await ask({ type: 'openSource' }, path(Object.keys(files)[0]));
  const { sources } = live.workbench;
  const planBurn = async (target: BurnTarget = 'sim4') => {
    await ask({ type: 'burnSource' });
    await ask({ type: 'setBurnChoices', target, dialect: null, from: null });
  };
  const finishBurn = () => runUntil(() => !live.burner.isBurning);
  /** Gives the number of the set. */
  const burnPlanned = async () => {
    await ask({ type: 'startBurning' });
    finishBurn();
    return Math.max(...bench.chips.chips.map(({ set }) => set?.id ?? 0));
  };
  return {
    ...window,
    path,
    sources,
    planBurn,
    finishBurn,
    burnPlanned,
    burn: async (target?: BurnTarget) => (await planBurn(target), burnPlanned()),
    read: (name: string) => readFileSync(path(name), 'latin1'),
    edit: (text: string, breakLines: number[] = [], file = live.workbench.name) =>
      ask({ type: 'editSource', file, text, breakLines }),
    drawer: () => bench.chips.chips.filter(({ place }) => place.in === 'drawer'),
    /** Lets a search of the history finish. */
    settle: () => runUntil(() => !live.workbench.isBusy),
  };
}

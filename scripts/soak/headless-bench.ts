// A launch of the app's host code, as src/main/index.ts makes it, less the window. It needs the firmware plugin.

import { LiveBench } from '../../src/main/host/live-bench';
import { newBench } from '../../src/main/host/new-bench';
import { SavedWork } from '../../src/main/host/saving/saved-work';

export interface HeadlessBench {
  readonly live: LiveBench;
  readonly work: SavedWork;
}

export function openBench(home: string): HeadlessBench {
  const live = new LiveBench(newBench());
  const work = new SavedWork(live);
  work.open(home);
  return { live, work };
}

// New Bench, Open Bench and Save Bench As: the bench as one file that can be kept, or go elsewhere.

import { basename } from 'node:path';
import type { FileChooser, FileKind } from '../file-chooser';
import { writeOutputFile } from '../files';
import type { LiveBench } from '../live-bench';
import { BENCH_EXTENSION, encodeBench, type SavedBench } from './bench-file';
import { readBenchFile } from './save-slot';
import type { SavedWork } from './saved-work';

const BENCH_FILES: readonly FileKind[] = [{ name: 'Saved bench', extensions: [BENCH_EXTENSION] }];

/** No file has this stamp, so one of the same name here counts as changed by another program. */
const FROM_ELSEWHERE = 'elsewhere';

/** A stored path grants access to that file, and only the user may grant that. The text stays. */
function portable(saved: SavedBench): SavedBench {
  const { sources } = saved.state.workbench;
  const files = sources.files.map((file) =>
    file.stamp === '' && !file.isChanged ? file : { ...file, isChanged: true, stamp: FROM_ELSEWHERE },
  );
  const workbench = { sources: { ...sources, picked: null, files }, recent: [] };
  return { ...saved, state: { ...saved.state, workbench } };
}

export async function saveBenchAs(live: LiveBench, work: SavedWork, chooser: FileChooser): Promise<void> {
  const path = await chooser.toSave('Save the bench', `my-bench.${BENCH_EXTENSION}`, BENCH_FILES);
  if (path === undefined) return;
  writeOutputFile(path, Buffer.concat(await encodeBench(path, portable(work.snapshot().saved))));
  live.control.notify('done', `Saved ${basename(path)}.`);
}

export async function openBench(live: LiveBench, work: SavedWork, chooser: FileChooser): Promise<void> {
  const path = await chooser.toOpen('Open a bench', BENCH_FILES);
  if (path === undefined) return;
  const saved = portable(readBenchFile(path));
  const kept = await keepPresentBench(work, chooser, 'Open Anyway');
  if (kept === undefined) return;
  work.putOnBench(saved);
  live.control.notify('done', `Opened ${basename(path)}.${kept}`);
  work.noteOpened(path);
}

export async function startNewBench(live: LiveBench, work: SavedWork, chooser: FileChooser): Promise<void> {
  const kept = await keepPresentBench(work, chooser, 'Start Anyway');
  if (kept === undefined) return;
  work.putNewOnBench();
  live.control.notify('done', `This is a new bench.${kept}`);
}

/** Gives what to tell the user of it, or undefined if it cannot be kept and they will not lose it. */
async function keepPresentBench(
  work: SavedWork,
  chooser: FileChooser,
  action: string,
): Promise<string | undefined> {
  const path = await work.keepAside();
  if (path !== undefined) return ` The bench that was here is kept as ${path}.`;
  const question = 'The present bench cannot be saved, and opening another loses it.';
  return (await chooser.confirm(question, action)) ? '' : undefined;
}

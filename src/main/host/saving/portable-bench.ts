// Save Bench As and Open Bench: the bench as one file that can go elsewhere.

import { basename } from 'node:path';
import type { FileChooser, FileKind } from '../file-chooser';
import { writeOutputFile } from '../files';
import type { LiveBench } from '../live-bench';
import { BENCH_EXTENSION, encodeBench, type SavedBench } from './bench-file';
import { withoutPaths } from './resume';
import { readBenchFile } from './save-slot';
import type { SavedWork } from './saved-work';

const BENCH_FILES: readonly FileKind[] = [{ name: 'Saved bench', extensions: [BENCH_EXTENSION] }];

function portable(saved: SavedBench): SavedBench {
  return { ...saved, state: withoutPaths(saved.state) };
}

export async function saveBenchAs(live: LiveBench, work: SavedWork, chooser: FileChooser): Promise<void> {
  const path = await chooser.toSave('Save the bench', `my-bench.${BENCH_EXTENSION}`, BENCH_FILES);
  if (path === undefined) return;
  writeOutputFile(path, Buffer.concat(await encodeBench(path, portable(work.snapshot().saved))));
  live.tell('done', `Saved ${basename(path)}.`);
}

export async function openBench(live: LiveBench, work: SavedWork, chooser: FileChooser): Promise<void> {
  const path = await chooser.toOpen('Open a bench', BENCH_FILES);
  if (path === undefined) return;
  const saved = portable(readBenchFile(path));
  const kept = await work.keepAside();
  const question = 'The present bench cannot be saved, and opening another loses it.';
  if (kept === undefined && !(await chooser.confirm(question, 'Open Anyway'))) return;
  work.putOnBench(saved);
  live.tell('done', `Opened ${basename(path)}.${kept ? ` The bench that was here is kept as ${kept}.` : ''}`);
}

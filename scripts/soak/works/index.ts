// The kinds of work, by the names that `--work` takes.

import { burn } from './burn';
import { burnAndRun } from './burn-and-run';
import { count } from './count';
import { edit } from './edit';
import { migrate } from './migrate';
import { punch } from './punch';
import { save } from './save';

export const WORKS = { burn, 'burn-and-run': burnAndRun, punch, count, edit, save, migrate };

export type WorkName = keyof typeof WORKS;

export const WORK_NAMES = Object.keys(WORKS) as WorkName[];

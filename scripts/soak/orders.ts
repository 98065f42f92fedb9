// What the soak tells the app that it launches, and where things are in a trial's folder.

import { join } from 'node:path';
import type { MachineName } from '../../src/preload/protocol';
import type { Life } from './plan';
import type { WorkName } from './works/index';

/** It holds the orders, as JSON. */
export const ORDERS_VARIABLE = 'INTELLEC_SOAK';
/** The app prints this when its work is under way. */
export const WORKING = 'soak: working';

export interface Orders extends Life {
  readonly folder: string;
  readonly work: WorkName;
  readonly machine: MachineName;
  /** How many lives this folder has had before. */
  readonly index: number;
}

/** The folder of saved work. */
export const homeIn = (folder: string): string => join(folder, 'home');
/** The user's own files. */
export const filesIn = (folder: string): string => join(folder, 'files');
export const journalOf = ({ folder, index }: Orders): string => join(folder, `journal-${index}.jsonl`);

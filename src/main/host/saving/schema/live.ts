// All that is saved: the bench, and what the window's helpers hold.

import { z } from 'zod';
import { dialectsOf } from '../../../assembler/targets';
import type { LiveState } from '../../live-bench';
import type { Picked } from '../../workbench/allowed-paths';
import type { SourceFile } from '../../workbench/source-file';
import type { SourcesState } from '../../workbench/sources';
import type { WorkbenchState } from '../../workbench/workbench';
import { bench } from './bench';
import { count, flag, label, stateOf } from './values';

const path = z.string();
const picked = stateOf<Picked>({ path, named: z.array(path) });

const sourceFile = stateOf<SourceFile>({
  name: label,
  text: z.string(),
  isChanged: flag,
  usesCrLf: flag,
  stamp: label,
  breakLines: z.array(count),
  droppedAfterControlZ: z.object({ line: count }).optional(),
});

const sources = stateOf<SourcesState>({
  picked: picked.nullable(),
  files: z.array(sourceFile).min(1),
  cpu: label,
  dialect: label,
  followsFile: flag.optional(),
}).refine(({ cpu, dialect }) => dialectsOf(cpu).includes(dialect), 'there is no such assembler');

export const liveState = stateOf<LiveState>({
  bench,
  fullSpeed: flag,
  isStopped: flag.default(false),
  workbench: stateOf<WorkbenchState>({ sources, recent: z.array(picked) }),
});

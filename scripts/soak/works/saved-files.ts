// The user's own files. One that is being saved must be the old or the new, and one that has been saved, the new.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from '../journal';
import { filesIn } from '../orders';
import { demand, type Operator, type Remains } from './work';

export async function saveFile(
  operator: Operator,
  { file, step }: { readonly file: string; readonly step: number },
  save: () => Promise<void>,
): Promise<void> {
  operator.willChoose(file);
  operator.record({ is: 'saving', file, step });
  await save();
  operator.record({ is: 'saved', file, step });
}

/** A file has no two seconds' grace. */
export function checkFile(
  { folder, journal }: Remains,
  file: string,
  isOfStep: (path: string, step: number) => boolean,
): void {
  const entries = entriesOf(journal, 'saving', 'saved').filter((entry) => entry.file === file);
  const saved = entries.filter(({ is }) => is === 'saved').at(-1)?.step;
  const path = join(filesIn(folder), file);
  if (!existsSync(path)) return demand(saved === undefined, `${file} was saved, and is not there`);
  demand(
    entries.some(({ step }) => step >= (saved ?? 0) && isOfStep(path, step)),
    `${file} is neither the old file nor the new`,
  );
}

// The folder of saved work, which one launch at a time may write.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app } from 'electron';
import { InputError } from '../formats/input-error';
import { explain } from '../host/files';

export interface Home {
  readonly folder: string;
  readonly whyNotWritable?: string;
}

/** Undefined if another launch has it. That one is told, by its `second-instance` event. */
export function claimHome(): Home | undefined {
  if (process.env.INTELLEC_HOME) app.setPath('userData', resolve(process.env.INTELLEC_HOME));
  const folder = app.getPath('userData');
  if (app.requestSingleInstanceLock()) return { folder };
  // The lock is also refused where it cannot be made.
  const probe = join(folder, `probe-${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(probe, '');
    rmSync(probe);
    return undefined;
  } catch (error) {
    const refusal = explain(folder, 'write into', error);
    if (!(refusal instanceof InputError)) throw refusal;
    return { folder, whyNotWritable: refusal.message };
  }
}

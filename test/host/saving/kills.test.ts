// test/e2e/saved-work.spec.ts does the same to the real app, and `npm run soak` to every machine.

import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundle } from '../../../scripts/soak/bundle';
import { PROMISED_MS } from '../../../scripts/soak/journal';
import { type Death, runAndKill } from '../../../scripts/soak/kill';
import { SaveSlot } from '../../../src/main/host/saving/save-slot';
import { scratchFolder } from '../scratch-folder';
import { soundProgress } from './burn-and-punch';

const USUAL = { pace: 'usual', kills: 5, lifetimeMs: { min: 2_000, max: 3_000 } };
const ALWAYS_SAVING = { pace: 'always', kills: 10, lifetimeMs: { min: 0, max: 1_000 } };
/** They run side by side, and mostly wait. */
const LANES = [...Array(8).fill(USUAL), ALWAYS_SAVING];

/** Starting is most of the work. Two at a time leave CPU for those that have to save. */
const starts = [Promise.resolve(), Promise.resolve()];

function runInTurn(args: string[], lifetimeMs: number): Promise<Death> {
  let onStart;
  starts.push(new Promise((resolve) => (onStart = resolve)));
  const run = () => runAndKill({ command: process.execPath, args, onStart }, lifetimeMs);
  return starts.shift().then(run).finally(onStart);
}

async function killOften(app: string, folder: string, pace: string, lifetimesMs: number[]) {
  let saved = 0;
  for (const lifetimeMs of lifetimesMs) {
    const { wasKilled, killedAtMs, stdout, stderr } = await runInTurn([app, folder, pace], lifetimeMs);
    expect([wasKilled, stderr]).toEqual([true, '']);

    const log = stdout.split('\n').map((line) => line.split(' ').map(Number));
    const owed = log.findLast(([atMs]) => atMs > 0 && atMs <= killedAtMs - PROMISED_MS)?.[1] ?? 0;
    const found = new SaveSlot(folder, 'bench').read((news) => expect.fail(news));
    const progress = found ? soundProgress(found.state.bench) : 0;
    expect(progress).toBeGreaterThanOrEqual(Math.max(owed, saved));
    saved = progress;
  }
  return saved;
}

test('fifty kills while burning and punching lose nothing older than two seconds', async () => {
  const pathOf = scratchFolder();
  const app = await bundle(join(import.meta.dirname, 'headless-app.ts'), pathOf('built'));
  const lanes = LANES.map(({ pace, kills, lifetimeMs }, lane) => {
    const lifetimesMs = fc.sample(fc.noBias(fc.integer(lifetimeMs)), { seed: lane + 1, numRuns: kills });
    return killOften(app, pathOf(`home ${lane}`), pace, lifetimesMs);
  });
  // Every lane ends, and so leaves no process behind, before any failure is thrown.
  await Promise.allSettled(lanes);
  for (const progress of await Promise.all(lanes)) expect(progress).toBeGreaterThan(10);
}, 180_000);

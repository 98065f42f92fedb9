// test/e2e/saved-work.spec.ts does the same to the real app.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { firmware } from '../../../scripts/firmware-plugin';
import { SaveSlot } from '../../../src/main/host/saving/save-slot';
import { scratchFolder } from '../scratch-folder';
import { soundProgress } from './burn-and-punch';

const KILLS_EACH = 10;
const PACES = ['usual', 'usual', 'usual', 'usual', 'always'];

async function killOften(app: string, folder: string, pace: string, lifetimesMs: number[]) {
  let saved = 0;
  for (const lifetimeMs of lifetimesMs) {
    const child = spawn(process.execPath, [app, folder, pace]);
    const closed = once(child, 'close');
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
    await Promise.race([once(child.stdout, 'data'), closed]);
    await setTimeout(lifetimeMs);
    const killedAtMs = Date.now();
    child.kill('SIGKILL');
    await closed;
    expect([child.killed, output.stderr]).toEqual([true, '']);

    const log = output.stdout.split('\n').map((line) => line.split(' ').map(Number));
    const owed = log.findLast(([atMs]) => atMs > 0 && atMs <= killedAtMs - 2_000)?.[1] ?? 0;
    const found = new SaveSlot(folder, 'bench').read((news) => expect.fail(news));
    const progress = found ? soundProgress(found.state.bench) : 0;
    expect(progress).toBeGreaterThanOrEqual(Math.max(owed, saved));
    saved = progress;
  }
  return saved;
}

test('fifty kills while burning and punching lose nothing older than two seconds', async () => {
  const pathOf = scratchFolder();
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [firmware()],
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, 'headless-app.ts'),
      outDir: pathOf('built'),
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'app.cjs' } },
    },
  });
  const lanes = PACES.map((pace, lane) => {
    const range = pace === 'usual' ? { min: 2_000, max: 3_000 } : { min: 0, max: 1_000 };
    const lifetimesMs = fc.sample(fc.noBias(fc.integer(range)), { seed: lane + 1, numRuns: KILLS_EACH });
    return killOften(pathOf('built/app.cjs'), pathOf(`home ${lane}`), pace, lifetimesMs);
  });
  // Every lane ends, and so leaves no process behind, before any failure is thrown.
  await Promise.allSettled(lanes);
  for (const progress of await Promise.all(lanes)) expect(progress).toBeGreaterThan(KILLS_EACH);
}, 180_000);

// Inside the app under test: writes the journal, and gives the kills that are aimed at a write.

import fs from 'node:fs';
import { join } from 'node:path';
import type { Event } from '../journal';
import { homeIn, journalOf, type Orders, ORDERS_VARIABLE, WORKING } from '../orders';

const SCHEDULER_FIGURES = '/proc/self/schedstat';
const NOTE_STARVING_EVERY_MS = 250;

// Taken before they are wrapped.
const { writeSync, openSync } = fs;

export const orders = JSON.parse(process.env[ORDERS_VARIABLE] ?? '') as Orders;
const journal = openSync(journalOf(orders), 'a');
let callsLeft = Infinity;
let isWorking = false;

/** It is in the system's hands when this returns, so no kill can lose it. */
export function record(event: Event): void {
  writeSync(journal, `${JSON.stringify({ atMs: Date.now(), ...event })}\n`);
}

export function beginWorking(): void {
  if (isWorking) return;
  isWorking = true;
  record({ is: 'working' });
  writeSync(1, `${WORKING}\n`);
  const { lifetimeMs, fileCall = Infinity } = orders;
  const aim = (): void => void (callsLeft = fileCall);
  // Before the first save can begin, but after the bundle's loader has written its cache.
  if (lifetimeMs === 0) queueMicrotask(aim);
  else setTimeout(aim, lifetimeMs);
}

type Call = (...args: unknown[]) => unknown;

function before(owner: object, name: string, hook: Call): void {
  const calls = owner as Record<string, Call>;
  const original = calls[name];
  calls[name] = function (this: unknown, ...args): unknown {
    hook(...args);
    return original.apply(this, args);
  };
}

function countCallsOf(owner: object, ...names: string[]): void {
  for (const name of names)
    before(owner, name, () => {
      if (--callsLeft > 0) return;
      record({ is: 'killed', before: name });
      process.kill(process.pid, 'SIGKILL');
    });
}

/** The calls still do all that they did. */
export function watchFileCalls(): void {
  const { open } = fs.promises;
  fs.promises.open = async (...args) => {
    const file = await open(...args);
    countCallsOf(file, 'write', 'writev', 'sync');
    return file;
  };
  countCallsOf(fs.promises, 'open', 'rename');
  countCallsOf(fs, 'writeSync', 'fsyncSync', 'renameSync');
}

export function onBenchRead(listener: () => void): void {
  before(fs, 'openSync', (path) => path === join(homeIn(orders.folder), 'bench.intellec') && listener());
}

/** Only Linux says how long a thread has waited for a CPU. */
export function recordStarving(): void {
  if (!fs.existsSync(SCHEDULER_FIGURES)) return;
  setInterval(() => {
    const waitedNs = Number(fs.readFileSync(SCHEDULER_FIGURES, 'utf8').split(' ')[1]);
    record({ is: 'starved', totalMs: Math.round(waitedNs / 1e6) });
  }, NOTE_STARVING_EVERY_MS);
}

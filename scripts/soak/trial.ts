// Carries out one trial: launch, kill and judge, for each of its lives.

import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { HeadlessBench } from './headless-bench';
import { entriesOf, type Entry, PROMISED_MS, readJournal } from './journal';
import { type Launch, runAndKill } from './kill';
import { judge, type Verdict } from './oracle';
import { filesIn, homeIn, journalOf, type Orders, ORDERS_VARIABLE, WORKING } from './orders';
import type { Runtime, Trial } from './plan';
import { WORKS } from './works/index';

/** A kill that is aimed at a write comes after this long anyway, since an idle bench writes nothing. */
const LONGEST_AIM_MS = 1_600;
/** What `write-file-atomic` adds to the name of a file that it has yet to rename. */
const TEMPORARY_FILE = /\.\d+$/;

export interface Rig {
  readonly folder: string;
  readonly launches: Readonly<Record<Runtime, Launch>>;
  readonly openBench: (home: string) => HeadlessBench;
}

export interface Outcome extends Omit<Verdict, 'kept'> {
  readonly trial: Trial;
  /** It is kept only if there is a fault. */
  readonly folder: string;
  readonly wasInWrite: boolean;
  readonly leftTemporaryFile: boolean;
  /** Of the last two seconds, how long the app's main thread waited for a CPU. Only Linux tells. */
  readonly starvedMs?: number;
}

/** After a fault the folder is left as it is, and the remaining lives begin again in another. */
export async function runTrial(trial: Trial, rig: Rig, tell: (outcome: Outcome) => void): Promise<void> {
  for (let done = 0; done < trial.lives.length;)
    done += await runInOneFolder({ ...trial, lives: trial.lives.slice(done) }, done, rig, tell);
}

/** Gives the number of lives that it took. */
async function runInOneFolder(
  trial: Trial,
  firstLife: number,
  rig: Rig,
  tell: (outcome: Outcome) => void,
): Promise<number> {
  const { work, machine, runtime, lives } = trial;
  const folder = join(rig.folder, `trial-${trial.number}-${firstLife}`);
  mkdirSync(filesIn(folder), { recursive: true });
  const earlierJournal: Entry[] = [];
  let kept: Verdict['kept'] = [];
  let temporaryFiles = 0;

  for (const [index, life] of lives.entries()) {
    // Nothing can be checked of a folder whose setting up is not yet owed.
    const isTooShort = index === 0 && !WORKS[work].beginsAtLaunch && life.lifetimeMs < PROMISED_MS;
    const lifetimeMs = life.lifetimeMs + (isTooShort ? PROMISED_MS : 0);
    const orders: Orders = { ...life, lifetimeMs, folder, work, machine, index };
    WORKS[work].prepare?.(folder, index);
    const env = { INTELLEC_HOME: homeIn(folder), [ORDERS_VARIABLE]: JSON.stringify(orders) };
    const death = await runAndKill(
      { ...rig.launches[runtime], env, startsAt: WORKING },
      lifetimeMs + (life.fileCall === undefined ? 0 : LONGEST_AIM_MS),
    );
    const journal = readJournal(journalOf(orders));
    const ownKill = entriesOf(journal, 'killed').at(0);
    const killedAtMs = ownKill?.atMs ?? death.killedAtMs;
    // Chromium writes of its own affairs there.
    const stderr = runtime === 'headless' || !death.wasKilled ? death.stderr.slice(-500) : '';
    if (!death.wasKilled || stderr !== '')
      journal.push({ is: 'complaint', atMs: killedAtMs, text: `it failed before the kill. ${stderr}` });

    const verdict = judge({ orders, killedAtMs, journal, earlierJournal, kept }, rig.openBench);
    const temporaryBefore = temporaryFiles;
    temporaryFiles = readdirSync(filesIn(folder)).filter((name) => TEMPORARY_FILE.test(name)).length;
    tell({
      trial,
      folder,
      fault: verdict.fault,
      owed: verdict.owed,
      oldestLossMs: verdict.oldestLossMs,
      wasInWrite: ownKill !== undefined,
      leftTemporaryFile: temporaryFiles > temporaryBefore,
      starvedMs: starvedMsBefore(killedAtMs, journal),
    });
    if (verdict.fault !== undefined) return index + 1;
    earlierJournal.push(...journal);
    kept = verdict.kept;
  }
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  return lives.length;
}

function starvedMsBefore(killedAtMs: number, journal: readonly Entry[]): number | undefined {
  const totals = entriesOf(journal, 'starved');
  const before = totals.filter(({ atMs }) => atMs <= killedAtMs - PROMISED_MS).at(-1)?.totalMs ?? 0;
  const last = totals.at(-1);
  return last && last.totalMs - before;
}

// Which work is killed, on which machine, and when. All of it follows from the seed.

import fc from 'fast-check';
import { MACHINE_NAMES, type MachineName } from '../../src/preload/protocol';
import { PROMISED_MS } from './journal';
import { WORK_NAMES, type WorkName, WORKS } from './works/index';

export type Runtime = 'window' | 'headless';

/** One launch of the app, and its kill. */
export interface Life {
  /** From when the work is under way. */
  readonly lifetimeMs: number;
  /** After that time, it is killed just before its nth call that writes, syncs or renames a file. */
  readonly fileCall?: number;
  /** From 0 to 99, for the work to vary itself by. */
  readonly variant: number;
}

/** Lives in a row on one folder, each of which goes on from what the last one left. */
export interface Trial {
  readonly number: number;
  readonly runtime: Runtime;
  readonly work: WorkName;
  readonly machine: MachineName;
  readonly lives: readonly Life[];
}

export interface PlanOptions {
  readonly seed: number;
  readonly kills: number;
  readonly windowKills: number;
  readonly work?: WorkName;
  readonly machine?: MachineName;
}

export const LIVES_PER_TRIAL: Readonly<Record<Runtime, number>> = { window: 2, headless: 4 };
/** Long enough for the setting up, and some of the work, to be owed. */
const LONG_LIFE_MS = { min: PROMISED_MS + 300, max: PROMISED_MS + 1_800 };
/** From the reading of the old file to well after its first save. */
const MIGRATION_MS: Readonly<Record<Runtime, number>> = { window: 1_500, headless: 400 };
/** A migration makes 13 such calls, a save of the bench 7, and a save of a user's file 4. */
const MOST_FILE_CALLS = 13;

export function casesOf({ work, machine }: Partial<PlanOptions> = {}): Pick<Trial, 'work' | 'machine'>[] {
  return WORK_NAMES.filter((name) => name === (work ?? name)).flatMap((name) =>
    MACHINE_NAMES.filter((each) => each === (machine ?? each) && WORKS[name].suits(each)).map((each) => ({
      work: name,
      machine: each,
    })),
  );
}

/** In each runtime, every case has a trial before any has a second. */
export function planTrials(options: PlanOptions): Trial[] {
  const { seed, kills, windowKills } = options;
  const cases = casesOf(options);
  const [shuffled] = fc.sample(fc.shuffledSubarray(cases, { minLength: cases.length }), { seed, numRuns: 1 });
  const dice = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 4 * kills }).values();
  const between = (min: number, max: number): number => min + (Number(dice.next().value) % (max - min + 1));

  const lifeOf = (runtime: Runtime, work: WorkName, index: number): Life => {
    const [style, variant, fileCall] = [between(0, 11), between(0, 99), between(1, MOST_FILE_CALLS)];
    if (work === 'migrate')
      return style < 8
        ? { lifetimeMs: 0, fileCall, variant }
        : { lifetimeMs: between(0, MIGRATION_MS[runtime]), variant };
    const { min, max } = index > 0 && style < 2 ? { min: 0, max: PROMISED_MS } : LONG_LIFE_MS;
    return { lifetimeMs: between(min, max), ...(style % 3 === 0 && { fileCall }), variant };
  };

  const trials: Trial[] = [];
  const shares = [['window', windowKills] as const, ['headless', kills - windowKills] as const];
  for (const [runtime, share] of shares)
    for (let left = share, turn = 0; left > 0; left -= LIVES_PER_TRIAL[runtime], turn++) {
      const { work, machine } = shuffled[turn % shuffled.length];
      const length = Math.min(left, LIVES_PER_TRIAL[runtime]);
      const lives = Array.from({ length }, (_, index) => lifeOf(runtime, work, index));
      trials.push({ number: trials.length + 1, runtime, work, machine, lives });
    }
  return trials;
}

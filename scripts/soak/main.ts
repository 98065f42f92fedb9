// `npm run soak`: kills the app many times as it works, and checks what each kill leaves. See docs/saved-work.md.

import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError, Option, program } from 'commander';
import { electronFlags } from '../../src/main/host/electron-launch';
import { MACHINE_NAMES } from '../../src/preload/protocol';
import { build, ROOT } from '../run-tool';
import { provideWindow } from '../window-driver';
import { bundle } from './bundle';
import type * as Headless from './headless-bench';
import { casesOf, LIVES_PER_TRIAL, type PlanOptions, planTrials, type Runtime } from './plan';
import { describeFault, summaryOf } from './summary';
import { type Outcome, type Rig, runTrial } from './trial';
import { WORK_NAMES } from './works/index';

const TELL_EVERY_KILLS = 50;

interface Options extends Omit<PlanOptions, 'windowKills'> {
  readonly windowKills?: number;
  readonly lanes: number;
  readonly windowLanes: number;
  readonly trial?: number;
}

const require = createRequire(import.meta.url);

function atLeast(least: number): (text: string) => number {
  return (text) => {
    if (!/^\d{1,9}$/.test(text) || Number(text) < least)
      throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
    return Number(text);
  };
}

const options = program
  .name('npm run soak --')
  .option('--kills <n>', 'in all', atLeast(1), 1_000)
  .option(
    '--window-kills <n>',
    'of those, how many of the real app (default: a trial of each case)',
    atLeast(0),
  )
  .option('--seed <n>', 'settles the order and the moments', atLeast(0), 1974)
  .option('--lanes <n>', 'how many run at once with no window', atLeast(1), 3)
  .option('--window-lanes <n>', 'and how many with one', atLeast(1), 1)
  .addOption(new Option('--work <kind>', 'only this').choices(WORK_NAMES))
  .addOption(new Option('--machine <name>', 'only this').choices(MACHINE_NAMES))
  .option('--trial <n>', 'only this trial of the plan that the other options give', atLeast(1))
  .parse()
  .opts<Options>();

const { kills, seed } = options;
const caseCount = casesOf(options).length;
const { windowKills = Math.min(caseCount * LIVES_PER_TRIAL.window, Math.floor(kills / 2)) } = options;
if (caseCount === 0) program.error(`error: ${options.machine} does not do the work ${options.work}`);
if (windowKills > kills) program.error('error: --window-kills is more than --kills');
const trials = planTrials({ ...options, windowKills }).filter(
  ({ number }) => number === (options.trial ?? number),
);
if (trials.length === 0) program.error(`error: the plan has no trial ${options.trial}`);

async function buildRig(folder: string, hasWindow: boolean): Promise<Rig> {
  const built = (file: string): Promise<string> => bundle(join(import.meta.dirname, file), folder);
  if (hasWindow) build();
  const window = hasWindow
    ? {
        command: require('electron') as string,
        args: ['-r', await built('child/window.ts'), ROOT, ...electronFlags()],
      }
    : undefined;
  const headless = { command: process.execPath, args: [await built('child/headless.ts')] };
  const { openBench } = require(await built('headless-bench.ts')) as typeof Headless;
  return { folder, launches: { window: window ?? headless, headless }, openBench };
}

const hasWindow = trials.some(({ runtime }) => runtime === 'window');
if (hasWindow) await provideWindow();
const rig = await buildRig(mkdtempSync(join(tmpdir(), 'intellec-soak-')), hasWindow);
const startedAtMs = Date.now();
const seconds = (): number => Math.round((Date.now() - startedAtMs) / 1_000);
const outcomes: Outcome[] = [];

function tell(outcome: Outcome): void {
  outcomes.push(outcome);
  if (outcome.fault !== undefined) console.error(describeFault(outcome));
  if (outcomes.length % TELL_EVERY_KILLS === 0) console.error(`${outcomes.length} kills in ${seconds()} s`);
}

function lanesOf(runtime: Runtime, length: number): Promise<void>[] {
  const waiting = trials.filter((trial) => trial.runtime === runtime).values();
  return Array.from({ length }, async () => {
    for (const trial of waiting) await runTrial(trial, rig, tell);
  });
}

await Promise.all([...lanesOf('window', options.windowLanes), ...lanesOf('headless', options.lanes)]);
const failed = outcomes.filter(({ fault }) => fault !== undefined);
console.log(`\n${summaryOf(outcomes)}`);
console.log(`${failed.length} of ${outcomes.length} kills failed, in ${seconds()} s, with seed ${seed}.`);
if (failed.length === 0) rmSync(rig.folder, { recursive: true });
else {
  const filters = (['work', 'machine'] as const).map((name) =>
    options[name] ? ` --${name} ${options[name]}` : '',
  );
  const again = `--seed ${seed} --kills ${kills} --window-kills ${windowKills}${filters.join('')}`;
  console.log(`To repeat the first: npm run soak -- ${again} --trial ${failed[0].trial.number}`);
  process.exitCode = 1;
}

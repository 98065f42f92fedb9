// The soak itself runs outside the tests. These show that its plan is whole and that its checker bites.

import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openBench } from '../../../scripts/soak/headless-bench';
import { judge } from '../../../scripts/soak/oracle';
import { planTrials } from '../../../scripts/soak/plan';
import { patternOf } from '../../../scripts/soak/works/work';
import { factsOf, MACHINE_NAMES } from '../../../src/preload/protocol';
import { scratchFolder } from '../scratch-folder';

const PLAN = { seed: 1974, kills: 1_000, windowKills: 400 };
const KILLED_AT_MS = 10_000;

test('the plan follows from the seed, and has just the kills asked for', () => {
  const trials = planTrials({ ...PLAN, kills: 1_003 });
  expect(trials.flatMap(({ lives }) => lives)).toHaveLength(1_003);
  expect(planTrials({ ...PLAN, kills: 1_003 })).toEqual(trials);
  expect(planTrials({ ...PLAN, kills: 1_003, seed: 1 })).not.toEqual(trials);
});

test.each(['window', 'headless'])('%s, every machine does all that it can', (runtime) => {
  const trials = planTrials(PLAN).filter((trial) => trial.runtime === runtime);
  for (const name of MACHINE_NAMES) {
    const { hasProgrammer = false, terminals } = factsOf(name);
    const punches = terminals.includes('teletype');
    const does = (work) => trials.some((trial) => trial.machine === name && trial.work === work);
    expect(['burn', 'punch', 'count', 'edit', 'save'].map(does), name).toEqual([
      hasProgrammer,
      punches,
      !hasProgrammer && !punches,
      true,
      true,
    ]);
  }
});

async function savedBench() {
  const pathOf = scratchFolder({ 'files/chip.bin': patternOf(3) });
  await openBench(pathOf('home')).work.save();
  const orders = { folder: pathOf(''), work: 'save', machine: 'mod80', index: 0 };
  const journal = [{ is: 'saved', file: 'chip.bin', step: 3, atMs: 0 }];
  const faultOf = (more = [], kept = []) =>
    judge(
      { orders, killedAtMs: KILLED_AT_MS, journal: [...journal, ...more], earlierJournal: [], kept },
      openBench,
    ).fault;
  return { pathOf, faultOf };
}

test.each([
  { is: 'chip', id: 1, cells: 'ff' },
  { is: 'punched', start: 0, frames: '41' },
  { is: 'shelved', name: 'Tape 1', length: 1 },
  { is: 'counter', step: 1 },
  { is: 'edit', step: 1 },
])('a $is fact may be lost for under two seconds, and never once it has been saved', async (fact) => {
  const { faultOf } = await savedBench();
  const aged = (ageMs) => [{ ...fact, atMs: KILLED_AT_MS - ageMs }];
  expect(faultOf(aged(1_999))).toBeUndefined();
  expect(faultOf(aged(2_000))).toContain('lost what was 2000 ms old');
  expect(faultOf([], aged(1))).toContain('lost');
});

test('a file must be the old or the new, and the new once it is said to be saved', async () => {
  const { pathOf, faultOf } = await savedBench();
  const next = (is) => [{ is, file: 'chip.bin', step: 6, atMs: KILLED_AT_MS }];
  expect(faultOf(next('saving'))).toBeUndefined();
  expect(faultOf(next('saved'))).toContain('neither the old file nor the new');
  writeFileSync(pathOf('files/chip.bin'), patternOf(6));
  expect(faultOf(next('saving'))).toBeUndefined();
  truncateSync(pathOf('files/chip.bin'), 255);
  expect(faultOf(next('saving'))).toContain('neither the old file nor the new');
});

test('a bench that needs repair is a failure, even if the save before has everything', async () => {
  const { pathOf, faultOf } = await savedBench();
  writeFileSync(pathOf('home/bench.previous.intellec'), readFileSync(pathOf('home/bench.intellec')));
  truncateSync(pathOf('home/bench.intellec'), 100);
  expect(faultOf()).toContain('opens with a message');
});

// The child process of `npm run fuzz`. It does one job at a time, so that its parent knows which one hangs.

import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import type { Job, Reply } from '../../scripts/fuzz/jobs';
import { inputOf } from './target';
import { FUZZ_TARGETS } from './targets';

const arbitraries = new Map();

function inputFor({ target: name, seed, mostBytes }: Job) {
  const target = FUZZ_TARGETS.find((each) => each.name === name);
  const key = `${name} ${mostBytes}`;
  if (!arbitraries.has(key)) arbitraries.set(key, target.inputs(mostBytes));
  return { target, input: inputOf(name, arbitraries.get(key), seed) };
}

/** A file as it is, and whatever else the input has as text. */
function save(input, path: string) {
  const { bytes, ...rest } = input;
  if (bytes) writeFileSync(`${path}.bin`, bytes);
  writeFileSync(`${path}.txt`, inspect(rest, { depth: 8, maxStringLength: 200 }));
}

async function run(job: Job): Promise<Reply> {
  const { target, input } = inputFor(job);
  if (job.saveAs) {
    save(input, job.saveAs);
    return {};
  }
  const before = process.cpuUsage();
  try {
    const outcome = await target.check(input);
    const { user, system } = process.cpuUsage(before);
    return { outcome, seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 };
  } catch (error) {
    return { fault: error instanceof Error ? error.stack : inspect(error) };
  }
}

process.on('message', async (job: Job) => process.send(await run(job)));
process.on('disconnect', () => process.exit());
process.send({ targets: FUZZ_TARGETS.map(({ name }) => name) } satisfies Reply);

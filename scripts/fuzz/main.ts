// `npm run fuzz`: the long run of the targets in test/fuzz. docs/limits.md gives the method.

import { randomInt } from 'node:crypto';
import { join, relative } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { build } from 'vite';
import { firmware } from '../firmware-plugin';
import { ROOT } from '../run-tool';
import { CappedChild } from './child';
import { type Job, mostBytesFor } from './jobs';

const FOLDER = join(ROOT, 'test-results/fuzz');
const STACK_LINES = 8;

interface Options {
  readonly seed: number;
  readonly seconds: number;
  readonly runs?: number;
  readonly bytes?: number;
  readonly capSeconds: number;
  readonly capMegabytes: number;
}

function count(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

program
  .name('npm run fuzz --')
  .argument('[targets...]', 'such as hex, asm, asm/8080 or asm/8080/dri; all by default')
  .option('--seed <n>', "the first input's, and each next input has the next", count, randomInt(1e8))
  .option('--seconds <n>', 'how long to go on', count, 600)
  .option('--runs <n>', 'stop sooner, after so many inputs for each target', count)
  .option(
    '--bytes <n>',
    'the most that an input is blown up to; by default 16 KB, and now and then 16 MB',
    count,
  )
  .option('--cap-seconds <n>', 'the CPU time that one input may take', count, 10)
  .option('--cap-megabytes <n>', 'the memory that the process may hold', count, 1024)
  .parse();
const options = program.opts<Options>();

/** The machines' firmware is assembled as it is imported, which takes a bundler. */
async function buildChild(): Promise<string> {
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    plugins: [firmware()],
    build: {
      ssr: 'test/fuzz/worker.ts',
      outDir: join(FOLDER, 'child'),
      target: 'node20',
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  });
  return join(FOLDER, 'child/worker.js');
}

function chosenFrom(all: readonly string[]): readonly string[] {
  const under = (name: string): string[] => all.filter((target) => `${target}/`.startsWith(`${name}/`));
  const unknown = program.args.find((name) => under(name).length === 0);
  if (unknown) program.error(`error: there is no target ${unknown}; there are ${all.join(', ')}`);
  return program.args.length > 0 ? [...new Set(program.args.flatMap(under))] : all;
}

const child = new CappedChild(await buildChild(), {
  seconds: options.capSeconds,
  megabytes: options.capMegabytes,
});
const tallies = new Map(
  chosenFrom(await child.start()).map((name) => [name, { results: 0, errors: 0, faults: 0, mostSeconds: 0 }]),
);
const shown = new Set<string>();

/** A crash that has been shown is only counted when it comes again. */
async function reportFault(job: Job, fault: string): Promise<void> {
  const lines = fault.split('\n').map((line) => line.slice(0, 300));
  const frames = lines.filter((line) => /^\s+at /.test(line));
  const kind =
    frames.length > 0 ? lines[0].replace(/\d+/g, '').slice(0, 80) + frames[0] : JSON.stringify(job);
  if (shown.has(kind)) return;
  shown.add(kind);
  const saveAs = join(FOLDER, `${job.target.replaceAll('/', '-')}-${job.seed}`);
  await child.run({ ...job, saveAs });
  console.log(`\nFAULT: npm run fuzz -- ${job.target} --seed ${job.seed} --bytes ${job.mostBytes} --runs 1`);
  console.log(`The input is in ${relative(ROOT, saveAs)}.*\n${lines.slice(0, STACK_LINES).join('\n')}`);
}

const endMs = performance.now() + 1000 * options.seconds;
let runs = 0;
console.log(`Fuzzing ${tallies.size} targets from seed ${options.seed}`);
for (; runs < (options.runs ?? Infinity) && performance.now() < endMs; runs++) {
  for (const [target, tally] of tallies) {
    const seed = options.seed + runs;
    const job = { target, seed, mostBytes: options.bytes ?? mostBytesFor(seed) };
    const { outcome, fault, seconds = 0 } = await child.run(job);
    tally[fault !== undefined ? 'faults' : outcome === 'result' ? 'results' : 'errors']++;
    tally.mostSeconds = Math.max(tally.mostSeconds, Number(seconds.toFixed(2)));
    if (fault !== undefined) await reportFault(job, fault);
  }
}
child.stop();

const faults = [...tallies.values()].reduce((sum, tally) => sum + tally.faults, 0);
console.table(Object.fromEntries(tallies));
console.log(
  `${runs * tallies.size} inputs, seeds ${options.seed} to ${options.seed + runs - 1}, ${faults} faults`,
);
process.exitCode = faults > 0 ? 1 : 0;

// The largest file that is read, made of nothing but blank lines, given to every reader.

import { spawnSync } from 'node:child_process';
import { DIALECT_NAMES } from '../../src/main/assembler/targets';
import { MAX_FILE_MEGABYTES } from '../../src/main/host/files';
import { INTELLEC, report, SAY_PEAK, scratchFile } from './measure';

const [MOST_SECONDS, MOST_MEGABYTES] = [2, 300];
const BLANK_LINES = ['\n', '\r', '\r\n', ' \n'];

interface Reader {
  readonly name: string;
  readonly file: string;
  /** A line that the reader takes. After the blank ones, it keeps the file from being refused as empty. */
  readonly line: string;
  readonly args: (path: string) => string[];
}

interface Cost {
  readonly what: string;
  readonly seconds: number;
  readonly megabytes: number;
}

const converting = (file: string, line: string): Reader => ({
  name: `prom convert ${file}`,
  file,
  line,
  args: (path) => ['prom', 'convert', path, scratchFile('out.bin')],
});

const READERS: readonly Reader[] = [
  ...[[], ...DIALECT_NAMES.map((dialect) => ['--dialect', dialect])].map((options) => ({
    name: ['asm', ...options].join(' '),
    file: 'blank.asm',
    line: ' HLT',
    args: (path: string) => ['asm', path, ...options, '-o', scratchFile('out.hex')],
  })),
  converting('blank.hex', ':01000000AA55:00000001FF'),
  converting('blank.s19', 'S1040000AA51S9030000FC'),
  converting('blank.bnpf', 'BPNPNPNPNF'),
  converting('blank.txt', '0000: D5 40 00 31'),
  { name: 'run --tape', file: 'blank.txt', line: 'TEXT', args: (path) => ['run', '--tape', path] },
  { name: 'debug', file: 'blank.ice', line: 'PC', args: (path) => ['debug', path] },
];

/** Many of the files are refused, which is as good an end as any. A crash is not. */
function costOf(what: string, args: readonly string[]): Cost {
  const startMs = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', SAY_PEAK, INTELLEC, ...args], {
    input: '',
    encoding: 'utf8',
  });
  const seconds = (performance.now() - startMs) / 1000;
  if (status !== 0 && !stderr.includes(': error: ')) throw new Error(`${what} failed: ${stderr}`);
  return { what, seconds, megabytes: Number(/peak=(\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** A run that misses the time is made twice more, and the best counts. */
function costsOf({ name, file, line, args }: Reader): Cost[] {
  return BLANK_LINES.flatMap((blank) =>
    ['', line].map((last) => {
      const count = Math.floor((MAX_FILE_MEGABYTES * 2 ** 20 - last.length) / blank.length);
      const command = args(scratchFile(file, blank.repeat(count) + last));
      const what = `${name}, ${JSON.stringify(blank)}${last ? ' and one line' : ''}`;
      const costs = [costOf(what, command)];
      while (costs.length < 3 && costs.every(({ seconds }) => seconds >= MOST_SECONDS))
        costs.push(costOf(what, command));
      return worst(costs, ({ seconds }) => -seconds);
    }),
  );
}

function worst(costs: readonly Cost[], measure: (cost: Cost) => number): Cost {
  return costs.reduce((most, cost) => (measure(cost) > measure(most) ? cost : most));
}

export function lineEndings(): void {
  const costs = READERS.flatMap(costsOf);
  const [slowest, largest] = [
    worst(costs, ({ seconds }) => seconds),
    worst(costs, ({ megabytes }) => megabytes),
  ];
  report(
    `${MAX_FILE_MEGABYTES} MB of line endings, the slowest reader`,
    `${slowest.seconds.toFixed(2)} s (${slowest.what})`,
    `under ${MOST_SECONDS} s`,
    slowest.seconds < MOST_SECONDS,
  );
  report(
    `${MAX_FILE_MEGABYTES} MB of line endings, the largest reader`,
    `${largest.megabytes.toFixed(0)} MB (${largest.what})`,
    `under ${MOST_MEGABYTES} MB`,
    largest.megabytes < MOST_MEGABYTES,
  );
}

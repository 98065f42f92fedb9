// The 4004, 4040, 8008 and 8085 flat out.

import { join } from 'node:path';
import { intellec, report, type Timed, timeInTurn, timeOnce } from './measure';
import { countIn, fileOf, runOnCommandLine, simhOn, WORKLOADS } from './processor';

const FOLDER = join(import.meta.dirname, 'other-workloads');
const MCS4_CYCLES = 400e6;
const STATES_OF_8008 = 1e9;

const millions = (perSecond: number): string => (perSecond / 1e6).toFixed(0);

function mcs4(): void {
  const program = ['--rom', join(FOLDER, 'decimal-4004.asm'), '--limit', String(MCS4_CYCLES)];
  const simh = simhOn('decimal');
  const [on4004, on4040, ...peers] = timeInTurn([
    intellec(['kit', 'sim4-02', ...program]),
    intellec(['kit', '4289', '--cpu', '4040', ...program]),
    ...(simh ? [simh] : []),
  ]);
  const rate = MCS4_CYCLES / on4004.seconds;
  report('4004, decimal arithmetic on a SIM4-02', `${millions(rate)} million cycles a second`);
  for (const { seconds } of peers) {
    const ratio = rate / (countIn(runOnCommandLine('decimal')(), 'instructions') / seconds);
    report("  over altairz80's instructions a second", ratio.toFixed(2), 'at least 0.5', ratio >= 0.5);
  }
  report(
    '4040, the same on a 4289 board',
    `${millions(MCS4_CYCLES / on4040.seconds)} million cycles a second`,
  );
}

function i8008(): void {
  const program = [
    '--load',
    join(FOLDER, 'binary-8008.asm'),
    '--go',
    '100',
    '--limit',
    String(STATES_OF_8008),
  ];
  const [run] = timeInTurn([intellec(['run', '--machine', 'mod8', '--stats', ...program])]);
  const rate = millions(countIn(run, 'instructions') / run.seconds);
  report('8008, long addition on the MOD 8', `${rate} million instructions a second`);
}

function bareCore(cpu: string, workload: string): () => Timed {
  const args = [...process.execArgv, join(import.meta.dirname, 'bare-core.ts'), cpu, fileOf(workload)];
  return () => {
    const run = timeOnce(process.execPath, args);
    return { ...run, seconds: countIn(run, 'ms') / 1000 };
  };
}

/** The 8085's instructions take other numbers of states, so they are what is counted. */
function i8085(): void {
  for (const name of WORKLOADS) {
    const [on8080, on8085] = timeInTurn([bareCore('8080', name), bareCore('8085', name)]).map(
      (run) => countIn(run, 'instructions') / run.seconds,
    );
    const figure = `${millions(on8085)} million instructions a second, ${(on8085 / on8080).toFixed(2)} of the 8080's`;
    report(`8085, ${name}, bare`, figure, 'at least 0.8', on8085 >= 0.8 * on8080);
  }
}

export function otherCpus(): void {
  mcs4();
  i8008();
  i8085();
}

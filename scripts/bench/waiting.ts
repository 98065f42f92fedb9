// What BASIC and the games cost while they wait for a key at full speed.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { provideSystemPackages, SOCAT } from '../system-packages';
import { withWindow } from '../window-driver';
import { cpuSeconds, INTELLEC, percentBusy, processTree, report } from './measure';

const WAITING = [
  { what: 'BASIC, before its first key', machine: 'mod80', tape: 'basic', keys: 'R\rG100\r', shows: /FREE/ },
  {
    what: 'BASIC, at INPUT',
    machine: 'mod80',
    tape: 'basic',
    keys: 'R\rG100\r1 INPUT A\rRUN\r',
    shows: /\?/,
  },
  { what: 'Moles', machine: 'mod80', tape: 'moles', keys: 'R\rG100\r', shows: /SENSE/ },
  { what: 'Nim', machine: 'mod8', tape: 'mod8-nim', keys: 'R\rG100\r', shows: /YOU TAKE/ },
] as const;

const PROMPT = '\n.';

type Waiting = (typeof WAITING)[number];

function reportWaiting({ what, shows }: Waiting, where: string, printed: string, percent: number): void {
  if (!shows.test(printed)) throw new Error(`${what} did not start:\n${printed}`);
  report(`${what}, ${where}`, `${percent.toFixed(1)}% of a core`, 'under 5%', percent < 5);
}

/** On a pipe the machine stands still between keys, so this is on a pseudo-terminal. */
export async function waiting(): Promise<void> {
  if (!provideSystemPackages(SOCAT)) return;
  for (const program of WAITING) {
    const command = `${process.execPath} ${INTELLEC} run --speed max --machine ${program.machine} --tape ${program.tape}`;
    const child = spawn('socat', ['-', `EXEC:${command},pty,raw,echo=0`], {
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    let printed = '';
    child.stdout.on('data', (chunk: Buffer) => (printed += chunk.toString()));
    while (!printed.includes(PROMPT)) await once(child.stdout, 'data');
    child.stdin.write(program.keys);
    const [, pid] = processTree(child.pid as number);
    const percent = await percentBusy(() => cpuSeconds(pid));
    child.stdin.end('~quit\r');
    await once(child, 'exit');
    reportWaiting(program, 'on a terminal', printed, percent);
  }
}

export async function windowWaiting(): Promise<void> {
  for (const program of WAITING)
    await withWindow(async ({ app, paper, send }) => {
      await send({ type: 'setFullSpeed', on: true });
      await send({ type: 'startMonitor', machine: program.machine });
      await send({ type: 'mountLibraryTape', reader: 'teletype', name: program.tape });
      await send({ type: 'paste', terminal: 'teletype', text: program.keys });
      const pids = processTree(app.process().pid as number);
      const percent = await percentBusy(() => pids.reduce((sum, pid) => sum + cpuSeconds(pid), 0));
      reportWaiting(program, 'the window', (await paper.textContent()) ?? '', percent);
    });
}

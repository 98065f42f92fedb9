// `npm run bench`: the figures of docs/performance.md. It reports, and never fails for a figure.

import { cpus } from 'node:os';
import { Argument, InvalidArgumentError, program } from 'commander';
import { build } from '../run-tool';
import { provideWindow } from '../window-driver';
import { otherCpus } from './other-cpus';
import { idle, launch, realSpeed, selfHosting } from './command-line';
import { largeFiles } from './files';
import { debuggerCost, exerciser, type Peer, workloads } from './processor';
import { scopeCost } from './scope';
import { waiting, windowWaiting } from './waiting';
import {
  packagedMemory,
  windowIdle,
  windowLaunch,
  windowMemory,
  windowRealSpeed,
  windowSpeed,
} from './window';

interface Options {
  readonly peer?: readonly Peer[];
  readonly exercisers?: string;
  readonly exerciserPeer?: readonly Peer[];
  readonly minutes: string;
}

function peers(text: string, earlier: readonly Peer[] = []): Peer[] {
  const [, name, command] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!command) throw new InvalidArgumentError('A peer is NAME=COMMAND.');
  return [...earlier, [name, command]];
}

function onLinux(part: () => Promise<void>): () => Promise<void> | void {
  return process.platform === 'linux' ? part : () => console.log('(A part that needs /proc is left out.)');
}

const options = (): Options => program.opts<Options>();

const PARTS: Readonly<Record<string, () => Promise<void> | void>> = {
  workloads: () => workloads(options().peer ?? []),
  exerciser: () => {
    const { exercisers, exerciserPeer = [] } = options();
    if (exercisers === undefined) console.log('8080EXM is left out: name its folder with --exercisers.');
    else exerciser(exercisers, exerciserPeer);
  },
  'other-cpus': otherCpus,
  debugger: debuggerCost,
  scope: scopeCost,
  launch,
  'self-hosting': selfHosting,
  files: largeFiles,
  idle: onLinux(idle),
  waiting: onLinux(waiting),
  clock: realSpeed,
  'window-launch': windowLaunch,
  'window-speed': windowSpeed,
  'window-idle': onLinux(windowIdle),
  'window-waiting': onLinux(windowWaiting),
  'window-clock': windowRealSpeed,
  'window-memory': onLinux(() => windowMemory(Number(options().minutes))),
  'window-packaged': onLinux(() => packagedMemory(Number(options().minutes))),
};

program
  .name('npm run bench --')
  .addArgument(new Argument('[parts...]', 'all by default').choices(Object.keys(PARTS)))
  .option(
    '--peer <name=command>',
    'also time a command that runs {}, a raw image, from 0100H to its HLT',
    peers,
  )
  .option('--exercisers <folder>', 'the folder that holds 8080EXM.COM')
  .option('--exerciser-peer <name=command>', 'also time a command that runs {}, which is 8080EXM.COM', peers)
  .option('--minutes <n>', 'how long to print while memory is watched', '10')
  .parse();

const chosen = program.args.length > 0 ? program.args : Object.keys(PARTS);
if (chosen.some((name) => name.startsWith('window'))) await provideWindow();
build();
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) await PARTS[name]();

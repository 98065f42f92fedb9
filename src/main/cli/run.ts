// `intellec run`: the Intellec with its teletype on stdin and stdout.

import { Command, Option } from 'commander';
import { Bench } from '../emulator/bench/bench';
import type { Program } from '../emulator/debug/console/console';
import { RAM_KILOBYTES, type RamKilobytes } from '../emulator/chassis/memory';
import { readProgramToLoad } from '../host/console-files';
import { newBench } from '../host/new-bench';
import { address, count, type PlacedFile, placedFiles } from './option-values';
import { ACTIONS_HELP } from './teletype/actions';
import { MediaFiles } from './teletype/media-files';
import { runOnStdio, type Speed } from './teletype/stdio';

export interface RunOptions {
  readonly ram: string;
  readonly speed?: Speed;
  readonly load?: readonly PlacedFile[];
  readonly rom?: readonly PlacedFile[];
  readonly monitor: boolean;
  readonly go?: number;
  readonly tape?: string;
  readonly prom?: string;
  readonly limit?: number;
  readonly stats?: boolean;
}

const DEFAULTS: RunOptions = { ram: '16', monitor: true };

export interface SetUp {
  readonly bench: Bench;
  readonly media: MediaFiles;
  /** What was loaded, and then what was fitted as PROMs. */
  readonly programs: readonly Program[];
}

export function runCommand(): Command {
  return withRunOptions(new Command('run'), 'real on a terminal, max on a pipe')
    .description('run the Intellec with its teletype on stdin and stdout, started at the monitor')
    .action(run);
}

export function withRunOptions(command: Command, defaultSpeed: string): Command {
  return command
    .addOption(
      new Option('--ram <kilobytes>', 'RAM fitted').choices(RAM_KILOBYTES.map(String)).default(DEFAULTS.ram),
    )
    .addOption(new Option('--speed <speed>', `default: ${defaultSpeed}`).choices(['real', 'max']))
    .option(
      '--load <file[@addr]>',
      'put a source, HEX, or a raw image at ADDR, straight into RAM; repeatable',
      placedFiles,
    )
    .option('--rom <file@addr>', 'fit the image as PROMs on the card; repeatable', placedFiles)
    .option('--no-monitor', "leave the monitor's sockets empty")
    .option('--go <addr>', 'start there', address)
    .option('--tape <file|name>', "put a file or a library tape on the teletype's reader")
    .option('--prom <file>', 'a 1702A in the programming socket: blank if absent, saved as it changes')
    .option('--limit <states>', 'give up, with status 3, after that many clock states', count)
    .option('--stats', 'at the end, print the states and instructions run on stderr')
    .addHelpText('after', `\n${ACTIONS_HELP}`);
}

export async function run(options: RunOptions = DEFAULTS): Promise<void> {
  const { bench, media } = setUp(options);
  process.exitCode = await runOnStdio(bench, media, { speed: options.speed, limitTicks: options.limit });
  if (options.stats) printStats(bench);
}

export function setUp(options: RunOptions): SetUp {
  const bench = options.monitor ? newBench() : new Bench();
  const media = new MediaFiles(bench);
  const place = (type: 'fitImage' | 'loadImage', files: readonly PlacedFile[] = []): Program[] =>
    files.map(({ path, address }) => {
      const program = readProgramToLoad(path, null, address);
      for (const warning of program.warnings ?? []) console.error(warning);
      bench.perform({ type, name: path, image: program.image });
      return program;
    });

  bench.perform({ type: 'fitRam', kilobytes: Number(options.ram) as RamKilobytes });
  const fitted = place('fitImage', options.rom);
  bench.perform({ type: 'startMonitor' });
  const loaded = place('loadImage', options.load);
  if (options.go !== undefined) bench.perform({ type: 'jump', address: options.go });
  if (options.tape !== undefined) media.mountTape('teletype', options.tape);
  if (options.prom !== undefined) media.changeProm(options.prom);
  return { bench, media, programs: [...loaded, ...fitted] };
}

export function printStats(bench: Bench): void {
  const { states, instructions } = bench.intellec.cpu;
  console.error(`states=${states} instructions=${instructions}`);
}

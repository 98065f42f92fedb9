// `intellec run`: the Intellec with its teletype on stdin and stdout.

import { Command, Option } from 'commander';
import { COMPUTER } from '../../preload/protocol';
import { Bench } from '../emulator/bench/bench';
import type { Program } from '../emulator/debug/console/console';
import { newBench } from '../host/new-bench';
import { applyMachineOptions, machineOptions } from './machine-options';
import { address, count, type PlacedFile, placedFiles } from './option-values';
import { ACTIONS_HELP } from './teletype/actions';
import { MediaFiles } from './teletype/media-files';
import { runOnStdio, type Speed } from './teletype/stdio';

export interface RunOptions {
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

const DEFAULTS: RunOptions = { monitor: true };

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
  for (const option of machineOptions([COMPUTER])) command.addOption(option);
  return command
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
  const { bench, media } = await setUp(options);
  process.exitCode = await runOnStdio(bench, media, { speed: options.speed, limitTicks: options.limit });
  if (options.stats) printStats(bench);
}

export async function setUp(options: RunOptions): Promise<SetUp> {
  const bench = options.monitor ? newBench() : new Bench();
  const machine = COMPUTER;
  const media = new MediaFiles(bench);
  const place = async (type: 'fitImage' | 'loadImage', files?: readonly PlacedFile[]): Promise<Program[]> => {
    if (files === undefined) return [];
    // It brings the cross assembler, which a run with no files need not wait for.
    const { readProgramToLoad } = await import('../host/console-files');
    return files.map(({ path, address }) => {
      const program = readProgramToLoad(path, machine, address);
      for (const warning of program.warnings ?? []) console.error(warning);
      bench.perform({ type, machine, name: path, image: program.image });
      return program;
    });
  };

  applyMachineOptions(bench, machine, options);
  const fitted = await place('fitImage', options.rom);
  bench.perform({ type: 'startMonitor', machine });
  const loaded = await place('loadImage', options.load);
  if (options.go !== undefined) bench.perform({ type: 'jump', machine, address: options.go });
  if (options.tape !== undefined) media.mountTape('teletype', options.tape);
  if (options.prom !== undefined) media.changeProm(options.prom);
  return { bench, media, programs: [...loaded, ...fitted] };
}

export function printStats(bench: Bench): void {
  const { cycles, instructions } = bench.computer.processor;
  console.error(`states=${cycles} instructions=${instructions}`);
}

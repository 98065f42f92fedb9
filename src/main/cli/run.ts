// `intellec run`: the Intellec with its teletype on stdin and stdout.

import { Command, Option } from 'commander';
import { Bench } from '../emulator/bench';
import { RAM_KILOBYTES, type RamKilobytes } from '../emulator/intellec/memory';
import type { Image } from '../formats/image';
import { readImageFile } from '../formats/image-file';
import { readInputFile } from '../host/files';
import { newBench } from '../host/new-bench';
import { findTape } from '../host/tape-source';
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

export function runCommand(): Command {
  return new Command('run')
    .description('run the Intellec with its teletype on stdin and stdout, started at the monitor')
    .addOption(
      new Option('--ram <kilobytes>', 'RAM fitted').choices(RAM_KILOBYTES.map(String)).default(DEFAULTS.ram),
    )
    .addOption(
      new Option('--speed <speed>', 'default: real on a terminal, max on a pipe').choices(['real', 'max']),
    )
    .option(
      '--load <file[@addr]>',
      'put HEX, or a raw image at ADDR, straight into RAM; repeatable',
      placedFiles,
    )
    .option('--rom <file@addr>', 'fit the image as PROMs on the card; repeatable', placedFiles)
    .option('--no-monitor', "leave the monitor's sockets empty")
    .option('--go <addr>', 'start there', address)
    .option('--tape <file|name>', "put a file or a library tape on the teletype's reader")
    .option('--prom <file>', 'a 1702A in the programming socket: blank if absent, saved as it changes')
    .option('--limit <states>', 'give up, with status 3, after that many clock states', count)
    .option('--stats', 'at the end, print the states and instructions run on stderr')
    .addHelpText('after', `\n${ACTIONS_HELP}`)
    .action(run);
}

export async function run(options: RunOptions = DEFAULTS): Promise<void> {
  const bench = options.monitor ? newBench() : new Bench();
  const media = new MediaFiles(bench);
  setUp(bench, media, options);
  process.exitCode = await runOnStdio(bench, media, { speed: options.speed, limitStates: options.limit });
  const { states, instructions } = bench.intellec.cpu;
  if (options.stats) console.error(`states=${states} instructions=${instructions}`);
}

function setUp(bench: Bench, media: MediaFiles, options: RunOptions): void {
  bench.perform({ type: 'fitRam', kilobytes: Number(options.ram) as RamKilobytes });
  for (const file of options.rom ?? [])
    bench.perform({ type: 'fitImage', name: file.path, image: imageOf(file) });
  bench.perform({ type: 'startMonitor' });
  for (const file of options.load ?? [])
    bench.perform({ type: 'loadImage', name: file.path, image: imageOf(file) });
  if (options.go !== undefined) bench.perform({ type: 'jump', address: options.go });
  if (options.tape !== undefined)
    bench.perform({ type: 'mountTape', reader: 'teletype', tape: findTape(options.tape) });
  if (options.prom !== undefined) media.changeProm(options.prom);
}

function imageOf({ path, address }: PlacedFile): Image {
  return readImageFile(path, readInputFile(path), address);
}

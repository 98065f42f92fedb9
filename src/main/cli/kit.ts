// `intellec kit`: runs a 4004 board.

import { Argument, Command, Option } from 'commander';
import { Bench } from '../emulator/bench/bench';
import { DECIMAL_PLACES, ROUNDINGS, STARTING_SWITCHES } from '../emulator/machines/busicom/keys';
import { KIT_NAMES, type KitName } from '../emulator/kits/catalogue';
import { statesOfCycles } from '../emulator/running/lagging-runner';
import { checkDialect, defineOption, dialectOption, includeOption } from './assembler-options';
import { runAt4004, runBusicom } from './kit/calculators';
import { fitKit } from './kit/fit';
import type { KitOptions } from './kit/options';
import { address, count, placedFiles } from './option-values';
import { MediaFiles } from './teletype/media-files';
import { runOnStdio } from './teletype/stdio';

const SIM4S: readonly KitName[] = ['sim4-01', 'sim4-02'];

/** The options that only some of the boards have a use for. */
const BOARDS_OF_OPTION: Readonly<Partial<Record<keyof KitOptions, readonly KitName[]>>> = {
  prom: [...SIM4S, 'busicom'],
  speed: SIM4S,
  go: ['at4004'],
  keys: ['at4004', 'busicom'],
  decimals: ['busicom'],
  rounding: ['busicom'],
};

const BOARDS_HELP = `
sim4-01, sim4-02  The teletype is on stdin and stdout, as for \`intellec run\`,
                  with the actions ~tape, ~punch, ~reset, ~break and ~quit.
at4004            Prints the display and the lamps when it ends. Its keys are
                  0 to F, 2ND, GTO, BST and SST.
busicom           Prints the paper. Its keys are numbers and
                  + - * / = % # SQRT SIGN EX CE C CM RM M+ M- M=+ M=- FEED.`;

export function kitCommand(): Command {
  return new Command('kit')
    .description('run a 4004 board')
    .addArgument(new Argument('<board>', 'the board').choices(KIT_NAMES))
    .addOption(
      new Option('--prom <file>', 'fit a chip as it was burned; repeatable, in socket order')
        .argParser((path, earlier: readonly string[] = []) => [...earlier, path])
        .conflicts('rom'),
    )
    .option(
      '--rom <file[@addr]>',
      "a program's true bytes, its source, or the name of one of ours; repeatable",
      placedFiles,
    )
    .addOption(dialectOption())
    .addOption(includeOption())
    .addOption(defineOption())
    .option('--limit <cycles>', 'give up, with status 3, after that many instruction cycles', count)
    .addOption(
      new Option('--speed <speed>', 'sim4: by default real on a terminal, max on a pipe').choices([
        'real',
        'max',
      ]),
    )
    .option('--go <addr>', "at4004: start there; by default at the program's first byte", address)
    .option('--keys <keys>', 'at4004, busicom: the keys to press, with blanks between')
    .addOption(
      new Option('--decimals <places>', `busicom: default ${STARTING_SWITCHES.decimals}`).choices(
        DECIMAL_PLACES.map(String),
      ),
    )
    .addOption(
      new Option('--rounding <mode>', `busicom: default ${STARTING_SWITCHES.rounding}`).choices(ROUNDINGS),
    )
    .addHelpText('after', BOARDS_HELP)
    .action(runKit);
}

async function runKit(board: KitName, options: KitOptions, command: Command): Promise<void> {
  for (const [option, boards] of Object.entries(BOARDS_OF_OPTION))
    if (option in options && !boards.includes(board))
      command.error(`error: --${option} is for ${boards.join(', ')}, and not for ${board}`);
  if (!options.prom && !options.rom) command.error('error: the board needs a program: give --prom or --rom');
  checkDialect(command, '4004', options.dialect);

  const bench = new Bench();
  const media = new MediaFiles(bench);
  const start = fitKit(bench, board, options);
  if (bench.kits.diagnosis !== null) console.error(`warning: ${bench.kits.diagnosis}`);
  bench.perform({ type: 'setKitPower', on: true });
  const limitTicks = statesOfCycles(options.limit ?? Infinity);
  if (board === 'at4004') process.exitCode = await runAt4004(bench, options.go ?? start, options, limitTicks);
  else if (board === 'busicom') process.exitCode = await runBusicom(bench, options, limitTicks);
  else process.exitCode = await runOnStdio(bench, media, { speed: options.speed, limitTicks });
}

// Runs the AT4004 and the Busicom, which have no teletype: keys go in, and what there is to see comes out at the end.

import { constants } from 'node:os';
import type { Bench } from '../../emulator/bench/bench';
import { KEYPAD_KEYS } from '../../emulator/machines/at4004/keypad';
import { PROGRAM_BYTES } from '../../emulator/mcs4/board';
import { textOf } from '../../emulator/machines/busicom/drum-printer';
import { CALCULATOR_KEYS, DECIMAL_PLACES } from '../../emulator/machines/busicom/keys';
import type { Mechanism } from '../../emulator/machines/busicom/mechanism';
import { ticksOfMs } from '../../emulator/bench/scheduler';
import { hexNumber, hexWord } from '../../formats/hex-digits';
import { fileError } from '../../formats/input-error';
import { Pacer } from '../../host/pacer';
import { DONE, LIMIT_REACHED } from '../exit-status';
import type { KitOptions } from './options';

const SLICE_TICKS = ticksOfMs(1_000);
const LONGEST_IDLE_SLICE_TICKS = 2 ** 40;
const AT4004_LAMPS = ['OUT0', 'OUT1', 'OUT2', 'OUT3'];

/** A number is pressed digit by digit. */
function keysIn<Key extends string>(text: string, known: readonly Key[]): Key[] {
  const words = text.toUpperCase().match(/\S+/g) ?? [];
  return words
    .flatMap((word) => (/^[\d.]+$/.test(word) ? [...word] : word))
    .map((word) => {
      const key = known.find((candidate) => candidate === word);
      if (key === undefined) throw fileError('--keys', `there is no key ${word} (--help lists the keys)`);
      return key;
    });
}

/** Each of these gives the exit status. */
export async function runAt4004(
  bench: Bench,
  start: number,
  { keys = '' }: KitOptions,
  limitTicks: number,
): Promise<number> {
  const kit = bench.kits.boards.at4004;
  if (start >= PROGRAM_BYTES)
    throw fileError('--go', `${hexNumber(start)} is beyond the 4004's last address, 0FFFH`);
  const run = `GTO ${[...hexWord(start).slice(1)].join(' ')} 2ND GTO`;
  bench.perform({ type: 'pressKeypad', keys: keysIn(`${run} ${keys}`, KEYPAD_KEYS) });
  // As for `intellec run`, a loop that changes nothing goes on to the limit if there is one.
  const status = await runOut(bench, kit.mechanism, limitTicks, limitTicks === Infinity);
  for (const row of kit.display) console.log(row.join(''));
  console.log(AT4004_LAMPS.map((name, bit) => `${name}=${(kit.lamps >> bit) & 1}`).join(' '));
  return status;
}

export async function runBusicom(bench: Bench, options: KitOptions, limitTicks: number): Promise<number> {
  const { busicom } = bench.kits.boards;
  const decimals = DECIMAL_PLACES.find((places) => String(places) === options.decimals);
  bench.perform({ type: 'setCalculatorSwitches', decimals, rounding: options.rounding });
  bench.perform({ type: 'pressCalculatorKeys', keys: keysIn(options.keys ?? '', CALCULATOR_KEYS) });
  // The roll keeps only so many lines, so they are taken off as they come.
  const printPaper = (): void => {
    if (busicom.paper.length === 0) return;
    for (const line of busicom.paper) console.log(`${textOf(line)}${line.isRed ? ' (red)' : ''}`);
    bench.perform({ type: 'tearOffCalculatorPaper' });
  };
  return runOut(bench, busicom.mechanism, limitTicks, true, printPaper);
}

async function runOut(
  bench: Bench,
  { keys }: Mechanism,
  limitTicks: number,
  endsWhenIdle: boolean,
  afterSlice?: () => void,
): Promise<number> {
  const pacer = new Pacer();
  let status: number | undefined;
  process.stdout.on('error', () => (status = DONE));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => (status = 128 + constants.signals[signal]));
  while (status === undefined) {
    if (endsWhenIdle && bench.isIdle) {
      if (keys.strokesWaiting > 0)
        console.error('warning: the program stopped reading the keyboard before the last key');
      status = DONE;
    } else if (bench.now >= limitTicks) {
      console.error('stopped at the limit');
      status = LIMIT_REACHED;
    } else {
      await pacer.flatOut();
      bench.runFor(Math.min(bench.isIdle ? LONGEST_IDLE_SLICE_TICKS : SLICE_TICKS, limitTicks - bench.now));
      bench.kits.clock.catchUp();
      afterSlice?.();
    }
  }
  return status;
}

// Burns a set of chips as an operator would: for each, a tape, R, a blank chip, P and C.
// It works the machine only through commands, and knows the outcome only from the paper.

import type { Bench } from '../../emulator/bench/bench';
import { DRAWER, type Place, type SetMember } from '../../emulator/bench/chip-box';
import type { Command } from '../../emulator/commands';
import { TICKS_PER_SECOND } from '../../emulator/bench/scheduler';
import { hexWord } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import { writeIntelHex } from '../../formats/intel-hex';
import type { SetChip } from '../../formats/prom-set';
import { encodeText } from '../../formats/text';
import { lacksMonitor } from '../monitor-chips';

/** RAM that every size of machine has. */
const BUFFER_ADDRESS = 0x1000;
const SOCKET: Place = { in: 'programmer' };
/** Twice what the longest step takes, which is reading a chip's tape at ten characters a second. */
const LONGEST_STEP_TICKS = 160 * TICKS_PER_SECOND;

export type BurnStep = 'starting' | 'reading' | 'burning' | 'checking';

export interface BurnProgress {
  /** Counted from 0. */
  readonly chip: number;
  readonly step: BurnStep;
}

interface Hands {
  readonly bench: Bench;
  perform(command: Command): void;
}

/** Throws an InputError if the job could not even begin. */
export function checkReady(bench: Bench): void {
  if (lacksMonitor(bench))
    throw new InputError(
      'burning needs the monitor, and one of its PROMs is missing or blank: use Machine › Restore the Monitor',
    );
  const chip = bench.chips.find(SOCKET);
  if (chip && chip.cells.some((cell) => cell !== 0)) {
    throw new InputError(`${chip.label}, in the programming socket, is not blank: erase it or take it out`);
  }
}

/** Yields whenever the bench has to run. Throws an InputError if the monitor does not answer as it should. */
export function* burnJob(
  hands: Hands,
  chips: readonly SetChip[],
  set: Omit<SetMember, 'page'>,
): Generator<BurnProgress, void> {
  const { bench } = hands;
  const [first, last] = [BUFFER_ADDRESS, BUFFER_ADDRESS + 0xff].map(hexWord);

  /** Types a command, and demands that nothing but the next prompt follows it on the paper. */
  function* command(keys: string, progress: BurnProgress): Generator<BurnProgress, void> {
    const { firstLine, lines } = bench.teletype.paper.roll;
    const from = firstLine + lines.length - 1;
    hands.perform({ type: 'paste', terminal: 'teletype', text: `${keys}\r` });
    yield* untilQuiet(bench, progress);
    const { roll } = bench.teletype.paper;
    const printed = roll.lines.slice(Math.max(0, from - roll.firstLine)).flat();
    if (printed.join('') !== `.${keys}.`) {
      throw new InputError(
        `burning stopped at ${chips[progress.chip].label}: the monitor did not answer ${keys} with a plain prompt`,
      );
    }
  }

  hands.perform({ type: 'discardKeys', terminal: 'teletype' });
  hands.perform({ type: 'setTeletypeMode', mode: 'LINE' });
  hands.perform({ type: 'setReaderLever', lever: 'START' });
  hands.perform({ type: 'setPunch', on: false });
  hands.perform({ type: 'startMonitor' });
  yield* untilQuiet(bench, { chip: 0, step: 'starting' });

  for (const [chip, { label, cells, page }] of chips.entries()) {
    // The tape holds pin levels, since the monitor burns a 1 as a high pin and has no complement option.
    const frames = encodeText(writeIntelHex({ segments: [{ address: BUFFER_ADDRESS, bytes: cells }] }));
    hands.perform({ type: 'mountTape', reader: 'teletype', tape: { name: label, frames } });
    yield* command('R', { chip, step: 'reading' });

    checkReady(bench);
    if (bench.chips.find(SOCKET) === undefined) hands.perform({ type: 'addChip', place: SOCKET });
    hands.perform({ type: 'setSwitch', name: 'PRGM PROM PWR', on: true });
    yield* command(`P${first},${last},0`, { chip, step: 'burning' });
    hands.perform({ type: 'setSwitch', name: 'PRGM PROM PWR', on: false });
    yield* command(`C${first}`, { chip, step: 'checking' });

    // C compares the chip with RAM, which somebody may have changed meanwhile.
    const burned = bench.chips.find(SOCKET);
    if (!burned?.cells.every((cell, address) => cell === cells[address])) {
      throw new InputError(`burning stopped at ${label}: the chip does not hold the program`);
    }
    hands.perform({ type: 'labelChip', id: burned.id, label, set: { ...set, page } });
    hands.perform({ type: 'moveChip', id: burned.id, place: DRAWER });
  }
}

/** A machine that the user has stopped at the panel is waited for; any other, only so long. */
function* untilQuiet(bench: Bench, progress: BurnProgress): Generator<BurnProgress, void> {
  const { intellec, teletype } = bench;
  for (let deadline = bench.now + LONGEST_STEP_TICKS; ;) {
    yield progress;
    if (intellec.panel.isWaiting || intellec.panel.access !== null) {
      deadline = bench.now + LONGEST_STEP_TICKS;
      continue;
    }
    const forecast = intellec.io.teletypeUart.isSending ? 'busy' : intellec.forecast().kind;
    if (forecast === 'stuck' || (forecast === 'waitsForKey' && teletype.keyboard.keysWaiting === 0)) return;
    if (bench.now > deadline)
      throw new InputError('burning stopped, because the monitor does not answer on the teletype');
  }
}

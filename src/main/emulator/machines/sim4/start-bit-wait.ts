// Tells whether a SIM4's program is waiting for a start bit, by trying out its future on a copy of the board.
// There is no UART to hold a key: one that comes at any other time is lost or garbled.

import type { Forecast } from '../../running/key-wait';
import { ticksOfMs } from '../../bench/scheduler';
import { cyclesOfStates, statesOfCycles } from '../../running/lagging-runner';
import { RepeatFinder } from '../../running/repeat-finder';
import { BIT_CYCLES } from '../../mcs4/serial-line';
import { Sim4 } from './board';

/** A loop that counts while it waits may take too long to repeat itself: this long stands for "for good". */
const HORIZON_CYCLES = cyclesOfStates(ticksOfMs(8_000));
/** A program that looks less often cannot find the middle of a bit. */
const MOST_CYCLES_BETWEEN_READS = BIT_CYCLES / 2;
/** The first few reads may belong to something that is just ending, such as the check of a stop bit. */
const READS_TO_SETTLE = 3;

/** `cycle` is the present, which the board may lag. Nothing is changed. */
export function forecastAt(board: Sim4, cycle: number): Forecast {
  const copy = new Sim4(board.model);
  copy.load(board.program);
  copy.restore(board.save());
  copy.runUntil(cycle);
  const { cpu } = copy;
  const busyUntil = (end: number): Forecast => ({
    kind: 'busy',
    forTicks: statesOfCycles(Math.max(1, end - cycle)),
  });

  let slowestAtFirst = 0;
  for (let read = 0; read < READS_TO_SETTLE; read++) {
    const gap = cyclesToNextRead(copy);
    if (gap === null) return busyUntil(cpu.cycles);
    slowestAtFirst = Math.max(slowestAtFirst, gap);
  }
  const settledAt = cpu.cycles;
  const finder = new RepeatFinder();
  let slowest = 0;
  while (finder.look(copy) === null && cpu.cycles - cycle < HORIZON_CYCLES) {
    const gap = cyclesToNextRead(copy);
    if (gap === null) return busyUntil(cpu.cycles);
    slowest = Math.max(slowest, gap);
  }
  return slowestAtFirst <= slowest ? { kind: 'waitsForKey' } : busyUntil(settledAt);
}

/** Null if the program takes too long, or has to do with the teletype in any other way. */
function cyclesToNextRead(board: Sim4): number | null {
  const { cpu, lineReads } = board;
  const start = cpu.cycles;
  while (!board.isInMotion && cpu.cycles - start <= MOST_CYCLES_BETWEEN_READS) {
    if (board.lineReads !== lineReads) return cpu.cycles - start;
    cpu.step();
  }
  return null;
}

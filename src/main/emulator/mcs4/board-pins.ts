// The pins of any 4004 board, for the scope. Those that are driven from outside are looked at in every cycle.

import { UNKNOWN_LEVEL } from '../../../preload/protocol';
import { RDR, WMP, WRR } from '../cpus/i4004/bus';

import type { LevelPin, Pins, Probe } from '../scope/pins';
import type { Board, BoardRunner, PortTraffic } from './board';

const IO_GROUP = 0xe0;
const ROM_PORTS = 16;

export function boardPins(board: Board, runner: BoardRunner): Pins {
  const { clock } = runner;
  const written = new Int8Array(ROM_PORTS);
  const read = new Int8Array(ROM_PORTS);
  const isRunning = (): boolean => runner.isStarted && board.isRunning;
  const traffic = { cycle: 0, written, read, isRunning } satisfies PortTraffic;
  const list: LevelPin[] = [
    ...board.ownPins(traffic),
    ...board.ram.map((chip, index) => ({ name: `RAM ${index} out`, bits: 4, read: () => chip.port })),
  ];
  const external = list.filter(({ isExternal }) => isExternal);
  const levels = new Int16Array(external.length);

  function lookOutside(probe: Probe, cycle: number): void {
    traffic.cycle = cycle;
    let hasChanged = false;
    for (let index = 0; index < external.length; index++) {
      const level = external[index].read();
      hasChanged ||= level !== levels[index];
      levels[index] = level;
    }
    if (hasChanged) probe(clock.timeOfCycle(cycle), 'device');
  }

  function step(probe: Probe): void {
    const { cpu } = board;
    const start = cpu.cycles;
    const operation = board.fetch(cpu.pc) - IO_GROUP;
    lookOutside(probe, start);
    board.step();
    for (let cycle = start + 1; cycle < cpu.cycles; cycle++) lookOutside(probe, cycle);
    if (operation === WRR) written[board.romPort] = cpu.accumulator;
    else if (operation === RDR) read[board.romPort] = cpu.accumulator;
    else if (operation !== WMP) return;
    traffic.cycle = cpu.cycles;
    probe(clock.timeOfCycle(cpu.cycles), 'instruction');
  }

  return {
    list,
    attach(probe) {
      written.fill(UNKNOWN_LEVEL);
      read.fill(UNKNOWN_LEVEL);
      runner.skipsRepeats = probe === null;
      board.probedStep = probe && (() => step(probe));
    },
    settle() {
      runner.catchUp();
      traffic.cycle = board.cpu.cycles;
      // The probe may now see levels that `lookOutside` has not.
      levels.fill(UNKNOWN_LEVEL);
      return runner.isStarted ? runner.time : clock.now;
    },
  };
}

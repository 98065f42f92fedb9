// What the Intellec 4's switches do. The lamps are in lamps.ts, and the search in search.ts.

import { type Bank, BANKS, type Mod4Switch } from '../../../../preload/protocol/machines/mod4';
import { I4040 } from '../../cpus/i4004/i4040';
import type { Mod4Board } from './board';

export function isBank(name: Mod4Switch): name is Bank {
  return BANKS.some((bank) => bank === name);
}

/** For a switch that has just moved, on a machine that has power. True if it calls for a reset. */
export function workSwitch(board: Mod4Board, name: Mod4Switch, on: boolean): boolean {
  const { switches, search, memory, cpu } = board;
  if (isBank(name) && on) {
    memory.bank = BANKS.filter((bank) => switches[bank]).length === 1 ? name : null;
    board.connectBank();
    return true;
  }
  if (name === 'STOP' && cpu instanceof I4040) cpu.stopRequested = on;
  else if (name === 'PRGM PROM PWR') board.card.pulseAgain(cpu.cycles);
  else if (!on) {
    if (name === 'RUN' || name === 'CMA ENABLE') search.arm();
  } else if (name === 'LOAD') search.arm(board.dataSwitches);
  else if (name === 'INCR') search.arm(search.address + 1);
  else if (name === 'DECR') search.arm(search.address - 1);
  else if (name === 'WRITE' && switches['CMA ENABLE'])
    memory.write(search.address, [board.dataSwitches & 0xff]);
  else if (name === 'ONE SHOT') board.fireOneShot();
  else if (name === 'SINGLE STEP' && cpu instanceof I4040) singleStep(board, cpu);
  return name === 'RESET' && on;
}

/** It lets go of STOP for one instruction, and also ends a halt. */
function singleStep(board: Mod4Board, cpu: I4040): void {
  cpu.halted = false;
  if (!cpu.stopRequested) return;
  cpu.stopRequested = false;
  board.runUntil(cpu.cycles + 1);
  cpu.stopRequested = true;
}

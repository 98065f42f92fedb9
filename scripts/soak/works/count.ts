// Keeps a count in a machine's own memory, as the debugger would put it there. Any machine can do that.

import type { Bench } from '../../../src/main/emulator/bench/bench';
import { factsOf, type MachineName } from '../../../src/preload/protocol';
import { idleProgram, runProgram, specimenOf, switchOn } from './machine-use';
import type { Operator, Work } from './work';

/** A hex digit to each cell, since a 4004's hold no more. */
const DIGITS = [0, 1, 2, 3];
/** Above what a monitor keeps at the bottom of memory. */
const LOWEST_ADDRESS = 0x100;

function addressOfCount(name: MachineName): number {
  const specimen = specimenOf(name);
  const { processor } = specimen;
  if (processor.hasDataSpace) return 0;
  specimen.setPower(true);
  for (let address = LOWEST_ADDRESS; address < processor.dataSize; address++)
    if (processor.isWritable(address)) return address;
  throw new Error(`the soak finds no RAM in the ${factsOf(name).title}`);
}

export async function startCounting(operator: Operator): Promise<void> {
  await switchOn(operator);
  // A 4004's firmware uses all of its few cells.
  if (specimenOf(operator.machine).processor.hasDataSpace)
    await runProgram(operator, idleProgram(operator.machine, 0));
}

export async function countTo(operator: Operator, step: number): Promise<void> {
  const { machine } = operator;
  const values = Uint8Array.from(DIGITS, (digit) => (step >> (4 * digit)) & 15);
  await operator.send({
    type: 'setMemory',
    machine,
    space: 'data',
    address: addressOfCount(machine),
    values,
  });
  operator.record({ is: 'counter', step });
}

export function countIn(bench: Bench, machine: MachineName): number {
  const { processor } = bench.machine(machine);
  const address = addressOfCount(machine);
  return DIGITS.reduce((sum, digit) => sum + (processor.peekData(address + digit) << (4 * digit)), 0);
}

/** For the machines that neither burn nor punch. The others count while they edit and save. */
export const count: Work = {
  suits: (machine) => !factsOf(machine).hasProgrammer && !factsOf(machine).terminals.includes('teletype'),
  setUp: startCounting,
  step: countTo,
};

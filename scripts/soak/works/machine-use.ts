// What several kinds of work do to a machine, going only by what it says that it has.

import { Bench } from '../../../src/main/emulator/bench/bench';
import { definitionOf } from '../../../src/main/emulator/definitions';
import type { Machine } from '../../../src/main/emulator/machine';
import { dialectsOf } from '../../../src/main/assembler/targets';
import { type BenchView, factsOf, type MachineName, operate } from '../../../src/preload/protocol';
import type { Operator } from './work';

let specimens: Bench | undefined;

/** One that is apart from the app's, to ask questions of. */
export function specimenOf(name: MachineName): Machine {
  return (specimens ??= new Bench()).machine(name);
}

/** With its monitor on the teletype, if it has one. */
export async function switchOn(operator: Operator): Promise<void> {
  const { machine } = operator;
  const fittings = definitionOf(machine).commandLine.fittingsFor?.({}) ?? [];
  await operator.send(
    ...fittings.map((action) => operate(machine, action as never)),
    specimenOf(machine).monitor ? { type: 'startMonitor', machine } : { type: 'setPower', machine, on: true },
  );
}

/** At full speed, to get past a sign-on or a tape's leader. */
export async function hurryUntil(operator: Operator, isMet: (view: BenchView) => boolean): Promise<void> {
  await operator.send({ type: 'setFullSpeed', on: true });
  await operator.until(isMet);
  await operator.send({ type: 'setFullSpeed', on: false });
}

export function writeSource(operator: Operator, text: string): Promise<void> {
  return operator.send({ type: 'editSource', file: operator.view().source.shown.name, text, breakLines: [] });
}

/** For the machine's own processor. */
export async function writeProgram(operator: Operator, text: string): Promise<void> {
  const { cpu } = factsOf(operator.machine);
  await operator.send({ type: 'setSourceTarget', cpu, dialect: dialectsOf(cpu)[0] });
  await writeSource(operator, text);
}

export async function runProgram(operator: Operator, text: string): Promise<void> {
  await writeProgram(operator, text);
  await operator.send({ type: 'runSource', stopAtStart: false, machine: operator.machine });
}

/** A program that only jumps to itself. */
export function idleProgram(machine: MachineName, address: number): string {
  // A SIM4's reset can spoil a first instruction of two bytes.
  const loop = specimenOf(machine).processor.family === '4004' ? '\tNOP\n\tJUN $' : '\tJMP $';
  return `\tORG ${address}\n${loop}\n`;
}

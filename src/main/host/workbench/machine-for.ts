// Which machine on the bench runs a program.

import { CPU_FACTS, factsOf, familyOf, type MachineName } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import type { Machine } from '../../emulator/machine';
import { fileError } from '../../formats/input-error';

/** The one in use if it can; or else the kit, or else the computer. */
export function machineFor(bench: Bench, cpu: string, inUse?: MachineName): Machine | undefined {
  const able = bench.machinesOnBench.filter(({ processor }) => processor.family === familyOf(cpu));
  return able.find(({ name }) => name === inUse) ?? able.at(0);
}

export function requireMachineFor(
  bench: Bench,
  cpu: string,
  programName: string,
  inUse?: MachineName,
): Machine {
  const machine = machineFor(bench, cpu, inUse);
  if (machine && !(CPU_FACTS[cpu].needsOwnCpu && factsOf(machine.name).cpu !== cpu)) return machine;
  const { title, cpu: own } = factsOf((machine ?? bench.kit).name);
  const has = `the ${title} has ${own.startsWith('8') ? 'an' : 'a'} ${own}`;
  throw fileError(
    programName,
    `it is for the ${cpu}, and ${has}; it can still be punched, or burned for another board with Burn…`,
  );
}

/** A clause, if the target takes sources for a later CPU than this machine of it has. */
export function lacksInstructionsOf(machine: Machine, source: { name: string; cpu: string }): string[] {
  const { title, cpu: usual, target } = factsOf(machine.name);
  const own = machine.cpuName ?? usual;
  const lacks = own === familyOf(own) && source.cpu !== own && target.cpus.some((cpu) => cpu === source.cpu);
  return lacks ? [`${source.name} is a source for the ${source.cpu}, and the ${title} has a ${own}`] : [];
}

// The options that are the machines' own.

import { Option } from 'commander';
import { type MachineName, operate } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import { definitionOf } from '../emulator/definitions';

/** Commander's values for them, by name. */
export type MachineValues = Readonly<Partial<Record<string, string>>>;

/** Those of these machines that have an option of that name. */
export function machinesWithOption(machines: readonly MachineName[], name: string): MachineName[] {
  return machines.filter((machine) =>
    definitionOf(machine).commandLine.options?.some((option) => option.name === name),
  );
}

/** One for each name. Its help says which machines it is for, unless it is for them all. */
export function machineOptions(machines: readonly MachineName[]): Option[] {
  const all = machines.flatMap((machine) => definitionOf(machine).commandLine.options ?? []);
  return [...new Map(all.map((option) => [option.name, option])).values()].map(
    ({ name, value, help, choices, ...rest }) => {
      const owners = machinesWithOption(machines, name);
      const option = new Option(
        `--${name} <${value}>`,
        owners.length < machines.length ? `${owners.join(', ')}: ${help}` : help,
      );
      if (choices) option.choices(choices);
      return rest.default === undefined ? option : option.default(rest.default);
    },
  );
}

export function applyMachineOptions(bench: Bench, machine: MachineName, options: object): void {
  for (const action of definitionOf(machine).commandLine.actionsFor?.(options as MachineValues) ?? [])
    bench.perform(operate(machine, action));
}

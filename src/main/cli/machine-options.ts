// The options that are the machines' own.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { LEAST_BAUD, type MachineName, MOST_BAUD, operate, TELETYPE_BAUD } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import { definitionOf } from '../emulator/definitions';
import type { OptionValues } from '../emulator/machine';
import { count } from './option-values';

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
    ({ name, value, help, choices, whyInvalid, ...rest }) => {
      const owners = machinesWithOption(machines, name);
      const option = new Option(
        `--${name} <${value}>`,
        owners.length < machines.length ? `${owners.join(', ')}: ${help}` : help,
      );
      if (choices) option.choices(choices);
      if (whyInvalid)
        option.argParser((text) => {
          const why = whyInvalid(text);
          if (why !== undefined) throw new InvalidArgumentError(why);
          return text;
        });
      return rest.default === undefined ? option : option.default(rest.default);
    },
  );
}

export function baudOption(forWhom = ''): Option {
  const help = `${forWhom}the terminal's rate; above the default of ${TELETYPE_BAUD} it is the CRT, with lower case`;
  return new Option('--baud <rate>', help).argParser((text) => {
    const baud = count(text);
    if (baud < LEAST_BAUD || baud > MOST_BAUD)
      throw new InvalidArgumentError(`A rate is from ${LEAST_BAUD} to ${MOST_BAUD}.`);
    return baud;
  });
}

/** Ends with bad usage if an option was given that is only for other machines. `ownersOf` is empty for a common one. */
export function refuseForeignOptions(
  command: Command,
  machine: MachineName,
  ownersOf: (name: string) => readonly MachineName[],
): void {
  for (const option of command.options) {
    const owners = ownersOf(option.name());
    if (
      command.getOptionValueSource(option.attributeName()) === 'cli' &&
      owners.length > 0 &&
      !owners.includes(machine)
    )
      command.error(`error: --${option.name()} is for ${owners.join(', ')}, and not for ${machine}`);
  }
}

/** Commander has them in camel case. */
export function valuesOf(machine: MachineName, options: object): OptionValues {
  const { options: own = [] } = definitionOf(machine).commandLine;
  const given = options as OptionValues;
  return Object.fromEntries(own.map(({ name }) => [name, given[new Option(`--${name}`).attributeName()]]));
}

/** Before the machine is switched on. */
export function fitMachine(bench: Bench, machine: MachineName, options: { readonly baud?: number }): void {
  for (const action of definitionOf(machine).commandLine.fittingsFor?.(valuesOf(machine, options)) ?? [])
    bench.perform(operate(machine, action));
  if (options.baud !== undefined) bench.perform({ type: 'setBaud', machine, baud: options.baud });
}

/** Once it has been started. */
export function applyMachineOptions(bench: Bench, machine: MachineName, values: OptionValues): void {
  for (const action of definitionOf(machine).commandLine.actionsFor?.(values) ?? [])
    bench.perform(operate(machine, action));
}

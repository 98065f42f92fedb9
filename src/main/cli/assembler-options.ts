import { Option } from 'commander';
import type { Command } from 'commander';
import { DIALECT_NAMES, dialectsOf } from '../assembler/targets';

export function dialectOption(): Option {
  return new Option(
    '--dialect <name>',
    'the form of the source; the 4004 and 4040 have all but intel',
  ).choices(DIALECT_NAMES);
}

/** A dialect of another processor is bad usage. */
export function checkDialect(command: Command, cpu: string, dialect: string | undefined): void {
  const dialects = dialectsOf(cpu);
  if (dialect !== undefined && !dialects.includes(dialect))
    command.error(
      `error: the ${cpu} has no dialect ${dialect}; name another --cpu, or one of ${dialects.join(', ')}`,
    );
}

import { InputError } from '../formats/input-error';
import type { Cpu } from './cpus/cpu';
import { i8080 } from './cpus/i8080';
import { intel } from './dialects/intel';
import type { Dialect } from './statement';

export interface Target {
  readonly cpu: Cpu;
  readonly dialect: Dialect;
}

/** Every processor with the dialects that it can be written in. The first of each is the default. */
const TARGETS: readonly (Target & { cpuName: string; dialectName: string })[] = [
  { cpuName: '8080', dialectName: 'intel', cpu: i8080, dialect: intel },
];

export const CPU_NAMES: readonly string[] = [...new Set(TARGETS.map(({ cpuName }) => cpuName))];
export const DIALECT_NAMES: readonly string[] = [...new Set(TARGETS.map(({ dialectName }) => dialectName))];

export function findTarget(cpu = CPU_NAMES[0], dialect?: string): Target {
  const target = TARGETS.find(
    ({ cpuName, dialectName }) => cpuName === cpu && dialectName === (dialect ?? dialectName),
  );
  if (!target)
    throw new InputError(
      `error: there is no assembler for the ${cpu}${dialect ? ` in the dialect ${dialect}` : ''}`,
    );
  return target;
}

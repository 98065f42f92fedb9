import { InputError } from '../formats/input-error';
import type { Cpu } from './cpus/cpu';
import { i4004, i4040 } from './cpus/i4004';
import { i8080 } from './cpus/i8080';
import { As4 } from './dialects/as4';
import { intel } from './dialects/intel';
import { intellec4 } from './dialects/intellec4';
import { modern } from './dialects/modern';
import type { Dialect } from './statement';

export interface Target {
  readonly cpu: Cpu;
  /** Called for each pass, since a front end may remember the lines that it has read. */
  readonly newFrontEnd: () => Dialect;
}

type NamedTarget = Target & { readonly cpuName: string; readonly dialectName: string };

function mcs4Targets(cpuName: string, cpu: Cpu): NamedTarget[] {
  // In the two other dialects R1 and P1 are good labels.
  const unreserved = { ...cpu, registers: new Map<string, number>() };
  return [
    { cpuName, dialectName: 'modern', cpu, newFrontEnd: () => modern },
    { cpuName, dialectName: 'intellec4', cpu: unreserved, newFrontEnd: () => intellec4 },
    { cpuName, dialectName: 'as4', cpu: unreserved, newFrontEnd: () => new As4() },
  ];
}

/** Every processor with the dialects that it can be written in. The first of each is the default. */
const TARGETS: readonly NamedTarget[] = [
  { cpuName: '8080', dialectName: 'intel', cpu: i8080, newFrontEnd: () => intel },
  ...mcs4Targets('4004', i4004),
  ...mcs4Targets('4040', i4040),
];

export const CPU_NAMES: readonly string[] = [...new Set(TARGETS.map(({ cpuName }) => cpuName))];
export const DIALECT_NAMES: readonly string[] = [...new Set(TARGETS.map(({ dialectName }) => dialectName))];

export function dialectsOf(cpu: string): string[] {
  return TARGETS.filter(({ cpuName }) => cpuName === cpu).map(({ dialectName }) => dialectName);
}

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

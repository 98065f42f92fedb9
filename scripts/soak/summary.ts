// The soak's figures.

import { MACHINE_NAMES } from '../../src/preload/protocol';
import type { Outcome } from './trial';
import { WORK_NAMES } from './works/index';

const OLD_BENCH = 'format 1';
const NAME_WIDTH = 14;

const howMany = (outcomes: readonly Outcome[], isOne: (outcome: Outcome) => boolean): number =>
  outcomes.filter(isOne).length;

const COLUMNS: Readonly<Record<string, (outcomes: readonly Outcome[]) => number>> = {
  kills: ({ length }) => length,
  window: (all) => howMany(all, ({ trial }) => trial.runtime === 'window'),
  headless: (all) => howMany(all, ({ trial }) => trial.runtime === 'headless'),
  'in a write': (all) => howMany(all, ({ wasInWrite }) => wasInWrite),
  'facts owed': (all) => all.reduce((sum, { owed }) => sum + owed, 0),
  'oldest loss, ms': (all) => all.reduce((most, { oldestLossMs }) => Math.max(most, oldestLossMs), 0),
  failed: (all) => howMany(all, ({ fault }) => fault !== undefined),
};

function machineOf({ trial }: Outcome): string {
  return trial.work === 'migrate' ? OLD_BENCH : trial.machine;
}

function line(name: string, cellOf: (column: string) => string | number): string {
  const cells = Object.keys(COLUMNS).map((column) => String(cellOf(column)).padStart(column.length + 2));
  return name.padEnd(NAME_WIDTH) + cells.join('');
}

function row(name: string, outcomes: readonly Outcome[]): string[] {
  return outcomes.length === 0 ? [] : [line(name, (column) => COLUMNS[column](outcomes))];
}

export function summaryOf(outcomes: readonly Outcome[]): string {
  const table = (title: string, names: readonly string[], nameOf: (outcome: Outcome) => string): string[] => [
    line(title, (column) => column),
    ...names.flatMap((name) =>
      row(
        name,
        outcomes.filter((outcome) => nameOf(outcome) === name),
      ),
    ),
    '',
  ];
  return [
    ...table('Work', WORK_NAMES, ({ trial }) => trial.work),
    ...table('Machine', [...MACHINE_NAMES, OLD_BENCH], machineOf),
    ...row('All', outcomes),
    '',
    `Kills that left a temporary file beside the user's own: ${howMany(outcomes, (each) => each.leftTemporaryFile)}`,
  ].join('\n');
}

export function describeFault(outcome: Outcome): string {
  const { trial, fault, starvedMs, folder } = outcome;
  return [
    `Trial ${trial.number} (${trial.work}, ${machineOf(outcome)}, ${trial.runtime}): ${fault}`,
    ...(starvedMs === undefined
      ? []
      : [`  In about its last two seconds it waited ${starvedMs} ms for a CPU.`]),
    `  Its files and journals are kept in ${folder}`,
  ].join('\n');
}

// What a kind of work is made of: what the user does before the kill, and what must hold after it.

import type { Bench } from '../../../src/main/emulator/bench/bench';
import type { WorkbenchState } from '../../../src/main/host/workbench/workbench-state';
import type { BenchView, MachineName, Request } from '../../../src/preload/protocol';
import type { Entry, Event } from '../journal';

/** The user of the app under test. */
export interface Operator {
  readonly machine: MachineName;
  /** How many lives the folder has had before. */
  readonly index: number;
  /** Seeded, from 0 to 99. */
  readonly variant: number;
  view(): BenchView;
  /** One after another. */
  send(...requests: Request[]): Promise<void>;
  until(isMet: (view: BenchView) => boolean): Promise<void>;
  /** The next dialog picks this one of the user's files. */
  willChoose(name: string): void;
  saveBenchAs(): void;
  record(event: Event): void;
}

/** What a kill has left, opened again. */
export interface Remains {
  readonly machine: MachineName;
  readonly folder: string;
  readonly bench: Bench;
  readonly workbench: WorkbenchState;
  /** Of all the folder's lives. */
  readonly journal: readonly Entry[];
  /** Opens another bench file. */
  benchIn(path: string): Bench;
}

export interface Work {
  suits(machine: MachineName): boolean;
  /** The time to the kill counts from the reading of the saved bench. */
  readonly beginsAtLaunch?: boolean;
  /** Before each launch. */
  prepare?(folder: string, index: number): void;
  /** In a folder's first life. */
  setUp?(operator: Operator): Promise<void>;
  /** In every life. */
  resume?(operator: Operator): Promise<void>;
  /** Again and again, until the kill. */
  step?(operator: Operator, step: number): Promise<void>;
  /** Throws if something is there but is not whole. It may run the bench on. */
  check?(remains: Remains): void;
}

/** Bytes that are never 0, and differ from one `key` to the next. The first two hold the key. */
export function patternOf(key: number, length = 256): Uint8Array {
  const bytes = Uint8Array.from({ length }, (_, index) => 1 + ((key + 37 * index) % 255));
  bytes.set([0x80 | (key >> 7), 0x80 | (key & 0x7f)]);
  return bytes;
}

export function demand(isMet: boolean, otherwise: string): asserts isMet {
  if (!isMet) throw new Error(otherwise);
}

export function areSame(a: Uint8Array | undefined, b: Uint8Array): boolean {
  return a !== undefined && Buffer.compare(a, b) === 0;
}

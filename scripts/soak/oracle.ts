// Judges what a kill has left, by the journal and never by the saver's own account.

import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Bench } from '../../src/main/emulator/bench/bench';
import { TICKS_PER_SECOND } from '../../src/main/emulator/bench/scheduler';
import { readBenchFile } from '../../src/main/host/saving/save-slot';
import { blankCellsOf, chipOfPart, COMPUTER } from '../../src/preload/protocol';
import type { HeadlessBench } from './headless-bench';
import { entriesOf, type Entry, type Fact, hexOf, PROMISED_MS } from './journal';
import { homeIn, type Orders } from './orders';
import { countIn } from './works/count';
import { editIn } from './works/edit';
import { WORKS } from './works/index';
import { demand, type Remains } from './works/work';

/** A sum that is on no paper until the monitor works it out. */
const SUM = { keys: 'H1974,8080\r', answer: '99F4 98F4', ticks: 8 * TICKS_PER_SECOND };

export interface Evidence {
  readonly orders: Orders;
  readonly killedAtMs: number;
  /** Of this life, and of those before it. */
  readonly journal: readonly Entry[];
  readonly earlierJournal: readonly Entry[];
  /** What was there after the last kill, which must still be. */
  readonly kept: readonly Entry<Fact>[];
}

export interface Verdict {
  /** Why the kill is a failure, if it is. */
  readonly fault?: string;
  /** How many facts were old enough to be owed. */
  readonly owed: number;
  /** The age, at the kill, of the oldest thing that is not there. */
  readonly oldestLossMs: number;
  readonly kept: readonly Entry<Fact>[];
}

export function judge(evidence: Evidence, openBench: (home: string) => HeadlessBench): Verdict {
  const { orders, killedAtMs, journal, earlierJournal } = evidence;
  const work = WORKS[orders.work];
  // A migration runs on at full speed, so it is held to the old file and not to what it has shown.
  const shown = work.beginsAtLaunch
    ? []
    : entriesOf(journal, 'chip', 'punched', 'shelved', 'counter', 'edit');
  const facts = [...evidence.kept, ...shown];
  let verdict: Verdict = {
    owed: facts.filter(({ atMs }) => killedAtMs - atMs >= PROMISED_MS).length,
    oldestLossMs: 0,
    kept: [],
  };
  try {
    const [complaint] = entriesOf(journal, 'complaint');
    demand(complaint === undefined, `the app complained: ${complaint?.text}`);
    const { live } = openBench(copyOfHome(orders.folder));
    const { notice } = live.control;
    demand(notice === null || notice.kind === 'done', `it opens with a message: ${notice?.text}`);
    const remains: Remains = {
      ...orders,
      bench: live.bench,
      workbench: live.workbench.save(),
      journal: [...earlierJournal, ...journal],
      benchIn,
    };
    const kept = facts.filter((fact) => holds(fact, remains));
    const oldest = facts.find((fact) => !kept.includes(fact));
    verdict = { ...verdict, kept, oldestLossMs: oldest ? killedAtMs - oldest.atMs : 0 };
    demand(
      oldest === undefined || (verdict.oldestLossMs < PROMISED_MS && !evidence.kept.includes(oldest)),
      `lost what was ${verdict.oldestLossMs} ms old: ${JSON.stringify(oldest)?.slice(0, 100)}`,
    );
    work.check?.(remains);
    checkUsable(live.bench);
    return verdict;
  } catch (error) {
    return { ...verdict, fault: error instanceof Error ? error.message : String(error) };
  }
}

/** Opening can finish a save, and that is for the next life to do. */
function copyOfHome(folder: string): string {
  const copy = join(folder, 'checked');
  const home = homeIn(folder);
  rmSync(copy, { recursive: true, force: true });
  const filter = (path: string): boolean => path === home || path.endsWith('.intellec');
  if (existsSync(home)) cpSync(home, copy, { recursive: true, filter });
  return copy;
}

function benchIn(path: string): Bench {
  const bench = new Bench();
  bench.restore(readBenchFile(path).state.bench);
  return bench;
}

function holds(fact: Fact, { bench, workbench, machine }: Remains): boolean {
  switch (fact.is) {
    case 'chip': {
      const shown = Buffer.from(fact.cells, 'hex');
      // Burn and run throws its last set away when the next one is ready.
      return bench.chips.chips.some(({ id, part, cells, set }) => {
        const blank = blankCellsOf(chipOfPart(part));
        const isItOrSuccessor = id === fact.id || (id > fact.id && set !== null);
        return isItOrSuccessor && shown.every((cell, at) => cell === cells[at] || cell === blank[at]);
      });
    }
    case 'punched':
      return hexOf(bench.teletype.punch.frames).startsWith(fact.frames, 2 * fact.start);
    case 'shelved':
      return bench.shelf.tapes.some(
        ({ name, frames }) => name === fact.name && frames.length === fact.length,
      );
    case 'counter':
      return countIn(bench, machine) >= fact.step;
    case 'edit':
      return editIn(workbench) >= fact.step;
  }
}

function checkUsable(bench: Bench): void {
  bench.perform({ type: 'setPower', machine: bench.kit.name, on: false });
  bench.perform({ type: 'discardKeys', terminal: 'teletype' });
  bench.perform({ type: 'startMonitor', machine: COMPUTER });
  bench.perform({ type: 'paste', terminal: 'teletype', text: SUM.keys });
  bench.runFor(SUM.ticks);
  demand(bench.teletype.paper.text().includes(SUM.answer), 'the monitor does not answer');
}

// Opens a bench of format 1, which is then saved in the present format. What it must still hold is read from the old
// file's JSON, without the migration.

import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync } from 'node:zlib';
import type { WorkbenchState } from '../../../src/main/host/workbench/workbench-state';
import { type MachineName, PROGRAMMER } from '../../../src/preload/protocol';
import { homeIn } from '../orders';
import { areSame, demand, type Work } from './work';

/** From the project's root, where npm runs its scripts. */
const FIXTURE = 'test/host/saving/format-1.intellec';
/** The fixture's chip is half burned, with this page of RAM. */
const PAGE = { address: 0x100, byte: 0xa5 };

interface Format1 {
  readonly workbench: WorkbenchState;
  readonly bench: {
    readonly chips: { chips: { id: number; label: string; place: { in: string }; cells: Uint8Array }[] };
    readonly shelf: { tapes: { id: number; frames: Uint8Array }[] };
    readonly teletype: { punch: { frames: Uint8Array }; paper: { lines: string[][] } };
    readonly kits: {
      chosen: MachineName;
      boards: {
        at4004: { wiring: { program: Uint8Array } };
        busicom: { wiring: { paper: unknown[] } };
      };
    };
  };
}

function readFormat1(): Format1 {
  const revive = (_name: string, value: { base64?: string } | null): unknown =>
    value?.base64 === undefined ? value : Buffer.from(value.base64, 'base64');
  return (JSON.parse(gunzipSync(readFileSync(FIXTURE)).toString(), revive) as { state: Format1 }).state;
}

export const migrate: Work = {
  /** The old bench has all the machines of its day, so the work is the same whichever is named. */
  suits: () => true,
  beginsAtLaunch: true,

  /** Every other life opens what a killed migration left. The rest begin a new one. */
  prepare(folder, index) {
    if (index % 2 === 1) return;
    rmSync(homeIn(folder), { recursive: true, force: true });
    mkdirSync(homeIn(folder));
    copyFileSync(FIXTURE, join(homeIn(folder), 'bench.intellec'));
  },

  check({ folder, bench, workbench }) {
    const copies = ['bench.intellec', 'bench.format-1.intellec'].map((name) => join(homeIn(folder), name));
    demand(
      copies.filter(existsSync).some((path) => areSame(readFileSync(path), readFileSync(FIXTURE))),
      'the file of format 1 has not been kept',
    );
    const old = readFormat1();
    const { chips, shelf, teletype, kits } = old.bench;
    // The old bench was burning one chip and erasing another, at full speed, and goes on with both.
    const changedChips = chips.chips.filter(({ id, label, place, cells }) => {
      const chip = bench.chips.chips.find((each) => each.id === id);
      if (chip?.label !== label) return true;
      if (place.in === 'eraser' && chip.cells.every((cell) => cell === 0)) return false;
      const kept = place.in === 'programmer' ? cells.indexOf(0) : cells.length;
      return !areSame(chip.cells.subarray(0, kept), cells.subarray(0, kept));
    });
    const { lines } = teletype.paper;
    const { frames } = teletype.punch;
    const { at4004, busicom } = bench.machines;
    const losses = Object.entries({
      chips: changedChips.length === 0,
      burn: bench.chips.find(PROGRAMMER)?.cells.every((cell) => cell === 0 || cell === PAGE.byte),
      RAM: bench.computer.processor.peekData(PAGE.address) === PAGE.byte,
      tapes: shelf.tapes.every((tape) => areSame(bench.shelf.get(tape.id).frames, tape.frames)),
      punch: areSame(bench.teletype.punch.frames.subarray(0, frames.length), frames),
      paper: isDeepStrictEqual(
        bench.teletype.paper.roll.lines.slice(0, lines.length - 1),
        lines.slice(0, -1),
      ),
      kit: bench.kit.name === kits.chosen && bench.kit.isPowered,
      'AT4004 program': areSame(at4004.board.program, kits.boards.at4004.wiring.program),
      'Busicom paper': isDeepStrictEqual(busicom.board.paper, kits.boards.busicom.wiring.paper),
      source: workbench.sources.files[0].text === old.workbench.sources.files[0].text,
      'recent files': isDeepStrictEqual(workbench.recent, old.workbench.recent),
    }).flatMap(([name, isKept]) => (isKept ? [] : name));
    demand(losses.length === 0, `the migration has changed: ${losses.join(', ')}`);
  },
};

// The bench as the window shows it, in sections that are sent only when they change.

import type { LabelledChip } from '../../emulator/chip-box';
import type { Station, TerminalName } from '../../emulator/commands';
import type { Switches } from '../../emulator/intellec/front-panel';
import type { RamKilobytes } from '../../emulator/intellec/memory';
import type { PrintedLine } from '../../emulator/kits/busicom/drum-printer';
import type { TeletypeControls } from '../../emulator/teletype/teletype';
import { LIBRARY, type LibraryEntry } from '../library';
import type { LiveBench } from '../live-bench';
import { type KitProcessorView, kitProcessorView, type KitView, kitView } from './kit-view';
import { punchView, readerView, type TapeView } from './tape-view';

export interface Notice {
  readonly id: number;
  readonly kind: 'done' | 'error';
  readonly text: string;
}

export interface View {
  readonly panel: { readonly switches: Switches; readonly dataSwitches: number };
  /** Brightness from 0 to 1, left to right through STATUS, CYCLE, ADDRESS, DATA and REGISTER. */
  readonly lamps: readonly number[];
  readonly ramKilobytes: RamKilobytes;
  readonly fullSpeed: boolean;
  readonly teletype: TeletypeControls;
  readonly keysWaiting: Readonly<Record<TerminalName, number>>;
  readonly readers: Readonly<Record<Station, TapeView | null>>;
  readonly punches: Readonly<Record<Station, TapeView>>;
  readonly shelf: readonly { readonly id: number; readonly name: string; readonly length: number }[];
  readonly library: readonly LibraryEntry[];
  readonly chips: readonly LabelledChip[];
  readonly kit: KitView;
  readonly kitProcessor: KitProcessorView;
  /** The characters of each 4002, bank after bank. */
  readonly kitRam: readonly Uint8Array[];
  readonly calculatorPaper: readonly PrintedLine[];
  readonly notice: Notice | null;
}

/** A steady loop's duty cycles waver with where the frame happens to cut it; the eye cannot see so little. */
const LEAST_VISIBLE_CHANGE = 0.02;

export function viewOf(live: LiveBench, lamps: readonly number[], shown: View | null): View {
  const { bench } = live;
  const { panel, memory } = bench.intellec;
  const looksTheSame = (was: number, lamp: number): boolean =>
    was === lamps[lamp] ||
    (was % 1 !== 0 && lamps[lamp] % 1 !== 0 && Math.abs(was - lamps[lamp]) < LEAST_VISIBLE_CHANGE);
  return {
    panel: { switches: panel.switches, dataSwitches: panel.dataSwitches },
    lamps: shown?.lamps.every(looksTheSame) ? shown.lamps : lamps,
    ramKilobytes: memory.ramKilobytes,
    fullSpeed: live.fullSpeed,
    teletype: bench.teletype.controls,
    keysWaiting: { teletype: bench.teletype.keyboard.keysWaiting, crt: bench.crt.keyboard.keysWaiting },
    readers: { teletype: readerView(bench.reader('teletype')), fast: readerView(bench.reader('fast')) },
    punches: { teletype: punchView(bench.punch('teletype')), fast: punchView(bench.punch('fast')) },
    shelf: bench.shelf.tapes.map(({ id, name, frames }) => ({ id, name, length: frames.length })),
    library: LIBRARY,
    chips: bench.chips.chips,
    kit: kitView(bench.kits),
    kitProcessor: kitProcessorView(bench.kits.board),
    kitRam: bench.kits.board.ram.map(({ characters }) => characters.slice()),
    calculatorPaper: bench.kits.boards.busicom.paper,
    notice: live.notice,
  };
}

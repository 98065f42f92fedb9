// The bench as the window shows it, in sections that are sent only when they change.

import type { LabelledChip } from '../../emulator/bench/chip-box';
import { FETCH } from '../../emulator/cpus/bus';
import type { Station, TerminalName } from '../../emulator/commands';
import { disassemble8080 } from '../../emulator/cpus/i8080/disassemble';
import type { Switches } from '../../emulator/chassis/front-panel';
import type { RamKilobytes } from '../../emulator/chassis/memory';
import type { PrintedLine } from '../../emulator/machines/busicom/drum-printer';
import { TICKS_PER_SECOND } from '../../emulator/bench/scheduler';
import type { TeletypeControls } from '../../emulator/bench/teletype/teletype';
import type { BurnView } from '../burning/burner';
import type { GuideView } from '../guide/guide';
import { LIBRARY, type LibraryEntry } from '../library';
import type { LiveBench } from '../live-bench';
import type { ConsoleView } from '../workbench/console-pane';
import {
  type DebuggerView,
  debuggerView,
  type InspectionView,
  inspectionView,
} from '../workbench/debug-view';
import type { AssemblyView, SourceView } from '../workbench/workbench';
import { hintFor } from './hint';
import { type KitProcessorView, kitProcessorView, type KitView, kitView } from './kit-view';
import { punchView, readerView, type TapeView } from './tape-view';

export interface Notice {
  readonly id: number;
  readonly kind: 'done' | 'warning' | 'error';
  readonly text: string;
  /** It tells of something that the request `undo` would undo. */
  readonly canUndo?: boolean;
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
  /** Emulated seconds until the eraser has done with all that is in it. */
  readonly erasingSeconds: number;
  /** How far through the chip in the programming socket the pulses have got. */
  readonly burnedShare: number | null;
  /** The instruction whose first byte is on the lamps, while the processor stands at one. */
  readonly instruction: string | null;
  readonly burn: BurnView;
  readonly source: SourceView;
  readonly assembly: AssemblyView;
  readonly debugger: DebuggerView;
  readonly inspection: InspectionView | null;
  readonly console: ConsoleView;
  readonly guide: GuideView;
  /** What the request `undo` would undo, such as "erasing Chip 9". */
  readonly undo: string | null;
  readonly hint: string | null;
  readonly notice: Notice | null;
}

/** A steady loop's duty cycles waver with where the frame happens to cut it; the eye cannot see so little. */
const LEAST_VISIBLE_CHANGE = 0.02;

export function viewOf(live: LiveBench, lamps: readonly number[], shown: View | null): View {
  const { bench, workbench } = live;
  const { chips } = bench.chips;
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
    chips,
    kit: kitView(bench.kits),
    kitProcessor: kitProcessorView(bench.kits.board),
    kitRam: bench.kits.board.ram.map(({ characters }) => characters.slice()),
    calculatorPaper: bench.kits.boards.busicom.paper,
    erasingSeconds: Math.ceil(
      chips.reduce((most, { erasedAt }) => Math.max(most, (erasedAt ?? 0) - bench.now), 0) / TICKS_PER_SECOND,
    ),
    burnedShare: bench.intellec.io.programmer.share,
    instruction: instructionOnLamps(live),
    burn: live.burner.view,
    source: workbench.sourceView,
    assembly: workbench.assemblyView,
    debugger: debuggerView(live),
    inspection: inspectionView(live),
    console: workbench.consolePane.view,
    guide: live.guide.view,
    undo: live.undo.action,
    hint: hintFor(live),
    notice: live.notice,
  };
}

/** What the console shows of memory may be data, but it is read as an instruction all the same. */
function instructionOnLamps({ bench: { intellec }, debug }: LiveBench): string | null {
  if (!intellec.isPowered || !(intellec.isStopped || debug.stop !== null)) return null;
  const { access } = intellec.panel;
  if (access === null ? intellec.currentCycle().status !== FETCH : access !== 'memory') return null;
  const { address } = intellec.panel.lampLines();
  return disassemble8080(
    address,
    [0, 1, 2].map((offset) => intellec.peek((address + offset) & 0xffff)),
  ).text;
}

// The debugger and its command console. A moment, `at`, is in the bench's ticks of half a microsecond.

import type { MachineName } from './catalogue';
import type { Messages, NoFields } from './message';

export const WATCH_KINDS = ['reached', 'read', 'written', 'input', 'output'] as const;

export interface WatchForm {
  readonly on: (typeof WATCH_KINDS)[number];
  /** Expressions of the console's. `to` and `condition` may be empty. */
  readonly from: string;
  readonly to: string;
  readonly condition: string;
  readonly passes: number;
}

export type StepKind = 'in' | 'over' | 'out';
export type StepSize = 'instruction' | 'line';

export type DebugRequest = Messages<{
  chooseProcessor: { machine: MachineName };
  pause: NoFields;
  resume: NoFields;
  step: { kind: StepKind; by: StepSize };
  runToLine: { file: string; line: number };
  stepBack: { by: StepSize };
  runBack: NoFields;
  goBackTo: { at: number };
  returnToPresent: NoFields;
  findWriter: { address: number };
  addWatch: WatchForm;
  removeWatch: { id: number };
  showMemory: { at: string };
  showCode: { at: string };
  assembleAt: { address: number; instruction: string };
  enterConsoleLine: { text: string };
  runScript: NoFields;
}>;

export interface Register {
  readonly name: string;
  readonly bits: number;
  readonly value: number;
}

export interface Disassembly {
  readonly address: number;
  readonly bytes: readonly number[];
  readonly text: string;
}

/** `read` and `written` are of data memory, so an instruction's own bytes do not count. */
export type AccessKind = 'read' | 'written' | 'input' | 'output';

export interface BusCycle {
  readonly kind: AccessKind | 'fetch' | 'operand' | 'interrupt' | 'halt';
  readonly address: number;
  readonly data: number;
}

export interface TraceEntry extends Disassembly {
  readonly at: number;
  readonly cycles: readonly BusCycle[];
}

export interface SourcePlace {
  readonly file: string;
  readonly line: number;
}

export interface DebuggerView {
  readonly machine: MachineName;
  readonly isStopped: boolean;
  readonly isBusy: boolean;
  /** How far the bench has been wound back, or null at the present. */
  readonly secondsBack: number | null;
  /** A sentence. */
  readonly status: string;
  readonly watches: readonly { readonly id: number; readonly text: string }[];
}

/** The stopped machine. */
export interface InspectionView {
  readonly pc: number;
  readonly place: SourcePlace | null;
  readonly registers: readonly Register[];
  readonly code: readonly (Disassembly & { readonly label: string })[];
  readonly calls: readonly string[];
  readonly memory: { readonly from: number; readonly bits: number; readonly values: readonly number[] };
  readonly trace: readonly TraceEntry[];
  /** The answer to "who last wrote this?", and the moment to go back to. */
  readonly writer: { readonly text: string; readonly at: number | null } | null;
}

export interface ConsoleView {
  readonly lines: readonly string[];
  readonly prompt: string;
}

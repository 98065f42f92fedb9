// "Burn for…": a program and a target, the plan that follows from them, and the job that carries it out.

import type { BurnTarget, KeyedTarget, MachineName, PromTarget } from './catalogue';
import type { ChipFileFormat, ChipName, ChipSum } from './chips';
import type { Messages, NoFields } from './message';

export interface BurnChoices {
  /** Never chosen for the user, since the wrong one costs a chip. */
  readonly target: BurnTarget | null;
  readonly dialect: string | null;
  /** For BNPF, which gives pin levels: the board that it was made for. */
  readonly from: PromTarget | null;
}

export type BurnRequest = Messages<{
  openProgramToBurn: NoFields;
  chooseOwnProgramToBurn: { name: string };
  setBurnChoices: BurnChoices;
  startBurning: NoFields;
  stopBurning: NoFields;
  saveForKeypad: NoFields;
  saveProgramChips: { format: ChipFileFormat; chip: ChipName };
  /** A target as the format gives the image and the listing to key into it. */
  saveSet: { id: number; format: ChipFileFormat | KeyedTarget; chip?: ChipName };
  plugSet: { id: number; machine: MachineName };
  /** The workbench's program, for this machine if it has the processor, or else for one that has. */
  burnAndRun: { machine?: MachineName; watch?: boolean };
  /** Burns the kit's chips again, with those inverted that seem to have the other polarity, and runs the copies. */
  burnInvertedCopies: { machine: MachineName };
  /** A burn that is to be run goes at the teletype's pace, or as fast as it can. */
  watchBurning: { on: boolean };
}>;

export interface BurnPlanView {
  /** Sentences: how the input was read, and the polarity. */
  readonly summary: readonly string[];
  readonly cautions: readonly string[];
  readonly chips: readonly { readonly page: number; readonly label: string; readonly used: number }[];
  /** Of the files for each kind of chip. Absent for a target that takes no PROMs. */
  readonly sums?: Readonly<Record<ChipName, readonly ChipSum[]>>;
}

export interface BurnProgress {
  /** Counted from 0. */
  readonly chip: number;
  readonly step: 'starting' | 'reading' | 'burning' | 'checking';
}

export interface BurnView extends BurnChoices {
  readonly name: string | null;
  readonly ownPrograms: readonly string[];
  /** Empty unless there is a source with dialects to choose from. */
  readonly dialects: readonly string[];
  readonly needsFrom: boolean;
  readonly plan: BurnPlanView | null;
  readonly problem: string | null;
  readonly job: (BurnProgress & { readonly share: number }) | null;
}

/** What Burn and run has left in a machine's sockets. */
export interface PluggedSet {
  readonly id: number;
  readonly name: string;
  /** How many of its chips are in the sockets. */
  readonly chips: number;
  /** Sentences, if it is not whole, or not all in the sockets. */
  readonly cautions: readonly string[];
  /** A clause. */
  readonly polarity: string;
  /** Burning the workbench's program now would give other chips. */
  readonly isBehind: boolean;
}

export interface BurnAndRunView {
  readonly job: { readonly machine: MachineName; readonly chips: number; readonly isWatched: boolean } | null;
  /** Empty while the workbench is closed. */
  readonly plugged: { readonly [Name in MachineName]?: PluggedSet };
}

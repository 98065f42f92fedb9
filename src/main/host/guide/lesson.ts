// What a lesson is made of. A step explains one idea, and its moves are what the operator does about it.
// In any of the texts, backquotes mark what is typed or shown.

import type { Cue } from '../../../preload/protocol';
import type { Bench } from '../../emulator/bench/bench';
import type { BenchControl } from '../bench-control';
import type { BurnAndRun } from '../burning/burn-and-run';
import type { Burner } from '../burning/burner';
import type { Workbench } from '../workbench/workbench';

export interface Helpers {
  readonly burner: Burner;
  readonly workbench: Workbench;
  readonly burnAndRun: BurnAndRun;
}

export interface Scene extends Helpers {
  readonly control: BenchControl;
  readonly bench: Bench;
  /** The paper, from the line that the carriage was on when this move came up. */
  readonly printed: string;
}

export interface Move {
  /** The machine is held or halted on purpose, so no hint need say that it is. */
  readonly isAtPanel?: boolean;
  /** How many times it may have to be made, if more than once. */
  readonly attempts?: number;
  cue(scene: Scene): Cue;
  /** Judged by the bench alone, so it is all one who made the move, and how. */
  isDone(scene: Scene): boolean;
  /** Makes the move from wherever the user has left it. The bench may have to run before it is done. */
  make(scene: Scene): void;
}

export interface Step {
  readonly text: string;
  /** It would take minutes at ten characters a second, so it runs at full speed. */
  readonly isHurried?: boolean;
  readonly moves: readonly Move[];
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
  ending(bench: Bench): string;
}

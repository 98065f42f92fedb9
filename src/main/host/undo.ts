// Undo for throwing away, erasing and tearing off. It brings back the one thing, and winds nothing else back.

import type { LabelledChip } from '../../preload/protocol';
import type { Bench } from '../emulator/bench/bench';
import type { Command } from '../emulator/bench/perform';
import type { Lost } from '../emulator/bench/put-back';
import { bytesOf } from '../emulator/debug/footprint';
import { InputError } from '../formats/input-error';

const MOST_STEPS = 100;
const MOST_BYTES = 64 * 2 ** 20;

interface Loss {
  /** Follows "Undo". */
  readonly action: string;
  /** What the user is told has happened. */
  readonly news: string;
  readonly lost: Lost;
}

interface Step extends Loss {
  readonly at: number;
  readonly bytes: number;
}

export class Undo {
  private steps: Step[] = [];

  constructor(
    private readonly bench: Bench,
    private readonly perform: (command: Command) => void,
  ) {}

  /** What would be undone next, or null. */
  get action(): string | null {
    return this.last?.action ?? null;
  }

  /** Carries out one of the user's commands. If it can be undone, gives a sentence on what it did. */
  record(command: Command): string | undefined {
    const loss = lossFrom(this.bench, command);
    this.perform(command);
    if (loss !== undefined) this.push(loss);
    return loss?.news;
  }

  /** Gives what it undid. */
  undo(): string {
    const step = this.last;
    if (step === undefined) throw new InputError('there is nothing to undo');
    this.steps = this.steps.filter((other) => other !== step);
    this.perform({ type: 'putBack', lost: step.lost });
    return step.action;
  }

  /** The bench has been wound back and has gone another way, so the later steps never happened. */
  forgetFuture(): void {
    this.steps = this.steps.filter(({ at }) => at <= this.bench.now);
  }

  /** For another bench, whose eraser may be at work already. */
  startOver(): void {
    this.steps = [];
    for (const chip of this.bench.chips.chips) if (chip.erasedAt !== null) this.push(erasing(chip));
  }

  private get last(): Step | undefined {
    return this.steps.filter(({ at, lost }) => at <= this.bench.now && !this.wasNotErased(lost)).at(-1);
  }

  /** A chip that left the eraser in time. */
  private wasNotErased(lost: Lost): boolean {
    return (
      lost.kind === 'chip' &&
      this.bench.chips.chips.some(
        ({ id, cells, erasedAt }) => id === lost.chip.id && cells === lost.chip.cells && erasedAt === null,
      )
    );
  }

  private push(loss: Loss): void {
    const { steps } = this;
    steps.push({ ...loss, at: this.bench.now, bytes: bytesOf(loss.lost) });
    const totalBytes = (): number => steps.reduce((sum, { bytes }) => sum + bytes, 0);
    while (steps.length > MOST_STEPS || (steps.length > 1 && totalBytes() > MOST_BYTES)) steps.shift();
  }
}

function erasing(chip: LabelledChip): Loss {
  return {
    action: `erasing ${chip.label}`,
    news: `${chip.label} is in the eraser.`,
    lost: { kind: 'chip', chip },
  };
}

function throwingAway(name: string, lost: Lost): Loss {
  return { action: `throwing away ${name}`, news: `Threw away ${name}.`, lost };
}

function tearingOff(name: string, lost: Lost): Loss {
  return { action: `tearing off ${name}`, news: `Tore off ${name}.`, lost };
}

/** Asked before the command is carried out. */
function lossFrom(bench: Bench, command: Command): Loss | undefined {
  switch (command.type) {
    case 'discardChip': {
      const chip = bench.chips.get(command.id);
      return throwingAway(chip.label, { kind: 'chip', chip });
    }
    case 'moveChip': {
      const chip = bench.chips.get(command.id);
      return command.place.in === 'eraser' && chip.place.in !== 'eraser' ? erasing(chip) : undefined;
    }
    case 'discardTape': {
      const tape = bench.shelf.tapes.find(({ id }) => id === command.id);
      return tape && throwingAway(tape.name, { kind: 'shelvedTape', tape });
    }
    case 'tearOffTape': {
      const { punch } = command;
      const tape = bench.shelf.nextTape(bench.punch(punch).frames);
      return tearingOff(tape.name, { kind: 'punchedTape', punch, tape });
    }
    case 'tearOffPaper': {
      const { terminal } = command;
      const lost = { kind: 'paper', terminal, lines: bench.terminal(terminal).paper.save().lines } as const;
      return terminal === 'crt'
        ? { action: 'clearing the screen', news: 'Cleared the screen.', lost }
        : tearingOff('the paper', lost);
    }
    case 'operate': {
      const { machine, action } = command;
      const loss = bench.machine(machine).lossFrom?.(action);
      return loss && tearingOff(loss.name, { kind: 'ofMachine', machine, lost: loss.lost });
    }
    default:
      return undefined;
  }
}

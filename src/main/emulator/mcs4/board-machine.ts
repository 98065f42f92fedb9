// What makes a 4004 board a machine on the bench: its power, its sockets, its clock and its debugger.

import type { z } from 'zod';
import {
  CHIPS_PER_BANK,
  factsOf,
  type MachineName,
  type Mcs4View,
  PAGE_BYTES,
  takesProms,
  targetOf,
} from '../../../preload/protocol';
import { InputError } from '../../formats/input-error';
import type { ClockRate } from '../bench/clock';
import type { Processor } from '../cpus/processor';
import type { Machine, MachineContext } from '../machine';
import { LaggingRunner, type LaggingRunnerState, laggingRunnerState } from '../running/lagging-runner';
import type { SchemaTools } from '../schema';
import type { Pins } from '../scope/pins';
import { type Board, type BoardState, PROGRAM_BYTES } from './board';
import { boardPins } from './board-pins';
import { BoardProcessor } from './board-processor';
import { diagnose, type Diagnosis, type DiagnosisOptions, type Pages } from './diagnosis';

/** 10.8 microseconds a cycle. MCS-4 Micro Computer Set Users Manual, section II. */
export const MCS4_CLOCK_RATE: ClockRate = { cycles: 5, microseconds: 54 };

export type BoardMachineSchema<Wiring> = z.ZodObject<{
  board: z.ZodType<BoardState<Wiring>>;
  runner: z.ZodType<LaggingRunnerState<BoardState<Wiring>>>;
}>;

export type BoardMachineState<Wiring> = z.infer<BoardMachineSchema<Wiring>>;

export function boardMachineState<Wiring>(
  tools: SchemaTools,
  board: z.ZodType<BoardState<Wiring>>,
): BoardMachineSchema<Wiring> {
  return tools.z.object({ board, runner: laggingRunnerState(tools, board) });
}

export function cyclesOfBoard({ board, runner }: BoardMachineState<unknown>): number | null {
  return runner.isStarted ? board.cpu.cycles : null;
}

/** On most boards an empty socket reads as NOP. */
export function programIn(pages: Pages, emptyByte = 0): Uint8Array {
  const program = new Uint8Array(PROGRAM_BYTES).fill(emptyByte);
  for (const [socket, page] of pages.entries()) if (page) program.set(page, socket * PAGE_BYTES);
  return program;
}

export abstract class BoardMachine<Wiring, Own extends Board<Wiring>> {
  readonly name: MachineName;
  readonly runner: LaggingRunner<BoardState<Wiring>>;
  readonly processor: Processor;
  readonly serialPorts: Machine['serialPorts'] = {};
  protected readonly diagnosisOptions: DiagnosisOptions = {};
  /** These follow from where the chips are, so they are not saved. */
  private seated: { readonly pages: Pages; diagnosis?: Diagnosis | null } = { pages: [] };

  constructor(
    { name, clock }: MachineContext,
    readonly board: Own,
  ) {
    this.name = name;
    this.runner = new LaggingRunner(clock, board);
    this.processor = new BoardProcessor(name, board, this.runner);
  }

  get isPowered(): boolean {
    return this.runner.isStarted;
  }

  get isIdle(): boolean {
    return this.runner.isIdle;
  }

  get isParked(): boolean {
    return this.board.isParked;
  }

  get diagnosis(): string | null {
    return this.diagnosed?.text ?? null;
  }

  get invertedSockets(): readonly number[] {
    return this.diagnosed?.invertedSockets ?? [];
  }

  private get diagnosed(): Diagnosis | null {
    const { seated } = this;
    const target = targetOf(this.name);
    if (seated.diagnosis === undefined)
      seated.diagnosis = takesProms(target) ? diagnose(seated.pages, target, this.diagnosisOptions) : null;
    return seated.diagnosis;
  }

  setPower(on: boolean): void {
    if (on) {
      this.board.powerOn();
      this.runner.start();
    } else {
      this.runner.stop();
      this.board.reset();
    }
  }

  reset(): void {
    this.serialPorts.teletype?.discardTypedKeys();
    this.runner.change(() => this.board.reset());
  }

  fitChips(pages: Pages): void {
    this.noteChips(pages);
    this.runner.change(() => this.board.load(programIn(pages)));
  }

  pins(): Pins {
    return boardPins(this.board, this.runner);
  }

  catchUp(): void {
    this.runner.catchUp();
  }

  forgetShortcuts(): void {
    this.runner.wake();
  }

  save(): BoardMachineState<Wiring> {
    return { board: this.board.save(), runner: this.runner.save() };
  }

  restore({ board, runner }: BoardMachineState<Wiring>): void {
    this.board.restore(board);
    this.runner.restore(runner);
  }

  /** For the diagnosis. */
  protected noteChips(pages: Pages): void {
    this.seated = { pages };
  }

  protected insideView(): Mcs4View {
    const { cpu, ram, romPort } = this.board;
    const { accumulator, carry, ramCode, stack, level } = cpu;
    return {
      processor: {
        accumulator,
        carry,
        registers: cpu.registers.slice(),
        stack: stack.map((_, depth) => stack[(level - depth + stack.length) % stack.length]),
        ramCode,
        romPort,
        ramAddresses: ram.filter((_, chip) => chip % CHIPS_PER_BANK === 0).map(({ address }) => address),
      },
      ram: ram.map((chip) => chip.save().characters),
    };
  }

  protected noSwitchesOn(port: number): InputError {
    return new InputError(`the ${factsOf(this.name).title} has no switches on ROM port ${port}`);
  }
}

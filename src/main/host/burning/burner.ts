// "Burn for…": a program and a target, the plan that follows from them, and the job that carries it out.

import {
  type BurnChoices,
  type BurnProgress,
  type BurnTarget,
  type BurnView,
  chipOfTarget,
  COMPUTER,
  factsOf,
  type PromTarget,
} from '../../../preload/protocol';
import { Bench } from '../../emulator/bench/bench';
import type { BenchState } from '../../emulator/bench/bench-state';
import type { TransportState } from '../../emulator/bench/teletype/tape';
import { InputError } from '../../formats/input-error';
import { programName, promSet, type SetChip } from '../../formats/prom-set';
import { boardsOf } from '../../formats/prom-target';
import type { BenchControl } from '../bench-control';
import { OWN_PROGRAMS } from '../own-programs';
import type { Program } from '../program-file';
import { stampOf } from '../workbench/source-file';
import type { GiveBack } from './borrow-bench';
import { addReadySet, burnJob, canBeBurned, checkReady, setProgrammingPower } from './burn-job';
import {
  type BurnInput,
  dialectsFor,
  holdsProgram,
  isBnpf,
  nameOf,
  planFor,
  programOf,
  requireProms,
} from './burn-plan';

/** Whoever has started a job for a purpose of their own. They tell the user of its success. */
export interface JobOwner {
  readonly sourceId?: string;
  readonly giveBack?: GiveBack;
  /** `isWhole` is false if the job was stopped, or failed. */
  onEnd(setId: number, isWhole: boolean): void;
}

interface Job {
  readonly setId: number;
  readonly owner?: JobOwner;
  readonly steps: Iterator<BurnProgress, void>;
  progress: BurnProgress;
  readonly name: string;
  readonly target: PromTarget;
  readonly chips: readonly SetChip[];
  /** The user's own tape, which goes back on the reader afterwards. */
  readonly reader: TransportState;
}

const NOTHING_CHOSEN: BurnChoices = { target: null, dialect: null, from: null };
const CHECK_CHANGES_MS = 1_000;

export class Burner {
  private input: BurnInput | null = null;
  private choices = NOTHING_CHOSEN;
  /** The files that the plan was made from, and how they and the workbench stood. */
  private basis: { readonly files: readonly string[]; readonly version: readonly unknown[] } = {
    files: [],
    version: [],
  };
  private planned: Omit<BurnView, 'job'> = this.plan();
  private job: Job | null = null;
  private checkedAtMs = 0;
  /** A set that is thrown away can come back, so its number is not used again. */
  private lastSetId = 0;

  constructor(private readonly control: BenchControl) {}

  get view(): BurnView {
    return {
      ...this.planned,
      job: this.job && { ...this.job.progress, share: this.shareOf(this.job.progress) },
    };
  }

  get isBurning(): boolean {
    return this.job !== null;
  }

  take(input: BurnInput): void {
    this.requireNoJob();
    this.input = input;
    this.choose(NOTHING_CHOSEN);
  }

  choose(choices: BurnChoices): void {
    this.requireNoJob();
    this.choices = choices;
    this.planned = this.plan();
  }

  /** The workbench has another program, for which no board has been chosen yet. */
  noteNewProgram(): void {
    if (this.input !== null && 'workbench' in this.input) this.choices = NOTHING_CHOSEN;
    if (this.job === null) this.planned = this.plan();
  }

  /** The program as it is now, and the board that has been chosen for it. */
  chosen(): { readonly program: Program; readonly target: BurnTarget } {
    const { input, choices } = this;
    if (input === null || choices.target === null)
      throw new InputError('choose a program and the board that it is for');
    return { program: programOf(input, choices.target, choices), target: choices.target };
  }

  program(): Program {
    return this.chosen().program;
  }

  start(owner?: JobOwner): void {
    const { control } = this;
    this.requireNoJob();
    this.planned = this.plan();
    const { program, target: chosen } = this.chosen();
    const target = requireProms(chosen);
    const chips = promSet(program.name, program.image, target);
    if (canBeBurned(target)) checkReady(control.bench);
    // If the bench has been wound back, this brings the sets of its future into the drawer.
    control.perform({ type: 'discardKeys', terminal: 'teletype' });
    this.noteSets();
    const name = programName(program.name);
    const setId = ++this.lastSetId;
    const set = { id: setId, name, target, ...(owner?.sourceId && { sourceId: owner.sourceId }) };
    if (!canBeBurned(target)) {
      addReadySet(control, chips, set);
      const done = `Made ${name} for ${boardsOf(target)}, in the drawer. No programmer here takes the ${chipOfTarget(target)}, so it comes ready burned.`;
      return owner ? owner.onEnd(setId, true) : control.notify('done', done);
    }
    const steps = burnJob(control, chips, set);
    const reader = control.bench.teletype.reader.save();
    this.setJob({
      setId,
      owner,
      steps,
      progress: { chip: 0, step: 'starting' },
      name,
      target,
      chips,
      reader,
    });
    control.interruptDebugging();
    control.debug.resume();
    this.update();
  }

  stop(): void {
    if (this.job === null) return;
    this.abandon(this.job);
    this.control.perform({ type: 'reset', machine: COMPUTER });
    this.control.notify('done', 'Burning has been stopped.');
  }

  /** A job is not saved, and only it knows what it has borrowed. So a saved bench has the job stopped, and all that back. */
  withJobStopped(state: BenchState): BenchState {
    if (this.job === null) return state;
    const bench = new Bench();
    bench.restore(state);
    // First, so that the monitor reads none of the user's tape.
    if (bench.computer.isPowered) bench.perform({ type: 'reset', machine: COMPUTER });
    clearUpAfter(this.job, { bench, perform: (command) => bench.perform(command) });
    return bench.save();
  }

  forgetJob(): void {
    this.setJob(null);
  }

  /** The bench has been wound back and has gone another way than the job knows. */
  dropJobWithFuture(): void {
    if (this.job === null) return;
    this.abandon(this.job);
    this.control.notify('error', 'burning stopped, because the bench was wound back');
  }

  noteSets(): void {
    this.lastSetId = this.control.bench.chips.chips.reduce(
      (most, { set }) => Math.max(most, set?.id ?? 0),
      this.lastSetId,
    );
  }

  update(): void {
    const { job, control } = this;
    if (job === null) return;
    try {
      const next = job.steps.next();
      if (next.done) this.finish(job);
      else job.progress = next.value;
    } catch (error) {
      if (this.job === job) this.abandon(job);
      if (!(error instanceof InputError)) throw error;
      control.notify('error', error.message);
    }
  }

  /** Keeps the plan in step with the program's text and files. */
  followProgram(): void {
    if (this.input === null || this.job !== null) return;
    const nowMs = performance.now();
    if (nowMs - this.checkedAtMs < CHECK_CHANGES_MS) return;
    this.checkedAtMs = nowMs;
    const { files, version } = this.basis;
    if (this.versionOf(files).some((part, index) => part !== version[index])) this.planned = this.plan();
  }

  /** A kit that is switched on takes the cable, and would then be sent the monitor's commands. */
  keepTeletype(): void {
    const { control } = this;
    if (this.job === null || control.debug.timeline.present !== null) return;
    const { machine } = control.bench.cables.teletype;
    if (machine.name === COMPUTER) return;
    control.perform({ type: 'plugTeletype', into: COMPUTER });
    control.notify(
      'warning',
      `The ${factsOf(machine.name).title} cannot have the teletype until the set has been burned.`,
    );
  }

  requireNoJob(): void {
    if (this.job !== null) throw new InputError('a set is being burned: wait for it, or stop it');
  }

  /** A breakpoint would stop the whole bench, and the burning with it. */
  private setJob(job: Job | null): void {
    this.job = job;
    this.control.debug.ignoresBreakpoints = job !== null;
  }

  private endJob(job: Job): void {
    this.setJob(null);
    clearUpAfter(job, this.control);
  }

  private abandon(job: Job): void {
    this.endJob(job);
    job.owner?.onEnd(job.setId, false);
  }

  private finish(job: Job): void {
    const { name, target, chips, owner } = job;
    this.endJob(job);
    this.planned = this.plan();
    if (owner) return owner.onEnd(job.setId, true);
    const done = `Burned and checked ${name} for ${boardsOf(target)}. The ${chips.length === 1 ? 'chip is' : `${chips.length} chips are`} in the drawer.`;
    if (holdsProgram(chips, target, this)) this.control.notify('done', done);
    else
      this.control.notify(
        'warning',
        `${done} The program has changed meanwhile, and this is how it was when burning began.`,
      );
  }

  /** Of one chip. Reading its tape takes most of the time. */
  private shareOf({ step }: BurnProgress): number {
    const { computer, teletype } = this.control.bench;
    const { tape, position } = teletype.reader.loaded;
    if (step === 'reading') return (0.8 * position) / (tape?.frames.length || 1);
    if (step === 'burning') return 0.8 + 0.15 * (computer.programmer?.share ?? 0);
    return step === 'checking' ? 0.95 : 0;
  }

  private versionOf(files: readonly string[]): readonly unknown[] {
    const { input } = this;
    return input !== null && 'workbench' in input ? input.workbench.version : files.map(stampOf);
  }

  private plan(): Omit<BurnView, 'job'> {
    const { input, choices } = this;
    const asked = {
      ...choices,
      name: input && nameOf(input),
      ownPrograms: OWN_PROGRAMS.map((own) => own.name),
      dialects: input ? dialectsFor(input, choices.target) : [],
      needsFrom: false,
      plan: null,
      problem: null,
    };
    if (input === null) return asked;
    let { files } = this.basis;
    try {
      asked.needsFrom = isBnpf(input);
      if (choices.target === null) return asked;
      const program = this.program();
      files = program.files;
      return { ...asked, plan: planFor(program, choices.target, input) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...asked, problem: error.message };
    } finally {
      files = [...new Set([...('path' in input ? [input.path] : []), ...files])];
      this.basis = { files, version: this.versionOf(files) };
    }
  }
}

function clearUpAfter({ reader, chips, owner }: Job, control: Pick<BenchControl, 'bench' | 'perform'>): void {
  control.perform({ type: 'discardKeys', terminal: 'teletype' });
  setProgrammingPower(control, false);
  const onReader = control.bench.teletype.reader.loaded.tape;
  if (chips.some(({ label }) => label === onReader?.name)) {
    control.perform({ type: 'mountTape', reader: 'teletype', tape: reader.tape });
    control.perform({ type: 'windTape', reader: 'teletype', position: reader.position });
  }
  owner?.giveBack?.(control);
}

// "Burn for…": a program and a target, the plan that follows from them, and the job that carries it out.

import { basename } from 'node:path';
import { dialectsOf } from '../../assembler/targets';
import { at4004Program } from '../../formats/at4004-program';
import { isSourceName } from '../../formats/file-name';
import { formatOf } from '../../formats/image-file';
import { InputError } from '../../formats/input-error';
import { cautionsFor, programName, promSet, type SetChip } from '../../formats/prom-set';
import { boardsOf, polarityInWords, type PromTarget } from '../../formats/prom-target';
import { readInputFile } from '../files';
import { KIT_PROGRAMS } from '../kit-programs';
import type { LiveBench } from '../live-bench';
import { cpuOf, type Program, readBurnedSet, readProgram } from '../program-file';
import { burnJob, type BurnProgress, checkReady } from './burn-job';

export type BurnTarget = PromTarget | 'at4004';

/** A program that is already assembled knows its processor. */
export type BurnInput =
  { readonly path: string } | { readonly program: Program; readonly family: '8080' | '4004' };

export interface BurnChoices {
  /** Never chosen for the user, since the wrong one costs a chip. */
  readonly target: BurnTarget | null;
  readonly dialect: string | null;
  /** For BNPF, which gives pin levels: the board that it was made for. */
  readonly from: PromTarget | null;
}

export interface BurnPlanView {
  /** Sentences: how the input was read, and the polarity. */
  readonly summary: readonly string[];
  readonly cautions: readonly string[];
  readonly chips: readonly Omit<SetChip, 'cells'>[];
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

const NOTHING_CHOSEN: BurnChoices = { target: null, dialect: null, from: null };

export class Burner {
  private input: BurnInput | null = null;
  private choices = NOTHING_CHOSEN;
  private planned: Omit<BurnView, 'job'> = this.replan();
  private job: {
    readonly steps: Iterator<BurnProgress, void>;
    progress: BurnProgress;
    readonly done: string;
    lastSeenAt: number;
  } | null = null;

  constructor(private readonly live: LiveBench) {}

  get view(): BurnView {
    return {
      ...this.planned,
      job: this.job && { ...this.job.progress, share: this.shareOf(this.job.progress) },
    };
  }

  take(input: BurnInput): void {
    this.requireNoJob();
    this.input = input;
    this.choices = NOTHING_CHOSEN;
    this.planned = this.replan();
  }

  choose(choices: BurnChoices): void {
    this.requireNoJob();
    this.choices = choices;
    this.planned = this.replan();
  }

  /** The file is read again, so what is burned is what is on disk now. */
  program(): Program {
    const { input } = this;
    const { target, dialect, from } = this.choices;
    if (input === null || target === null)
      throw new InputError('choose a program and the board that it is for');
    if ('program' in input) return input.program;
    const file = { path: input.path };
    if (!isBnpf(input.path))
      return readProgram(file, { target, dialect: this.dialects().find((name) => name === dialect) });
    if (from === null)
      throw new InputError(
        'BNPF gives pin levels and not which of them is a 1: choose the board that it was made for',
      );
    return readBurnedSet([file], from);
  }

  start(): void {
    const { live } = this;
    const { target } = this.choices;
    this.requireNoJob();
    this.planned = this.replan();
    const program = this.program();
    if (target === null || target === 'at4004') throw new InputError('the AT4004 has no PROM socket');
    const chips = promSet(program.name, program.image, target);
    checkReady(live.bench);
    const name = programName(program.name);
    const id = 1 + Math.max(0, ...live.bench.chips.chips.map(({ set }) => set?.id ?? 0));
    const done = `Burned and checked ${name} for ${boardsOf(target)}. The ${chips.length === 1 ? 'chip is' : `${chips.length} chips are`} in the drawer.`;
    const steps = burnJob(live, chips, { id, name, target });
    this.job = { steps, progress: { chip: 0, step: 'starting' }, done, lastSeenAt: live.bench.now };
    live.debug.resume();
    this.attend();
  }

  stop(): void {
    if (this.job === null) return;
    this.job = null;
    this.live.perform({ type: 'discardKeys', terminal: 'teletype' });
    this.live.perform({ type: 'setSwitch', name: 'PRGM PROM PWR', on: false });
    this.live.perform({ type: 'press', name: 'RESET' });
  }

  forgetJob(): void {
    this.job = null;
  }

  attend(): void {
    const { job, live } = this;
    if (job === null) return;
    try {
      if (live.bench.now < job.lastSeenAt)
        throw new InputError('burning stopped, because the bench was wound back');
      job.lastSeenAt = live.bench.now;
      const next = job.steps.next();
      if (next.done) {
        this.job = null;
        live.tell('done', job.done);
      } else job.progress = next.value;
    } catch (error) {
      this.job = null;
      if (!(error instanceof InputError)) throw error;
      live.perform({ type: 'setSwitch', name: 'PRGM PROM PWR', on: false });
      live.tell('error', error.message);
    }
  }

  private requireNoJob(): void {
    if (this.job !== null) throw new InputError('a set is being burned: wait for it, or stop it');
  }

  /** Of one chip. Reading its tape takes most of the time. */
  private shareOf({ step }: BurnProgress): number {
    const { intellec, teletype } = this.live.bench;
    const { tape, position } = teletype.reader.loaded;
    if (step === 'reading') return (0.8 * position) / (tape?.frames.length || 1);
    if (step === 'burning') return 0.8 + 0.15 * (intellec.io.programmer.share ?? 0);
    return step === 'checking' ? 0.95 : 0;
  }

  private dialects(): string[] {
    const { input } = this;
    const { target } = this.choices;
    const names =
      input && 'path' in input && isSourceName(input.path) && target ? dialectsOf(cpuOf({ target })) : [];
    return names.length > 1 ? names : [];
  }

  private replan(): Omit<BurnView, 'job'> {
    const { input, choices } = this;
    const name = input && basename('path' in input ? input.path : input.program.name);
    const asked = {
      ...choices,
      name,
      ownPrograms: KIT_PROGRAMS.map((own) => own.name),
      dialects: this.dialects(),
      needsFrom: false,
      plan: null,
      problem: null,
    };
    try {
      asked.needsFrom = input !== null && 'path' in input && isBnpf(input.path);
      return input && choices.target
        ? { ...asked, plan: planFor(this.program(), choices.target, input) }
        : asked;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...asked, problem: error.message };
    }
  }
}

function isBnpf(path: string): boolean {
  return !isSourceName(path) && formatOf(path, readInputFile(path)) === 'bnpf';
}

function planFor(
  { name, image, reading, caution }: Program,
  target: BurnTarget,
  input: BurnInput,
): BurnPlanView {
  const summary = [`${programName(name)}: ${reading}.`];
  const isMismatch = 'family' in input && (input.family === '8080') !== (target === 'intellec8');
  const cautions = [
    isMismatch ? `this is a program for the ${input.family}, and that board has another processor` : caution,
  ];
  const present = (clauses: readonly (string | undefined)[]): string[] =>
    clauses.filter((clause) => clause !== undefined);
  if (target === 'at4004') {
    summary.push('The AT4004 has no PROM socket. It takes the true bytes, keyed in from a listing.');
    return { summary, cautions: present([...cautions, at4004Program(name, image).caution]), chips: [] };
  }
  const chips = promSet(name, image, target);
  summary.push(`For ${boardsOf(target)}, ${polarityInWords(target)}.`);
  return {
    summary,
    cautions: present([...cautions, ...cautionsFor(chips, target)]),
    chips: chips.map(({ page, label, used }) => ({ page, label, used })),
  };
}

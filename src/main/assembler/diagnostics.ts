import type { AssemblyError, Place } from './assembly';
import { LIMITS } from './limits';

/** A fault at an offset in the current line. Assembly goes on with the next statement. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    // It is always caught, and taking its stack would cost more than assembling its line.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** A fault after which nothing more can be trusted, such as a limit passed. It ends the assembly. */
export class FatalError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

/**
 * `form`: the statement is wrong whatever the symbols turn out to be.
 * `value`: wrong with the values known so far; a later pass may cure it.
 * `deliberate`: the source's own ERROR, which rests on values too.
 * `consequence`: follows from another error, and is shown only if there is none.
 */
export type ErrorKind = 'form' | 'value' | 'deliberate' | 'consequence';

/** The errors and warnings of one pass. */
export class Diagnostics {
  private readonly cautions = new Map<string, AssemblyError>();
  private entries: { kind: ErrorKind; error: AssemblyError }[] = [];
  private readonly counts = { form: 0, value: 0, deliberate: 0, consequence: 0 };

  add(kind: ErrorKind, place: Place, message: string): void {
    if (++this.counts[kind] <= LIMITS.errors) this.entries.push({ kind, error: { ...place, message } });
    else if (kind === 'form') throw new FatalError(`more than ${LIMITS.errors} errors; giving up`);
  }

  warn(place: Place, message: string): void {
    const warning = { ...place, message };
    if (this.cautions.size < LIMITS.warnings) this.cautions.set(JSON.stringify(warning), warning);
  }

  warnings(): AssemblyError[] {
    return [...this.cautions.values()];
  }

  /** The source was understood, and has itself refused to be assembled. */
  get isRefusal(): boolean {
    return this.entries.length > 0 && this.entries.every(({ kind }) => kind === 'deliberate');
  }

  /** Ends the list with this error. Complaints about values go, as the values were never settled. */
  abandon(place: Place, message: string): void {
    this.entries = this.entries.filter(({ kind }) => kind === 'form');
    this.entries.push({ kind: 'form', error: { ...place, message } });
  }

  errors(): AssemblyError[] {
    const causes = this.entries.filter(({ kind }) => kind !== 'consequence');
    const shown = (causes.length > 0 ? causes : this.entries).map(({ error }) => error);
    // A repeat block makes the same mistake on every round.
    return [...new Map(shown.map((error) => [JSON.stringify(error), error])).values()];
  }
}

import { replaceCharacters } from '../formats/text';
import type { Place, Source } from './assembly';
import { SourceError } from './diagnostics';
import { LIMITS } from './limits';
import type { Scope } from './symbols';
import type { Value } from './value';

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** Its label was spelled by a macro's argument, so it is the caller's and not private. */
  readonly namedByCaller?: boolean;
}

export function linesOf({ name, text }: Source): SourceLine[] {
  // A pass is refused before it could reach any later line.
  const texts = text.split(text.includes('\r') ? /\r\n|\r|\n/ : '\n', LIMITS.lines + 2);
  if (texts.at(-1) === '') texts.pop();
  return texts.map((text, index) => ({ file: name, line: index + 1, text }));
}

/** A pattern's `^` also matches after Unicode's separators, which end no line here. */
export function forSearching(text: string): string {
  return replaceCharacters(text, /[\u2028\u2029]/g, () => ' ');
}

/** Puts arguments into the lines of a body as they are read, so that a line may change those that follow. */
export interface Substitution {
  apply(text: string): string;
}

export interface BlockContext {
  readonly scope: Scope;
  readonly substitution?: Substitution;
  /** The innermost macro being expanded, and the place of the outermost call. */
  readonly call?: { readonly macro: string; readonly place: Place };
  /** The files being read, outermost first. */
  readonly files: readonly string[];
}

interface Condition {
  readonly line: SourceLine;
  readonly offset: number;
  /** `waiting` for a later branch, or `dead` to its ENDIF. Before its first CASE, a SWITCH is `undecided`. */
  state: 'assembling' | 'waiting' | 'dead' | 'undecided';
  /** What a SWITCH compares. */
  readonly subject?: Value;
  hasElse: boolean;
}

/** Lines being read, from a file or an expansion, and the IFs that are open among them. */
export class Block {
  private position = 0;
  private readonly putBack: SourceLine[] = [];
  private readonly conditions: Condition[] = [];
  /** By EXITM or END. If that stood inside an IF, lines are still read as far as its ENDIF. */
  left = false;

  constructor(
    private readonly lines: readonly SourceLine[],
    readonly context: BlockContext,
  ) {}

  nextLine(): SourceLine | undefined {
    if (this.left && !this.unclosedIf) return undefined;
    if (this.putBack.length > 0) return this.putBack.pop();
    if (this.position === this.lines.length) return undefined;
    const line = this.lines[this.position++];
    const { substitution } = this.context;
    return substitution ? { ...line, text: substitution.apply(line.text) } : line;
  }

  /** Makes these the next lines. */
  insert(lines: readonly SourceLine[]): void {
    this.putBack.push(...[...lines].reverse());
  }

  get assembling(): boolean {
    if (this.conditions.length === 0) return !this.left;
    const { state } = this.conditions[this.conditions.length - 1];
    return !this.left && state !== 'waiting' && state !== 'dead';
  }

  get unclosedIf(): Pick<Condition, 'line' | 'offset'> | undefined {
    return this.conditions.at(-1);
  }

  /** With a condition that is not known, neither branch is assembled. */
  openIf(holds: boolean | undefined, line: SourceLine, offset: number): void {
    this.conditions.push({ line, offset, state: stateOf(holds), hasElse: false });
  }

  openSwitch(subject: Value, line: SourceLine, offset: number): void {
    const state = subject === undefined ? 'dead' : 'undecided';
    this.conditions.push({ line, offset, state, subject, hasElse: false });
  }

  /** Begins the next branch. The test is made only if no branch has been taken; the last branch has none. */
  takeElse(offset: number, test?: (subject: Value) => boolean | undefined): void {
    const condition = this.conditions.at(-1);
    if (!condition) throw new SourceError('ELSE without IF', offset);
    if (condition.hasElse)
      throw new SourceError(`the IF of line ${condition.line.line} has an ELSE already`, offset);
    condition.hasElse = !test;
    const isOpen = condition.state === 'waiting' || condition.state === 'undecided';
    condition.state = 'dead';
    if (isOpen) condition.state = stateOf(test ? test(condition.subject) : true);
  }

  closeIf(offset: number): void {
    if (!this.conditions.pop()) throw new SourceError('ENDIF without IF', offset);
  }
}

function stateOf(holds: boolean | undefined): Condition['state'] {
  return holds === undefined ? 'dead' : holds ? 'assembling' : 'waiting';
}

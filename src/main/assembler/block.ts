import type { Place, Source } from './assembly';
import { SourceError } from './diagnostics';
import { LIMITS } from './limits';
import type { Scope } from './symbols';

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** Its label was spelled by a macro's argument, so it is the caller's and not private. */
  readonly namedByCaller?: boolean;
}

export function linesOf({ name, text }: Source): SourceLine[] {
  // A pass is refused before it could reach any later line.
  const texts = text.split(/\r\n|\r|\n/, LIMITS.lines + 2);
  if (texts.at(-1) === '') texts.pop();
  return texts.map((text, index) => ({ file: name, line: index + 1, text }));
}

export interface BlockContext {
  readonly scope: Scope;
  /** The innermost macro being expanded, and the place of the outermost call. */
  readonly call?: { readonly macro: string; readonly place: Place };
  /** The files being read, outermost first. */
  readonly files: readonly string[];
}

interface Condition {
  readonly line: SourceLine;
  readonly offset: number;
  /** `waiting` for its ELSE, or `dead` to its ENDIF. */
  state: 'assembling' | 'waiting' | 'dead';
  hasElse: boolean;
}

/** Lines being read, from a file or an expansion, and the IFs that are open among them. */
export class Block {
  private position = 0;
  private readonly conditions: Condition[] = [];
  /** By EXITM or END. If that stood inside an IF, lines are still read as far as its ENDIF. */
  left = false;

  constructor(
    private readonly lines: readonly SourceLine[],
    readonly context: BlockContext,
  ) {}

  nextLine(): SourceLine | undefined {
    return this.left && !this.unclosedIf ? undefined : this.lines[this.position++];
  }

  get assembling(): boolean {
    return !this.left && (this.conditions.at(-1)?.state ?? 'assembling') === 'assembling';
  }

  get unclosedIf(): Pick<Condition, 'line' | 'offset'> | undefined {
    return this.conditions.at(-1);
  }

  /** With a condition that is not known, neither branch is assembled. */
  openIf(holds: boolean | undefined, line: SourceLine, offset: number): void {
    const state = holds === undefined ? 'dead' : holds ? 'assembling' : 'waiting';
    this.conditions.push({ line, offset, state, hasElse: false });
  }

  takeElse(offset: number): void {
    const condition = this.conditions.at(-1);
    if (!condition) throw new SourceError('ELSE without IF', offset);
    if (condition.hasElse)
      throw new SourceError(`the IF of line ${condition.line.line} has an ELSE already`, offset);
    condition.hasElse = true;
    condition.state = condition.state === 'waiting' ? 'assembling' : 'dead';
  }

  closeIf(offset: number): void {
    if (!this.conditions.pop()) throw new SourceError('ENDIF without IF', offset);
  }
}

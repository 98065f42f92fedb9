import { FatalError } from './diagnostics';
import { LIMITS } from './limits';

/** Counts the work of a pass, so that a small source cannot expand without end. */
export class Budget {
  lines = 0;
  characters = 0;

  get isSpent(): boolean {
    return this.lines > LIMITS.lines || this.characters > LIMITS.characters;
  }

  /** In lines. Sixteen characters take about as long as one more. */
  get work(): number {
    return this.lines + this.characters / 16;
  }

  spend(lines: number, characters: number): void {
    this.lines += lines;
    this.characters += characters;
    if (this.lines > LIMITS.lines) throw tooLarge(`${LIMITS.lines} lines`);
    if (this.characters > LIMITS.characters) throw tooLarge(`${LIMITS.characters} characters and bytes`);
  }
}

function tooLarge(limit: string): FatalError {
  return new FatalError(`the source comes to more than ${limit} when expanded`);
}

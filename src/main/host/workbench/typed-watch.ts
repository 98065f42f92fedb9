// A breakpoint as the user typed it. It follows its labels when the program is loaded anew.

import type { WatchForm } from '../../../preload/protocol';
import { compileCondition, evaluate } from '../../emulator/debug/console/expression';
import type { Scope } from '../../emulator/debug/console/names';
import type { Breakpoint } from '../../emulator/debug/debugger';
import type { ProgramMap } from '../../emulator/debug/program-map';
import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';

export class TypedWatch {
  breakpoint: Breakpoint;
  /** The one whose names gave the addresses. */
  private program: ProgramMap;
  private shownIn: ProgramMap;

  constructor(
    private readonly form: WatchForm,
    scope: Scope,
  ) {
    this.program = this.shownIn = scope.program;
    this.breakpoint = this.breakpointAt((expression) => evaluate(expression, scope), scope);
  }

  get text(): string {
    const { on, low, high } = this.breakpoint;
    const { condition, passes } = this.form;
    const name = (address: number): string =>
      on === 'input' || on === 'output' ? `port ${hexNumber(address)}` : this.shownIn.describe(address);
    const words = [
      name(low),
      high > low && `to ${name(high)}`,
      on,
      condition.trim() !== '' && `if ${condition.trim()}`,
      passes > 0 && `after ${passes} passes`,
    ];
    return words.filter(Boolean).join(' ');
  }

  isBehind({ program }: Scope): boolean {
    return program !== this.shownIn;
  }

  /** Gives a warning if it cannot be read with the new names, and then stays as it was. */
  follow({ processor, program }: Scope): string | undefined {
    const [before, now] = [this.program, program].map((each) => ({ processor, program: each }));
    this.shownIn = program;
    // By the difference, since a register in the expression meant its value when that was typed.
    const moved = (expression: string, end: 'low' | 'high'): number =>
      (this.breakpoint[end] + evaluate(expression, now) - evaluate(expression, before)) & 0xffff;
    try {
      this.breakpoint = this.breakpointAt(moved, now);
      this.program = program;
      return undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `A breakpoint stays at ${hexNumber(this.breakpoint.low)}: ${error.message}.`;
    }
  }

  private breakpointAt(
    addressOf: (expression: string, end: 'low' | 'high') => number,
    scope: Scope,
  ): Breakpoint {
    const { on, from, to, condition, passes } = this.form;
    const low = addressOf(from, 'low');
    const high = to.trim() === '' ? low : addressOf(to, 'high');
    if (high < low)
      throw new InputError(`the range ends at ${hexNumber(high)}, before its start at ${hexNumber(low)}`);
    return {
      on,
      low,
      high,
      passes,
      condition: condition.trim() === '' ? undefined : compileCondition(condition, scope),
    };
  }
}

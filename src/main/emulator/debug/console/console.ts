// The debugger's command console, in the manner of Intel's Multi-ICE. docs/console.md describes its language.
//
// It never runs the bench or waits. Each thing that it is asked gives a generator, which its driver works through:
//
//   while (!work.next().done) debug.runFor(ticks);
//
// `runFor` does nothing unless GO or STEP has set the bench going. `next` throws a ConsoleError for bad input.
// To abandon the work, call `work.return()`, which also stops the bench if that work had started it.

import type { Debugger } from '../debugger';
import { placeOf } from './errors';
import { Interpreter } from './interpreter';
import { type ConsoleHost, type Program, type Script, Session, type Work } from './session';
import { StatementReader } from './statement-reader';

export { ConsoleError } from './errors';
export type { ConsoleFiles, ConsoleHost, Program, Script, Work } from './session';

export class Console {
  private readonly session: Session;
  private readonly interpreter: Interpreter;
  private reader = new StatementReader();
  private linesEntered = 0;

  constructor(debug: Debugger, host: ConsoleHost) {
    this.session = new Session(debug, host);
    this.interpreter = new Interpreter(this.session);
  }

  /** With a dot for each block that is open. */
  get prompt(): string {
    return `${'.'.repeat(this.reader.depth)}*`;
  }

  get isBlockOpen(): boolean {
    return this.reader.depth > 0;
  }

  /** FILE:LINE of the command that is running, or that ran last. */
  get place(): string | undefined {
    const { line } = this.interpreter;
    return line && placeOf(line);
  }

  /** One typed line. Finish or abandon its work before entering the next. */
  *enter(text: string): Work {
    const statement = this.reader.read({ file: null, number: ++this.linesEntered, text });
    if (statement !== undefined) yield* this.interpreter.run(statement);
  }

  /** Forgets the lines of a block that is still open. */
  cancelBlock(): void {
    this.reader = new StatementReader();
  }

  /** The first error ends it. */
  *runScript(script: Script): Work {
    yield* this.interpreter.runScript(script);
  }

  /** Takes up the symbols and lines of a program that was loaded by other means than LOAD. */
  learnSymbols(program: Program): void {
    this.session.learnSymbols(program);
  }
}

// Runs statements: loops, choices, macro calls and included files. Multi-ICE Operating Instructions, chapter 4.

import { InputError } from '../../../formats/input-error';
import { LineReader } from '../../../formats/line-reader';
import { ConsoleError, located, placeOf } from './errors';
import { DEEPEST_NESTING, LONGEST_LINE } from './limits';
import { expanded, macroNamed } from './macros';
import { isTrue } from './numbers';
import type { Line, Script, Session } from './session';
import { type Branch, checkBlockLength, type Statement, StatementReader } from './statement-reader';

/** Where control goes after a statement: on to the next, out of the loop, or out of everything. */
type Flow = 'on' | 'leave' | 'exit';
type Running = Generator<void, Flow>;

/** The start of a line that has more than a comment, or that is too long. */
const LINE_TO_READ = new RegExp(`(?<![^\\r\\n])(?:[^\\S\\r\\n]*[^\\s;]|[^\\r\\n]{${LONGEST_LINE + 1}})`, 'g');

export class Interpreter {
  /** The line that is running, or that ran last. */
  line: Line | undefined;
  private depth = 0;
  private readonly calling = new Set<string>();

  constructor(private readonly session: Session) {}

  /** Each statement runs as soon as it has been read, as if it had been typed. */
  *runScript({ name, text }: Script): Running {
    const reader = new StatementReader();
    const lines = new LineReader(text);
    // A macro keeps its blank lines and comments, and they count towards the length of a block.
    for (let each; (each = lines.next(reader.depth > 0 ? undefined : LINE_TO_READ)) !== undefined;) {
      const statement = reader.read({ file: name, number: lines.number, text: each });
      if (statement === undefined) yield;
      else if ((yield* this.run(statement)) === 'exit') return 'exit';
    }
    reader.finish();
    return 'on';
  }

  *run(statement: Statement): Running {
    this.line = statement.line;
    try {
      const flow = yield* this.execute(statement);
      yield;
      return flow;
    } catch (error) {
      throw located(error, statement.line);
    }
  }

  private *execute(statement: Statement): Running {
    const { session } = this;
    const { line } = statement;
    switch (statement.kind) {
      case 'command':
        yield* statement.action(session, line) ?? [];
        return 'on';
      case 'WHILE':
      case 'UNTIL':
        return isTrue(session.value(statement.condition)) === (statement.kind === 'UNTIL') ? 'leave' : 'on';
      case 'EXIT':
        return 'exit';
      case 'REPEAT':
        return yield* this.inBlock(this.loop(statement.body, Infinity));
      case 'COUNT':
        return yield* this.inBlock(this.loop(statement.body, session.count(statement.count)));
      case 'IF':
        return yield* this.inBlock(
          this.runAll(statement.branches.find((each) => this.isTaken(each))?.body ?? []),
        );
      case 'call':
        return yield* this.inBlock(this.call(statement.name, statement.values, line));
      case 'INCLUDE':
        return yield* this.nested(this.runScript(session.host.readScript(statement.path, line.file)));
      case 'DEFINE MACRO':
        if (session.macros.has(statement.name))
          throw new InputError(`the macro ${statement.name} is defined already; REMOVE MACRO forgets it`);
        session.macros.set(statement.name, statement.lines);
        return 'on';
    }
  }

  private *runAll(statements: readonly Statement[]): Running {
    for (const statement of statements) {
      const flow = yield* this.run(statement);
      if (flow !== 'on') return flow;
    }
    return 'on';
  }

  private *loop(body: readonly Statement[], turns: number): Running {
    this.session.loops++;
    try {
      for (let turn = 0; turn < turns; turn++) {
        const flow = yield* this.runAll(body);
        if (flow !== 'on') return flow === 'leave' ? 'on' : flow;
        yield;
      }
      return 'on';
    } finally {
      this.session.loops--;
    }
  }

  private isTaken({ condition, line }: Branch): boolean {
    try {
      return condition === undefined || isTrue(this.session.value(condition));
    } catch (error) {
      throw located(error, line);
    }
  }

  /** An error has its place in the macro's text, and says where the macro was called. */
  private *call(name: string, values: readonly string[], caller: Line): Running {
    const body = macroNamed(this.session, name);
    if (this.calling.has(name)) throw new InputError(`the macro ${name} calls itself`);
    this.calling.add(name);
    try {
      const reader = new StatementReader();
      const statements: Statement[] = [];
      let length = 0;
      for (const written of body) {
        const line = expanded(written, values);
        checkBlockLength((length += line.text.length + 1));
        const statement = reader.read(line);
        if (statement !== undefined) statements.push(statement);
        yield;
      }
      reader.finish();
      return yield* this.runAll(statements);
    } catch (error) {
      if (!(error instanceof ConsoleError)) throw error;
      throw new ConsoleError(error.line, `${error.reason} (in :${name}, called at ${placeOf(caller)})`);
    } finally {
      this.calling.delete(name);
    }
  }

  /** A SUFFIX that is set in a block or a macro ends with it. */
  private *inBlock(work: Running): Running {
    const { suffix } = this.session;
    try {
      return yield* this.nested(work);
    } finally {
      this.session.suffix = suffix;
    }
  }

  private *nested(work: Running): Running {
    if (this.depth === DEEPEST_NESTING)
      throw new InputError(`blocks, macro calls and included files nest more than ${DEEPEST_NESTING} deep`);
    this.depth++;
    try {
      return yield* work;
    } finally {
      this.depth--;
    }
  }
}

// What the console keeps from one command to the next, and what its commands have to work with.

import type { MachineName } from '../../../../preload/protocol';
import type { Image } from '../../../formats/image';
import { InputError } from '../../../formats/input-error';
import type { Processor } from '../../cpus/processor';
import type { Debugger } from '../debugger';
import { type ProgramFacts, ProgramMap } from '../program-map';
import type { Watch } from '../watch';
import { readsAsRegister, valueOf } from './expression';
import type { Expression } from './expression-syntax';
import { aliasOf, type Scope } from './names';
import { numberIn, type Radix, showAddress, showNumber } from './numbers';
import type { Scanner } from './scanner';

/** It yields often. After each yield, its driver runs the debugger for a while if that is not stopped. */
export type Work = Generator<void, void>;

export interface Script {
  readonly name: string;
  readonly text: string;
}

export interface Program {
  readonly name: string;
  readonly image: Image;
  /** Only a source has these. */
  readonly facts?: ProgramFacts;
  /** Whole messages, from its reader or the assembler. */
  readonly warnings?: readonly string[];
}

/** `from` names the script that asks, and is null for a typed line. Failures are InputErrors. */
export interface ConsoleFiles {
  readScript(path: string, from: string | null): Script;
  /** `address` is where an image is to go. */
  readProgram(path: string, from: string | null, machine: MachineName, address?: number): Program;
}

export interface ConsoleHost extends ConsoleFiles {
  /** One line, without its ending. */
  print(line: string): void;
  /** For a host that keeps warnings apart from what it prints. */
  warn?(message: string): void;
}

export interface Line {
  /** Null if it was typed. */
  readonly file: string | null;
  readonly number: number;
  readonly text: string;
}

/** A command that has been read, and can be run any number of times. */
export type CommandBody = (session: Session, line: Line) => Work | void;

export interface CommandSyntax {
  /** For HELP: each form of the command, and what it does. */
  readonly help: readonly (readonly [form: string, meaning: string])[];
  /** Reads what follows the keyword. */
  parse(scanner: Scanner): CommandBody;
}

export type CommandTable = Readonly<Record<string, CommandSyntax>>;

export class Session {
  suffix: Radix = 'H';
  base: Radix = 'H';
  /** How many loops are running. */
  loops = 0;
  readonly symbols = new Map<string, number>();
  readonly macros = new Map<string, readonly Line[]>();
  readonly breakRegisters = new Map<string, readonly Watch[]>();
  /** The sources that each map was made from. */
  private readonly sources = new WeakMap<ProgramMap, readonly Program[]>();

  constructor(
    readonly debug: Debugger,
    readonly host: ConsoleHost,
  ) {}

  get processor(): Processor {
    return this.debug.processor;
  }

  get scope(): Scope {
    const { processor, program } = this.debug.target;
    return { processor, program, defined: this.symbols, radix: this.suffix };
  }

  value(expression: Expression): number {
    return valueOf(expression, this.scope);
  }

  /** Counts are decimal, whatever the SUFFIX. */
  count(expression: Expression): number {
    return valueOf(expression, { ...this.scope, radix: 'T' });
  }

  /** Where a lone DE is as likely to be a number as a register, neither is guessed. */
  datum(expression: Expression): number {
    const word = expression.kind === 'word' ? expression.text : '';
    if (numberIn(word, this.suffix) !== undefined && readsAsRegister(word, this.scope))
      throw new InputError(`${word} may be the register ${aliasOf(word)} or the number 0${word}`);
    return this.value(expression);
  }

  show(value: number, bits: number): string {
    return bits === 1 ? String(value) : showNumber(value, this.base, bits);
  }

  /** 0405H, or 0405H (.LOOP+3). */
  showPlace(address: number): string {
    const name = this.debug.target.program.describe(address);
    return /^\d/.test(name) ? showAddress(address) : `${showAddress(address)} (.${name})`;
  }

  print(line: string): void {
    this.host.print(line);
  }

  warn(message: string): void {
    if (this.host.warn) this.host.warn(message);
    else this.print(message);
  }

  *printAll(lines: Iterable<string>): Work {
    for (const line of lines) {
      this.print(line);
      yield;
    }
  }

  /** A source joins those loaded before it, and its names win. */
  learnSymbols(program: Program): void {
    if (program.facts === undefined) return;
    const { target } = this.debug;
    const earlier = this.sources.get(target.program) ?? [];
    const programs = [...earlier.filter(({ name }) => name !== program.name), program];
    const facts = programs.flatMap(({ facts }) => facts ?? []);
    target.program = new ProgramMap({
      symbols: new Map(facts.flatMap(({ symbols }) => [...symbols])),
      lines: facts.flatMap(({ lines }) => lines),
    });
    this.sources.set(target.program, programs);
  }
}

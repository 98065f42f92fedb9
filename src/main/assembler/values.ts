import { hexNumber } from '../formats/hex-digits';
import { undefinedName } from './advice';
import type { Place, SymbolKind } from './assembly';
import type { Block, SourceLine } from './block';
import type { Budget } from './budget';
import type { Cpu, OperandKind } from './cpus/cpu';
import { SourceError } from './diagnostics';
import type { ErrorKind } from './diagnostics';
import { evaluate, integerOf } from './expression';
import type { Environment, ExpressionFunction, ExpressionRules } from './expression';
import { opcodeOf, suitsAnOpcode, withOpcodeBracketed } from './mnemonic-values';
import { loneName } from './statement';
import type { Label, Operand, Token } from './statement';
import type { Definition, SymbolTable } from './symbols';
import { sameValue } from './value';
import type { Value } from './value';

/** The part of a dialect that gives names and operands their values. */
export interface ValueRules {
  readonly expressions: ExpressionRules;
  /** `reserved`: numbers, anywhere. `in place`: only where a register belongs, so also good labels. */
  readonly registerNames: 'reserved' | 'in place' | 'none';
  /** The kinds of name that may be defined again, with the same value. */
  readonly repeatable: readonly SymbolKind[];
  /** Whether IF assembles its lines. */
  readonly isTrue: (value: number) => boolean;
  /** Reads a value that is out of range for an operand of this many bytes in another way. */
  narrow?(value: number, size: number): number;
  /** The condition that a word names, in place of the processor's own names. */
  conditionNamed?(word: string): number | undefined;
}

/** The part of a front end that knows about names. */
export interface NameRules {
  /** The name under which a definition is kept, and under which a use finds it. */
  nameToDefine?(written: string, kind: SymbolKind, value: Value): string;
  nameToFind?(written: string): string;
  /** The value of a name that the source has not defined. */
  predefined?(name: Token): Value;
  functionNamed?(name: string): ExpressionFunction | undefined;
  /** The codes of a string's characters, if they are not simply ASCII. */
  codesOf?(text: string, offset: number): number[];
}

/** What Values needs of a pass. */
interface Host {
  readonly cpu: Cpu;
  readonly dialect: ValueRules;
  readonly frontEnd: NameRules;
  readonly symbols: SymbolTable;
  readonly budget: Budget;
  readonly block: Block;
  readonly line: SourceLine;
  readonly here: number;
  show(value: Value): void;
  place(offset: number): Place;
  report(kind: ErrorKind, message: string, offset: number): void;
  warn(message: string, offset: number): void;
  warnOfLikelyMistake(message: string, offset: number): void;
  /** An operand has a value that another dialect may not give it. */
  compareOperand(operand: Operand, kind: OperandKind | undefined): void;
  compareCondition(operand: Operand, value: number, isDisputed: boolean): void;
}

/** Gives names their values, and operands theirs, from where a pass now stands. */
export class Values {
  private readonly reporting: Environment;
  private readonly silent: Environment;
  /** The operand that is being evaluated. */
  private operand: Operand = { start: 0, tokens: [] };
  private kind?: OperandKind;
  private isDisputed = false;

  constructor(private readonly pass: Host) {
    const shared = {
      cpu: pass.cpu,
      rules: pass.dialect.expressions,
      nesting: { depth: 0 },
      here: () => pass.here,
      isDefined: (name: string) => this.find(name) !== undefined,
      functionNamed: (name: string) => this.functionNamed(name),
      codesOf: (text: string, offset: number) => this.codesOf(text, offset),
    };
    this.reporting = {
      ...shared,
      valueOf: (token) => this.valueOrReport(token),
      reject: (message, offset) => pass.report('value', message, offset),
      noteDispute: () => void (this.isDisputed = true),
      noteEmptinessTest({ text, start }) {
        if (pass.block.context.scope.kind === 'program')
          pass.warnOfLikelyMistake(`${text} is not defined, so it is the test for an empty argument`, start);
      },
    };
    this.silent = {
      ...shared,
      valueOf: (token) =>
        this.reservedRegister(token.text) ??
        this.find(token.text)?.value ??
        pass.frontEnd.predefined?.(token),
      reject(message, offset) {
        throw new SourceError(message, offset);
      },
      noteDispute: () => undefined,
      noteEmptinessTest: () => undefined,
    };
  }

  /** `register` is the register that the name is to stand for. */
  define({ token, global }: Label, kind: SymbolKind, value: Value, register?: string): void {
    const { pass } = this;
    const { text: written, start } = token;
    if (token.kind !== 'name') return pass.report('form', 'a label must begin with a letter, @ or ?', start);
    pass.show(value);
    const reserved = this.reservedRegister(written);
    if (reserved !== undefined) {
      // Sources for assemblers that knew no registers begin by defining them.
      if (kind === 'label' || value !== reserved)
        pass.report('value', `${written} is the name of a register`, start);
      return;
    }
    const name = pass.frontEnd.nameToDefine?.(written, kind, value) ?? written;
    const scope = global ? pass.symbols.program : pass.block.context.scope;
    const definition = { name, kind, value, register, place: pass.place(start) };
    const rival = pass.symbols.define(definition, scope, pass.line.namedByCaller);
    if (!rival) return;
    const mayRepeat = rival.kind === kind && pass.dialect.repeatable.includes(kind);
    if (mayRepeat && sameValue(rival.value, value)) return;
    const spelling = rival.name === name ? '' : `as ${rival.name} `;
    const where = rival.isGiven ? 'by -D' : `at ${rival.place.file}:${rival.place.line}`;
    pass.report(mayRepeat ? 'value' : 'form', `${written} is already defined ${spelling}${where}`, start);
  }

  /** The operand's value as an integer, or undefined with the reason reported. */
  of(operand: Operand, kind?: OperandKind): number | undefined {
    return this.fitted(this.anyOf(operand, kind), operand, kind);
  }

  /** The same, but a string or a floating-point number stays one. */
  anyOf(operand: Operand, kind?: OperandKind): Value {
    const value = this.evaluated(operand, kind);
    if (this.isDisputed && value !== undefined) this.pass.compareOperand(operand, kind);
    return value;
  }

  /** Whether the condition of an IF holds. */
  truthOf(operand: Operand): boolean | undefined {
    const value = integerOf(this.evaluated(operand), this.reporting, operand.start);
    if (value === undefined) return undefined;
    this.pass.compareCondition(operand, value, this.isDisputed);
    return this.pass.dialect.isTrue(value);
  }

  /** The value as an integer that is right for its place, or undefined with the reason reported. */
  fitted(value: Value, operand: Operand, kind?: OperandKind): number | undefined {
    const { pass } = this;
    let integer = integerOf(value, this.reporting, operand.start);
    if (integer === undefined) return undefined;
    if (operand.mask !== undefined) integer &= operand.mask;
    if (!kind) return integer;
    const register = kind.registerProblem && this.registerIn(operand, kind);
    const misplaced = register ? kind.registerProblem?.(register) : undefined;
    const problem = misplaced ?? kind.problem(integer, pass.here);
    if (!problem) return integer;
    const narrowed = misplaced ? undefined : pass.dialect.narrow?.(integer, kind.size);
    if (narrowed !== undefined && !kind.problem(narrowed, pass.here)) return narrowed;
    pass.report('value', problem, operand.start);
    return undefined;
  }

  /** The operand's value if it has one. Nothing is reported. */
  ifAny(operand: Operand): Value {
    return this.quietly(() => evaluate(operand, this.silent));
  }

  /** What the operand would be by other rules, with the names as they are here. */
  integerUnder(rules: ValueRules, operand: Operand, kind?: OperandKind): number | undefined {
    const valueOf = (token: Token): Value =>
      (kind?.names && this.conditionNamed(token.text, kind.names, rules)) ?? this.silent.valueOf(token);
    const environment = { ...this.silent, rules: rules.expressions, valueOf };
    return this.quietly(() => integerOf(evaluate(operand, environment), environment, operand.start));
  }

  /** The register that the operand names and nothing more, perhaps by a name that the source gave it. */
  registerIn(operand: Operand, kind?: OperandKind): string | undefined {
    const name = loneName(operand);
    if (name === undefined || this.pass.dialect.registerNames === 'none') return undefined;
    const isRegister = this.pass.cpu.registers.has(name);
    if (this.pass.dialect.registerNames === 'reserved') return isRegister ? name : undefined;
    const definition = isRegister && kind?.isRegister ? undefined : this.find(name);
    return definition ? definition.register : isRegister ? name : undefined;
  }

  codesOf(text: string, offset: number): number[] {
    return this.pass.frontEnd.codesOf?.(text, offset) ?? asciiOf(text, offset);
  }

  find(written: string): Definition | undefined {
    return this.pass.symbols.find(this.storedName(written), this.pass.block.context.scope);
  }

  isDefinedAbove(written: string): boolean {
    return this.pass.symbols.isDefinedAbove(this.storedName(written), this.pass.block.context.scope);
  }

  private storedName(written: string): string {
    return this.pass.frontEnd.nameToFind?.(written) ?? written;
  }

  private evaluated(operand: Operand, kind?: OperandKind): Value {
    this.operand = operand;
    this.kind = kind;
    this.isDisputed = false;
    try {
      return evaluate(
        kind?.takesOpcode ? withOpcodeBracketed(operand, this.pass.cpu) : operand,
        this.reporting,
      );
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.pass.report('form', error.message, error.offset);
      return undefined;
    }
  }

  private quietly<Result>(attempt: () => Result): Result | undefined {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      // A failed attempt takes as long as a line, and no limit on errors stops these.
      this.pass.budget.spend(1, 0);
      return undefined;
    }
  }

  /** A call costs as much as a line, since functions that call each other can multiply without end. */
  private functionNamed(name: string): ExpressionFunction | undefined {
    const called = this.pass.frontEnd.functionNamed?.(name);
    if (called) this.pass.budget.spend(1, 0);
    return called;
  }

  private reservedRegister(name: string): number | undefined {
    return this.pass.dialect.registerNames === 'reserved' ? this.pass.cpu.registers.get(name) : undefined;
  }

  private valueOrReport(token: Token): Value {
    const { pass, kind } = this;
    const { text: name, start } = token;
    const condition = kind?.names && this.conditionOrWarn(token, kind.names);
    if (condition !== undefined) return condition;
    const register = pass.dialect.registerNames === 'none' ? undefined : pass.cpu.registers.get(name);
    if (register !== undefined && (kind?.isRegister || pass.dialect.registerNames === 'reserved'))
      return register;

    const definition = this.find(name);
    if (definition) {
      if (definition.value === undefined)
        pass.report('consequence', `${name} is defined in terms of itself`, start);
      return definition.value;
    }
    const namesRegister = !kind || kind.registerProblem !== undefined;
    const builtIn =
      (namesRegister ? register : undefined) ??
      pass.frontEnd.predefined?.(token) ??
      this.mnemonicValue(token);
    if (builtIn === undefined) pass.report('value', undefinedName(name, pass.symbols), start);
    return builtIn;
  }

  private conditionOrWarn(
    { text: name, start }: Token,
    names: ReadonlyMap<string, number>,
  ): number | undefined {
    const condition = this.conditionNamed(name, names, this.pass.dialect);
    if (condition === undefined) return undefined;
    const equate = this.equateNamed(name);
    if (equate && equate.value !== condition)
      this.pass.warn(
        `${name} is the condition ${hexNumber(condition)} here, whatever value the source gave it`,
        start,
      );
    this.isDisputed = true;
    return condition;
  }

  /** A label does not hide the name of a condition: `JCN C1,C1` tests the carry. */
  private conditionNamed(
    name: string,
    names: ReadonlyMap<string, number>,
    rules: ValueRules,
  ): number | undefined {
    if (rules.conditionNamed) return rules.conditionNamed(name);
    return this.equateNamed(name) ? undefined : names.get(name);
  }

  private equateNamed(name: string): Definition | undefined {
    const definition = this.find(name);
    return definition?.kind === 'label' ? undefined : definition;
  }

  private mnemonicValue({ text: name, start }: Token): number | undefined {
    const { mnemonics } = this.pass.dialect.expressions;
    const instruction = this.pass.cpu.instructions.get(name);
    if (!instruction || mnemonics === 'bracketed' || mnemonics === 'nowhere') return undefined;
    const opcode = opcodeOf(instruction);
    if (suitsAnOpcode(this.operand, this.kind)) return opcode;
    if (mnemonics === 'unmistakable') return undefined;
    this.pass.warnOfLikelyMistake(
      `no label is named ${name}, so it stands for the opcode ${hexNumber(opcode)}`,
      start,
    );
    return opcode;
  }
}

function asciiOf(text: string, offset: number): number[] {
  const codes: number[] = [];
  for (const character of text) {
    if (character > '\x7f')
      throw new SourceError(`${character} in this string is not an ASCII character`, offset);
    codes.push(character.charCodeAt(0));
  }
  return codes;
}

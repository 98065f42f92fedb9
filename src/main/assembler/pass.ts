import { unknownOperation } from './advice';
import type { Place, Source } from './assembly';
import { Block } from './block';
import type { BlockContext, SourceLine } from './block';
import { Budget } from './budget';
import type { Cpu, Instruction, OperandKind } from './cpus/cpu';
import { Diagnostics, FatalError, SourceError } from './diagnostics';
import type { ErrorKind } from './diagnostics';
import type { Dialect, FrontEnd, Macro, PassContext, Question } from './dialect';
import { Disagreements } from './disagreements';
import type { Includes } from './includes';
import { LIMITS } from './limits';
import { LocationCounter } from './location-counter';
import { LoneWords } from './lone-words';
import { expectOperands } from './operands';
import type { Operation } from './operands';
import { Output } from './output';
import type { Operand, Statement } from './statement';
import type { SymbolTable } from './symbols';
import type { Value } from './value';
import { Values } from './values';

/** What stays the same from one pass to the next. */
export interface PassSetting {
  readonly cpu: Cpu;
  readonly dialect: Dialect;
  /** The other dialects that the source might be in. */
  readonly rivals: readonly Dialect[];
  readonly includes: Includes;
  readonly file: string;
}

/** One trip through the source from its first line to its END. Directives do their work through it. */
export class Pass implements PassContext {
  readonly cpu: Cpu;
  readonly dialect: Dialect;
  readonly includes: Includes;
  readonly frontEnd: FrontEnd;
  readonly values: Values;
  readonly disagreements: Disagreements;
  readonly output: Output;
  readonly diagnostics = new Diagnostics();
  readonly budget = new Budget();
  readonly macros = new Map<string, Macro>();
  namedCpu?: Cpu;
  instructions: ReadonlyMap<string, Instruction>;
  counter = new LocationCounter();
  start?: number;
  abandoned = false;
  /** How much was assembled that the dialect allows, but that is more likely a slip. */
  likelyMistakes = 0;
  /** The first instruction that only the processor's successor has. */
  successorMnemonic?: string;

  /** What is being assembled now. */
  block: Block;
  line: SourceLine;
  here = 0;

  private depth = 0;
  private ended = false;
  private readonly loneWords = new LoneWords(this);

  constructor(
    { cpu, dialect, rivals, includes, file }: PassSetting,
    readonly symbols: SymbolTable,
  ) {
    this.cpu = cpu;
    this.instructions = cpu.instructions;
    this.dialect = dialect;
    this.includes = includes;
    this.block = new Block([], { scope: symbols.program, files: [file] });
    this.line = { file, line: 1, text: '' };
    this.output = new Output(cpu);
    this.values = new Values(this);
    this.disagreements = new Disagreements(this, rivals);
    this.frontEnd = dialect.newFrontEnd(this);
  }

  run(lines: readonly SourceLine[]): void {
    try {
      this.read(lines, this.block.context, 0);
      this.line = lines.at(-1) ?? this.line;
      this.frontEnd.finish?.();
    } catch (error) {
      if (!(error instanceof FatalError)) throw error;
      this.diagnostics.abandon(this.place(error.offset), this.withMacroNamed(error.message));
      this.abandoned = true;
    }
    if (!this.abandoned) this.warnOfUnusedWords();
  }

  read(lines: readonly SourceLine[], context: BlockContext, offset: number): boolean {
    if (this.depth++ > LIMITS.blockDepth) {
      throw new FatalError(
        `macros, repeats and includes are nested more than ${LIMITS.blockDepth} deep`,
        offset,
      );
    }
    const [outerBlock, outerLine] = [this.block, this.line];
    const block = (this.block = new Block(lines, context));
    for (let line; (line = block.nextLine());) this.assembleLine(line);
    if (block.unclosedIf) {
      const { line, offset } = block.unclosedIf;
      this.line = line;
      if (!this.dialect.closesOpenIf) this.report('form', 'IF has no ENDIF', offset);
      else if (context.scope.kind === 'program') this.warnOfLikelyMistake('IF has no ENDIF', offset);
    }
    [this.block, this.line] = [outerBlock, outerLine];
    this.depth--;
    outerBlock.left ||= this.ended;
    return !block.left;
  }

  passOver(): SourceLine | undefined {
    const line = this.block.nextLine();
    if (line) this.record(line);
    return line;
  }

  end(start: number | undefined): void {
    this.start = start;
    this.ended = this.block.left = true;
  }

  parse(text: string, isMacroBody?: boolean): readonly Statement[] {
    checkLineLength(text);
    return this.frontEnd.parseLine(text, this.isOperation, isMacroBody);
  }

  // Statements

  readonly isOperation = (name: string): boolean =>
    this.instructions.has(name) ||
    this.frontEnd.directives.has(name) ||
    this.macros.has(this.symbols.key(name));

  private assembleLine(line: SourceLine): void {
    this.line = line;
    this.here = this.counter.address;
    this.record(line);
    checkLineLength(line.text);
    if (line.text.trim() === '') return;
    const text = this.frontEnd.rewriteLine?.(line.text) ?? line.text;
    this.line = text === line.text ? line : { ...line, text };
    const statements = this.parse(text);
    if (this.block.assembling) this.disagreements.compareLine(statements);
    for (let index = 0; index < statements.length; index++) {
      this.here = this.counter.address;
      try {
        this.assemble(statements[index]);
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        this.report('form', error.message, error.offset);
      }
    }
  }

  private assemble(statement: Statement): void {
    const name = statement.operation?.kind === 'name' ? statement.operation.text : '';
    // A macro may take over the name of an instruction, as one for another processor must.
    const macro =
      this.macros.size === 0 || statement.isBuiltIn ? undefined : this.macros.get(this.symbols.key(name));
    const instruction = this.instructions.get(name);
    const directive = instruction ? undefined : this.frontEnd.directives.get(name);
    if (this.block.assembling) {
      const { labels } = statement;
      const count = labels.length - ((macro ?? directive)?.takesName ? 1 : 0);
      for (let index = 0; index < count; index++) this.values.define(labels[index], 'label', this.here);
    } else if (!directive?.isConditional) return;

    if (!hasOperation(statement)) return this.loneWords.note(statement);
    if (macro) return macro.run(statement, this);
    if (this.cpu.successor?.mnemonics.has(name)) this.successorMnemonic ??= name;
    if (instruction && this.namedCpu?.successor && this.isBeyond(this.namedCpu, name))
      this.report(
        'form',
        `the ${this.namedCpu.name}, which the last cpu line names, has no ${name}`,
        statement.operation.start,
      );
    if (instruction) return this.assembleInstruction(instruction, statement);
    if (!directive)
      throw new SourceError(unknownOperation(statement.operation, this.cpu), statement.operation.start);
    directive.run(statement, this);
  }

  /** Whether only a later processor than that of the last `cpu` line has the instruction. */
  private isBeyond(named: Cpu, mnemonic: string): boolean {
    if (named.name === this.cpu.name) return false;
    return named.successor?.mnemonics.has(mnemonic) === true || !named.instructions.has(mnemonic);
  }

  private assembleInstruction(instruction: Instruction, statement: Operation): void {
    const operands = expectOperands(statement, instruction.operands.length);
    const values = new Array<number>(operands.length);
    for (let index = 0; index < operands.length; index++)
      values[index] = this.values.of(operands[index], instruction.operands[index]) ?? 0;
    const problem = instruction.problem?.(values);
    if (problem) this.report('value', problem, (operands.at(0) ?? statement.operation).start);
    this.emit(instruction.encode(values), statement);
    this.output.markAsCode();
  }

  // Bytes and the record of lines

  get bytesMade(): number {
    return this.output.bytesMade;
  }

  emit(bytes: readonly number[], statement: Operation): void {
    const { loadAddress, layoutOf } = this.counter;
    if (layoutOf) throw new SourceError(`${layoutOf} can only reserve space`, statement.operation.start);
    this.budget.spend(0, bytes.length);
    this.reserve(bytes.length, statement);
    if (this.counter.loadAddress === loadAddress) return;
    const problem = this.output.write(bytes, loadAddress, this.here);
    if (problem) this.report('value', problem, statement.operation.start);
  }

  pad(size: number, filler: number, statement: Operation): void {
    const { loadAddress } = this.counter;
    this.emit(new Array<number>(size).fill(filler), statement);
    this.output.markAsPadding(loadAddress, this.counter.loadAddress);
  }

  reserve(size: number, { operation }: Operation): void {
    if (!this.counter.advance(size, this.cpu.memorySize))
      this.report('value', 'this runs past the end of memory', operation.start);
  }

  show(value: Value): void {
    if (typeof value === 'number') this.output.show(value & 0xffff);
  }

  private record(source: SourceLine): void {
    this.budget.spend(1, source.text.length);
    const { call, scope } = this.block.context;
    this.output.beginLine(call?.place ?? source, source.text, scope.kind !== 'program', this.counter.address);
  }

  // Errors and warnings

  /** An error inside a macro belongs to the call that the programmer wrote. */
  place(offset: number): Place {
    return (
      this.block.context.call?.place ?? { file: this.line.file, line: this.line.line, column: offset + 1 }
    );
  }

  report(kind: ErrorKind, message: string, offset: number): void {
    this.diagnostics.add(kind, this.place(offset), this.withMacroNamed(message));
  }

  warn(message: string, offset: number): void {
    this.diagnostics.warn(this.place(offset), this.withMacroNamed(message));
  }

  warnOfLikelyMistake(message: string, offset: number): void {
    this.likelyMistakes++;
    this.warn(message, offset);
  }

  warnOfDroppedText({ name, droppedAfterControlZ }: Omit<Source, 'text'>): void {
    if (!droppedAfterControlZ) return;
    const message = 'a Control-Z ends the file here, and the text after it is not assembled';
    this.diagnostics.warn({ file: name, line: droppedAfterControlZ.line, column: 1 }, message);
  }

  compareDialects(question: Question): void {
    this.disagreements.compare(question);
  }

  compareOperand(operand: Operand, kind: OperandKind | undefined): void {
    this.disagreements.compareOperand(operand, kind);
  }

  compareCondition(operand: Operand, value: number, isDisputed: boolean): void {
    this.disagreements.compareCondition(operand, value, isDisputed);
  }

  private warnOfUnusedWords(): void {
    for (const { text, place, message, isLikelyMistake } of this.loneWords.unused()) {
      if (isLikelyMistake) this.likelyMistakes++;
      if (this.cpu.successor?.mnemonics.has(text)) this.successorMnemonic ??= text;
      this.diagnostics.warn(place, message);
    }
  }

  private withMacroNamed(message: string): string {
    const { call } = this.block.context;
    return call ? `${message} (in macro ${call.macro}, at ${this.line.file}:${this.line.line})` : message;
  }
}

function hasOperation(statement: Statement): statement is Operation {
  return statement.operation !== undefined;
}

function checkLineLength(text: string): void {
  if (text.length > LIMITS.lineLength)
    throw new FatalError(`a line is longer than ${LIMITS.lineLength} characters`);
}

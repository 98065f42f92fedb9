// One reading of a source: for one processor, in one dialect.

import type { AssembledSymbol, AssemblyError, BinaryReader, IncludeReader, Source } from './assembly';
import { forSearching, linesOf } from './block';
import type { SourceLine } from './block';
import { type Reading, faultsOf, isGood } from './compare-readings';
import type { Dialect } from './dialect';
import { readWithHiddenOptions } from './hidden-options';
import { Includes } from './includes';
import { LIMITS } from './limits';
import { Pass } from './pass';
import { SymbolTable } from './symbols';
import type { Target } from './targets';
import { isText } from './value';

export interface SourceOptions {
  /** Without it, INCLUDE is an error. */
  readonly include?: IncludeReader;
  /** Without it, BINCLUDE and INCBIN are errors. */
  readonly includeBytes?: BinaryReader;
  /** How many characters of a name count. All do by default; in 1974 it was five. */
  readonly significantCharacters?: number;
  /** Refuse two bytes for one address, as is always done for the 4004 and 4040. */
  readonly forRom?: boolean;
  /** Names that have a value before the first line. */
  readonly defines?: ReadonlyMap<string, number>;
}

/** Reads one source, as often and in as many ways as it is asked to. */
export class SourceReader {
  /** Of every pass of every reading so far. */
  work = 0;
  private readonly includes: Includes;
  private readonly lines: readonly SourceLine[];

  constructor(
    readonly source: Source,
    private readonly options: SourceOptions,
  ) {
    this.includes = new Includes(options.include, options.includeBytes);
    this.lines = linesOf(source);
  }

  /** Even before anything is expanded. */
  get hasTooManyLines(): boolean {
    return this.lines.length > LIMITS.lines;
  }

  /** Of the files that have been included in any reading so far. */
  get includedTexts(): string[] {
    return this.includes.texts;
  }

  /** Whether the pattern is in the source, or in a file that it has included. */
  contains(pattern: RegExp): boolean {
    return [this.source.text, ...this.includes.texts].some((text) => pattern.test(forSearching(text)));
  }

  /** It notes each place where one of the `rivals` would make other bytes. */
  read(target: Target, rivals: readonly Dialect[] = []): Reading {
    const { cpu, dialect } = target;
    if (dialect.hiddenOptions) {
      const read = (variant: Dialect): Reading => this.read({ cpu, dialect: variant }, rivals);
      return { ...readWithHiddenOptions(dialect.hiddenOptions, read), target };
    }
    const documented = this.readPlainOrExtended(target, rivals);
    if (!cpu.undocumented || faultsOf(documented) === 0 || documented.isTooLarge) return documented;
    if (!this.contains(new RegExp(`\\b(${[...cpu.undocumented.keys()].join('|')})\\b`, 'i')))
      return documented;
    const instructions = new Map([...cpu.instructions, ...cpu.undocumented]);
    const all = this.readPlainOrExtended({ cpu: { ...cpu, instructions }, dialect }, rivals);
    const isBetter = isGood(documented)
      ? isGood(all) && faultsOf(all) < faultsOf(documented)
      : documented.isAbandoned || faultsOf(all) <= faultsOf(documented);
    return isBetter ? { ...all, target } : documented;
  }

  private readPlainOrExtended(target: Target, rivals: readonly Dialect[]): Reading {
    const plain = this.readIn(target.dialect, target, rivals);
    const { extended } = target.dialect;
    if (!extended || plain.assembly.errors.length === 0 || plain.isTooLarge) return plain;
    const wider = this.readIn(extended, target, rivals);
    const { length } = wider.assembly.errors;
    const gaveUp = wider.isAbandoned && length > LIMITS.errors;
    const isPlainBetter = !plain.isAbandoned && (gaveUp || plain.assembly.errors.length < length);
    return isPlainBetter ? plain : wider;
  }

  /**
   * Goes through the source again and again until no name changes its value, so any name may be used before
   * its line. Two passes settle most programs.
   */
  private readIn(dialect: Dialect, target: Target, rivals: readonly Dialect[]): Reading {
    const { forRom, significantCharacters = Infinity, defines = [] } = this.options;
    const cpu = forRom ? { ...target.cpu, runsFromRom: true } : target.cpu;
    const setting = { cpu, dialect, rivals, includes: this.includes, file: this.source.name };
    const spent = { passes: 0, lines: 0, characters: 0 };

    for (let symbols: SymbolTable | undefined; ;) {
      symbols = new SymbolTable(significantCharacters, symbols);
      const pass = new Pass(setting, symbols);
      for (const [name, value] of defines) {
        const place = pass.place(0);
        symbols.define(
          { name: name.toUpperCase(), kind: 'equ', value, place, isGiven: true },
          symbols.program,
        );
      }
      pass.warnOfDroppedText(this.source);
      pass.run(this.lines);
      this.work += pass.budget.work;
      const unsettled = pass.abandoned ? undefined : symbols.unsettled();
      if (!unsettled) return readingOf(pass, target);

      spent.passes++;
      spent.lines += pass.budget.lines;
      spent.characters += pass.budget.characters;
      const exhausted =
        spent.passes >= LIMITS.passes || spent.lines > LIMITS.lines || spent.characters > LIMITS.characters;
      if (exhausted && spent.passes >= LIMITS.guaranteedPasses) {
        const cause = 'it depends on itself, or on too long a chain of later names';
        pass.diagnostics.abandon(
          unsettled.place,
          `${unsettled.name} still changes after ${spent.passes} passes: ${cause}`,
        );
        return readingOf(pass, target);
      }
    }
  }
}

/** By line within each file. */
export function inOrder(warnings: readonly AssemblyError[]): AssemblyError[] {
  const files = [...new Set(warnings.map(({ file }) => file))];
  return [...warnings].sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
}

function readingOf(pass: Pass, target: Target): Reading {
  const { diagnostics, output } = pass;

  const errors = diagnostics.errors();
  const assembly = {
    image: errors.length > 0 ? { segments: [] } : output.image(pass.start),
    errors,
    warnings: inOrder(diagnostics.warnings()),
    symbols: symbolsOf(pass.symbols),
    // Half a million lines, kept for each reading that is tried, would take hundreds of megabytes.
    lines: pass.budget.isSpent ? [] : output.lines,
  };
  return {
    target,
    assembly,
    isExtended: pass.dialect !== target.dialect,
    disagreements: pass.disagreements.all(),
    likelyMistakes: pass.likelyMistakes,
    makesBytes: output.bytesMade > 0,
    isAbandoned: pass.abandoned,
    isTooLarge: pass.budget.isSpent,
    isRefusal: diagnostics.isRefusal,
    successorMnemonic: pass.successorMnemonic,
  };
}

function symbolsOf(table: SymbolTable): Map<string, AssembledSymbol> {
  const symbols = new Map<string, AssembledSymbol>();
  for (const { name, kind, value, place } of table.globals().sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const number = isText(value) && value.text.length === 1 ? value.text.charCodeAt(0) : value;
    if (typeof number === 'number')
      symbols.set(name, {
        kind,
        value: number & 0xffff,
        file: place.file,
        line: place.line,
        column: place.column,
      });
  }
  return symbols;
}

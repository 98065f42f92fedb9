import type { Place, SymbolKind } from './assembly';
import { sameValue } from './value';
import type { Value } from './value';

export interface Definition {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly value: Value;
  readonly place: Place;
  /** The register that the name stands for. */
  readonly register?: string;
  /** Defined from outside the source. */
  readonly isGiven?: boolean;
}

/** The program, one expansion of a macro, or one round of a repeat block. */
export interface Scope {
  /** Scopes are numbered as they open, which matches each with itself in the pass before. */
  readonly number: number;
  readonly kind: 'program' | 'macro' | 'repeat';
  readonly outer?: Scope;
  /** The kinds of name that belong to this scope alone. */
  readonly privateKinds: readonly SymbolKind[];
  /** Once LOCAL has listed names, only those are private. */
  locals?: Set<string>;
}

/** How many characters of a name the 1974 assembler kept. */
export const SIGNIFICANT_IN_1974 = 5;

/** The names of one pass. A name not defined yet has the value that the pass before gave it. */
export class SymbolTable {
  readonly program: Scope = { number: 0, kind: 'program', privateKinds: [] };
  private readonly scopes = new Map<number, Map<string, Definition>>();
  private readonly earlier: ReadonlyMap<number, ReadonlyMap<string, Definition>>;
  private scopesOpened = 0;
  private readonly used = new Set<string>();
  private byFirstFive?: Map<string, string>;

  constructor(
    private readonly significantCharacters: number,
    previous?: SymbolTable,
  ) {
    this.earlier = previous?.scopes ?? new Map();
  }

  key(name: string): string {
    return name.length > this.significantCharacters ? name.slice(0, this.significantCharacters) : name;
  }

  open(kind: Scope['kind'], outer: Scope, privateKinds: readonly SymbolKind[]): Scope {
    return { number: ++this.scopesOpened, kind, outer, privateKinds };
  }

  find(name: string, from: Scope): Definition | undefined {
    const key = this.key(name);
    this.used.add(key);
    for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
      const definition = this.scopes.get(scope.number)?.get(key) ?? this.earlier.get(scope.number)?.get(key);
      if (definition) return definition;
    }
    return undefined;
  }

  /** Whether this pass has looked the name up yet, in any scope. */
  isUsed(name: string): boolean {
    return this.used.has(this.key(name));
  }

  isDefinedAbove(name: string, from: Scope): boolean {
    const key = this.key(name);
    this.used.add(key);
    return this.scopes.get(this.holder(key, from)?.number ?? -1)?.has(key) ?? false;
  }

  /** Returns the definition that stands in the way, if there is one. */
  define(definition: Definition, from: Scope, namedByCaller = false): Definition | undefined {
    const key = this.key(definition.name);
    // SET changes the nearest name that exists already.
    const existing = definition.kind === 'set' ? this.holder(key, from) : undefined;
    const { number } = existing ?? home(key, definition.kind, from, namedByCaller);
    const names = this.scopes.get(number) ?? new Map<string, Definition>();
    const rival = names.get(key);
    if (rival && (rival.kind !== 'set' || definition.kind !== 'set')) return rival;
    this.scopes.set(number, names.set(key, definition));
    return undefined;
  }

  globals(): Definition[] {
    return [...(this.scopes.get(this.program.number)?.values() ?? [])];
  }

  /** A name that differs from the pass before. With none, every forward reference was right. */
  unsettled(): Definition | undefined {
    return firstDifference(this.scopes, this.earlier) ?? firstDifference(this.earlier, this.scopes);
  }

  /** The defined name that the 1974 assembler would have taken this one for, if it could tell all of them apart. */
  sameId(name: string): string | undefined {
    const firstFive = (long: string): string => long.slice(0, SIGNIFICANT_IN_1974);
    const names = this.earlier.get(this.program.number) ?? new Map<string, Definition>();
    this.byFirstFive ??= new Map(Array.from(names.keys(), (known) => [firstFive(known), known]));
    return this.byFirstFive.size === names.size ? this.byFirstFive.get(firstFive(name)) : undefined;
  }

  private holder(key: string, from: Scope): Scope | undefined {
    let scope: Scope | undefined = from;
    while (scope && !this.scopes.get(scope.number)?.has(key) && !scope.locals?.has(key)) scope = scope.outer;
    return scope;
  }
}

/** Where a new name belongs. */
function home(key: string, kind: SymbolKind, scope: Scope, namedByCaller: boolean): Scope {
  const isPrivate = scope.locals?.has(key) ?? (!namedByCaller && scope.privateKinds.includes(kind));
  return isPrivate || !scope.outer ? scope : home(key, kind, scope.outer, namedByCaller);
}

type Scopes = ReadonlyMap<number, ReadonlyMap<string, Definition>>;

function firstDifference(these: Scopes, those: Scopes): Definition | undefined {
  for (const [number, names] of these) {
    for (const [key, definition] of names) {
      const other = those.get(number)?.get(key);
      if (!other || !sameValue(other.value, definition.value)) return definition;
    }
  }
  return undefined;
}

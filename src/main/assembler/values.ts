import type { SymbolKind } from './assembly';
import type { Cpu, OperandKind } from './cpus/cpu';
import { SourceError } from './diagnostics';
import { evaluate } from './expression';
import type { Environment, Value } from './expression';
import type { Pass } from './pass';
import type { Label, Operand, Token } from './statement';
import type { Definition } from './symbols';

/** Gives names their values, and operands theirs, from where a pass now stands. */
export class Values {
  private readonly reporting: Environment;
  private readonly silent: Environment;

  constructor(private readonly pass: Pass) {
    const shared = {
      cpu: pass.cpu,
      here: () => pass.here,
      isDefined: (name: string) => this.find(name) !== undefined,
    };
    this.reporting = {
      ...shared,
      valueOf: (token) => this.valueOrReport(token),
      reject: (message, offset) => pass.report('value', message, offset),
    };
    this.silent = {
      ...shared,
      valueOf: ({ text }) => pass.cpu.registers.get(text) ?? this.find(text)?.value,
      reject(message, offset) {
        throw new SourceError(message, offset);
      },
    };
  }

  define({ token, global }: Label, kind: SymbolKind, value: Value): void {
    const { pass } = this;
    const { text: name, start } = token;
    if (token.kind !== 'name') return pass.report('form', 'a label must begin with a letter, @ or ?', start);
    pass.show(value);
    const register = pass.cpu.registers.get(name);
    if (register !== undefined) {
      // Sources for assemblers that knew no registers begin by defining them.
      if (kind === 'label' || value !== register)
        pass.report('value', `${name} is the name of a register`, start);
      return;
    }
    const scope = global ? pass.symbols.program : pass.block.context.scope;
    const definition = { name, kind, value, place: pass.place(start) };
    const rival = pass.symbols.define(definition, scope, pass.line.namedByCaller);
    if (rival) {
      const spelling = rival.name === name ? '' : `as ${rival.name} `;
      pass.report(
        'form',
        `${name} is already defined ${spelling}at ${rival.place.file}:${rival.place.line}`,
        start,
      );
    }
  }

  /** The operand's value, or undefined with the reason reported. */
  of(operand: Operand, kind?: OperandKind): Value {
    const { pass } = this;
    try {
      const whole = evaluate(
        kind?.takesOpcode ? withOpcodeBracketed(operand, pass.cpu) : operand,
        kind?.names ? this.reportingWith(kind.names) : this.reporting,
      );
      if (whole === undefined) return undefined;
      const value = operand.mask === undefined ? whole : whole & operand.mask;
      const register = registerIn(operand, pass.cpu);
      const problem = (register && kind?.registerProblem?.(register)) ?? kind?.problem(value, pass.here);
      if (!problem) return value;
      pass.report('value', problem, operand.start);
    } catch (error) {
      pass.recover(error);
    }
    return undefined;
  }

  /** The operand's value if it has one. Nothing is reported. */
  ifAny(operand: Operand): Value {
    try {
      return evaluate(operand, this.silent);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      // A failed attempt takes as long as a line, and no limit on errors stops these.
      this.pass.budget.spend(1, 0);
      return undefined;
    }
  }

  /** A label does not hide one of these names: `JCN C1,C1` tests the carry. */
  private reportingWith(names: ReadonlyMap<string, number>): Environment {
    const valueOf = (token: Token): Value => {
      const isAssigned = (this.find(token.text)?.kind ?? 'label') !== 'label';
      return (isAssigned ? undefined : names.get(token.text)) ?? this.valueOrReport(token);
    };
    return { ...this.reporting, valueOf };
  }

  private find(name: string): Definition | undefined {
    return this.pass.symbols.find(name, this.pass.block.context.scope);
  }

  private valueOrReport({ text: name, start }: Token): Value {
    const register = this.pass.cpu.registers.get(name);
    if (register !== undefined) return register;
    const definition = this.find(name);
    if (!definition) this.pass.report('value', `${name} is not defined${this.hintFor(name)}`, start);
    else if (definition.value === undefined)
      this.pass.report('consequence', `${name} is defined in terms of itself`, start);
    return definition?.value;
  }

  private hintFor(name: string): string {
    if (/^[A-F][\dA-F]{0,3}H$/.test(name)) return `; as a number it would be written 0${name}`;
    const namesake = this.pass.symbols.namesake(name);
    return namesake ? `; with five significant characters (--significant 5) it would be ${namesake}` : '';
  }
}

function registerIn({ tokens }: Operand, cpu: Cpu): string | undefined {
  const [{ kind, text }] = tokens;
  return tokens.length === 1 && kind === 'name' && cpu.registers.has(text) ? text : undefined;
}

/** `MVI A,JMP` means `MVI A,(JMP)`. Only for bytes: in `CALL SUB`, a label is missing. */
function withOpcodeBracketed(operand: Operand, cpu: Cpu): Operand {
  const word = operand.tokens[0];
  if (operand.tokens.length !== 1 || word.kind !== 'name' || !cpu.instructions.has(word.text)) return operand;
  const mark = (text: string): Token => ({ ...word, kind: 'mark', text });
  return { ...operand, tokens: [mark('('), word, mark(')')] };
}

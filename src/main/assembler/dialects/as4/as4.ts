// AS4, the assembler of the AT4004 kit (the kit's user manual, chapter 6). It has no expressions: a line is a
// label, an operation and at most two words, and the operation decides how each word is read.

import { hexNumber } from '../../../formats/hex-digits';
import { DATA, REGISTER, i4040 } from '../../cpus/i4004';
import type { Dialect, FrontEnd, PassContext } from '../../dialect';
import { DB, directiveTable } from '../../directives';
import { expectOperands } from '../../operands';
import type { Operation } from '../../operands';
import { illegalCharacter, invalid, standingFor } from '../../statement';
import type { Operand, Span, Statement, Token } from '../../statement';
import { INTEL_RULES } from '../intel/intel';
import { as4Operand } from './operands';

/** A comment, a character in quotes, an operation that needs no blank after it, a colon, or any other word. */
const WORD = /;.*|'.'|"."|\*\s*=|=|:|[^\s,;:=]+/g;
const CONTROL = /\p{Cc}/u;
const PAGE_BYTES = 0x100;
const SYNONYMS = new Map(Object.entries({ JMP: 'JUN', CALL: 'JMS', IJNZ: 'ISZ', RET: 'BBL', LDI: 'LDM' }));
const ON_ACCUMULATOR = new Map(Object.entries({ INC: 'IAC', DEC: 'DAC' }));

type Code = Pick<Statement, 'operation' | 'operands'>;

const NOTHING: Code = { operands: [] };
const refused = (word: Span, problem: string): Code => ({ operation: invalid(word, problem), operands: [] });

export const as4: Dialect = {
  ...INTEL_RULES,
  name: 'as4',
  registerNames: 'none',
  newFrontEnd: () => new As4(),
  recognition: { resemblesDefault: false, readsDifferently: /^[^;\r\n]*?(\*\s*=|\.page\b|\b[01]{4}\b)/im },
};

const DIRECTIVES = directiveTable({
  DB,
  '*=': {
    run(statement, pass) {
      const [target] = expectOperands(statement, 2);
      const address = pass.values.of(target, pass.cpu.address) ?? pass.here;
      if (address >= pass.here) return padTo(address, statement, pass);
      pass.report(
        'value',
        `*= cannot go back: the program has reached ${hexNumber(pass.here)}`,
        target.start,
      );
    },
  },
  '.PAGE': {
    run(statement, pass) {
      padTo(Math.ceil(pass.here / PAGE_BYTES) * PAGE_BYTES, statement, pass);
      pass.show(pass.counter.address);
    },
  },
});

/** The filler is the last operand. */
function padTo(address: number, statement: Operation, pass: PassContext): void {
  const filler = pass.values.of(statement.operands[statement.operands.length - 1], DATA) ?? 0;
  pass.pad(address - pass.here, filler & 0xff, statement);
}

/** `.strict` and `.set` change how later lines are read, so each pass needs a front end of its own. */
class As4 implements FrontEnd {
  readonly directives = DIRECTIVES;
  private strict = false;
  private readonly substitutions = new Map<string, string>();

  parseLine(text: string): Statement[] {
    const words = wordsOf(text);
    if (words.length === 0) return [];
    // A label may be spelled with nearly anything, so this is the only check on characters.
    const spoiled = words.find((word) => CONTROL.test(word.text));
    if (spoiled) {
      const operation = illegalCharacter(text, spoiled.start + text.slice(spoiled.start).search(CONTROL));
      return [{ labels: [], operation, operands: [], field: [] }];
    }
    const labelled = words.at(1)?.text === ':';
    const labels = labelled
      ? [{ token: standingFor(words[0], this.substituted(words[0]).text), global: false }]
      : [];
    const { operation, operands } = this.parseCode(words.slice(labelled ? 2 : 0));
    return [{ labels, operation, operands, field: operands.flatMap(({ tokens }) => tokens) }];
  }

  private parseCode(written: Span[]): Code {
    if (written.length === 0) return NOTHING;
    if (written[0].text === '.SET') {
      if (written.length !== 3)
        return refused(written[0], '.SET needs a name and the one word that it stands for');
      this.substitutions.set(written[1].text, written[2].text);
      return NOTHING;
    }

    const [code, ...words] = written.map((word) => this.substituted(word));
    const means = (name: string, operands: Operand[]): Code => ({
      operation: standingFor(code, name),
      operands,
    });
    const bytes = (data: Span[]): Operand[] => data.map((word) => as4Operand(word, DATA, this.strict));
    const filler = (given: Span[]): Operand[] => (given.length > 0 ? bytes(given) : [constant(code, 0)]);

    if (code.text === '.STRICT') {
      this.strict = true;
      return words.length === 0 ? NOTHING : refused(words[0], '.STRICT takes no operand');
    }
    if (code.text === '=')
      return words.length > 0 ? means('DB', bytes(words)) : refused(code, '= needs a byte');
    if (code.text === '.PAGE') {
      if (words.length > 1) return refused(words[1], '.PAGE takes at most one operand');
      return means('.PAGE', filler(words));
    }
    if (code.text === '*=') {
      if (words.length === 0) return refused(code, '*= needs an address');
      return means('*=', [...bytes(words.slice(0, 1)), ...filler(words.slice(1))]);
    }

    const shorthand = ON_ACCUMULATOR.get(code.text);
    if (shorthand && words.length === 1 && words[0].text === 'A') return means(shorthand, []);
    if (code.text === 'DEC') return refused(code, 'only the accumulator can be decremented: DEC A');
    const name = SYNONYMS.get(code.text) ?? code.text;
    const kinds = i4040.instructions.get(name)?.operands;
    if (!kinds) return refused(code, `${code.text} is not an instruction or a directive of AS4`);
    return means(
      name,
      words.map((word, index) => as4Operand(word, kinds.at(index) ?? REGISTER, this.strict)),
    );
  }

  private substituted(word: Span): Span {
    return { ...word, text: this.substitutions.get(word.text) ?? word.text };
  }
}

function wordsOf(line: string): Span[] {
  return Array.from(line.matchAll(WORD))
    .filter(([word]) => !word.startsWith(';'))
    .map(({ 0: word, index: start }) => ({
      text: /^['"]/.test(word) ? word : word.toUpperCase().replace(/\s/g, ''),
      start,
      end: start + word.length,
    }));
}

function constant(place: Span, value: number): Operand {
  const token: Token = { ...place, kind: 'number', value };
  return { start: place.start, tokens: [token] };
}

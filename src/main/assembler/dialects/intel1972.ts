// Intel's 8008 assembler of June 1972 (its manual is appendix A of Lawrence Livermore Laboratory's report
// LER72-103401). Blanks part the label, the operation, the operand and the comment, which has no mark of its own.

import { hexNumber } from '../../formats/hex-digits';
import { SourceError } from '../diagnostics';
import type { Dialect, Directive, PassContext } from '../dialect';
import { DB, END, EQU, addressIn, directiveTable } from '../directives';
import { beginsWithDigit, numberToken } from '../numbers';
import { expectOperands } from '../operands';
import { illegalCharacter, invalid, plainToken, splitAtCommas } from '../statement';
import type { Span, Statement, Token } from '../statement';
import { readPlainString, tokenize } from '../tokens';
import type { Lexicon } from '../tokens';
import { INTEL_RULES } from './intel/intel';

const BITS = 14;
const SYMBOL = /^[A-Z][A-Z\d]{0,5}$/;
const LABEL_AND_OPERATION = /^(\S*)(\s*)(\S*)\s*/;
/** The manual forbids blanks after a comma, but its own examples have them. */
const OPERAND_FIELD = /^(?:'[^']*'|'.*|,\s*|\S)*/;
const DIRECTIVES_WITH_OPERAND = new Set(['ORG', 'EQU', 'DEF', 'DAD']);

/** A comment that the author is likelier to have meant as an operand, or as the rest of one. */
const REGISTER_AS_COMMENT = /^[ABCDEHLM]\s*(;|$)/i;
const TERM_AS_COMMENT = /^(,|[-+]\s*\w+\s*$|[-+]\w)/;

const LEXICON: Lexicon = {
  word: /[A-Z\d]+/iy,
  marks: '+-*,',
  readWord(word) {
    if (!beginsWithDigit(word)) return symbol(word);
    const isOctal = word.text.endsWith('B');
    return numberToken(word, isOctal ? word.text.slice(0, -1) : word.text, isOctal ? 8 : 10, BITS);
  },
  readString: (line, start) => (line[start] === "'" ? readPlainString : illegalCharacter)(line, start),
};

function symbol(word: Span): Token {
  return SYMBOL.test(word.text)
    ? plainToken(word, 'name')
    : invalid(word, `${word.text} is not a symbol, which is a letter and up to five more letters or digits`);
}

const withoutLabel = (directive: Directive): Directive => ({
  run(statement, pass) {
    if (statement.labels.length > 0) throw new SourceError(`${statement.operation.text} takes no label`, 0);
    directive.run(statement, pass);
  },
});

const DIRECTIVES = directiveTable({
  EQU,
  DEF: DB,
  END: withoutLabel(END),
  // It only titled the tape.
  ASB: { run: () => undefined },
  ORG: withoutLabel({
    run(statement, pass) {
      const address = addressIn(statement, pass) ?? pass.here;
      if (address < pass.here) {
        const problem = `ORG cannot go back: the program has reached ${hexNumber(pass.here)}`;
        return pass.report('value', problem, statement.operands[0].start);
      }
      pass.counter.moveTo(address);
      pass.show(address);
    },
  }),
  DAD: {
    run(statement, pass) {
      const { cpu, values } = pass;
      const bytes = expectOperands(statement, 1, Infinity).flatMap((operand) => {
        if (operand.tokens.at(0)?.kind === 'number')
          pass.report('form', 'DAD lists symbols, not numbers', operand.start);
        return cpu.wordBytes(values.of(operand, cpu.address) ?? 0);
      });
      pass.emit(bytes, statement);
    },
  },
});

export const intel1972: Dialect = {
  ...INTEL_RULES,
  name: 'intel1972',
  expressions: {
    binary: new Map([...INTEL_RULES.expressions.binary].filter(([name]) => name === '+' || name === '-')),
    prefix: new Map([...INTEL_RULES.expressions.prefix].filter(([name]) => name === '+' || name === '-')),
    characters: 'one only',
    mnemonics: 'nowhere',
  },
  registerNames: 'none',
  recognition: { resemblesDefault: false },
  newFrontEnd: (pass) => ({ directives: DIRECTIVES, parseLine: (text) => parseLine(text, pass) }),
};

function parseLine(text: string, pass: PassContext): Statement[] {
  if (text.startsWith('*') || text.trim() === '') return [];
  const [head, label, gap, code] = LABEL_AND_OPERATION.exec(text) as RegExpExecArray;
  const span = (word: string, start: number): Span => ({
    text: word.toUpperCase(),
    start,
    end: start + word.length,
  });
  const refused = (operation: Token): Statement[] => [{ labels: [], operation, field: [], operands: [] }];

  const name = label === '' ? undefined : symbol(span(label, 0));
  if (name?.kind === 'invalid') return refused(name);
  if (name && code === '')
    return refused(invalid(name, `${name.text} is in column 1, so it is a label, and needs an operation`));
  const labels = name ? [{ token: name, global: false }] : [];
  const operation: Token = { ...span(code, label.length + gap.length), kind: 'name' };

  const instruction = pass.instructions.get(operation.text);
  const hasOperand = instruction
    ? instruction.operands.length > 0
    : DIRECTIVES_WITH_OPERAND.has(operation.text);
  const written = hasOperand ? (OPERAND_FIELD.exec(text.slice(head.length))?.[0] ?? '') : '';
  const end = head.length + written.length;
  const comment = text.slice(end).trim();
  if (hasOperand ? TERM_AS_COMMENT.test(comment) : instruction && REGISTER_AS_COMMENT.test(comment)) {
    const why = hasOperand ? 'a blank ends the operand' : `${operation.text} takes no operand`;
    pass.warnOfLikelyMistake(`${why}, so ${comment} is a comment`, text.indexOf(comment, end));
  }

  const field = tokenize(text.slice(0, end), LEXICON, head.length).map((token) =>
    token.kind === 'mark' && token.text === '*' ? { ...token, text: '$' } : token,
  );
  return [{ labels, operation, field, operands: splitAtCommas(field) }];
}

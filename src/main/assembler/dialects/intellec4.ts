// The Intellec 4's assembler (MCS-4 Assembly Language Programming Manual, sections 3.1, 3.2.2 and 3.12):
// `LABEL, CODE operand operand /comment`. A line that begins with `$` ends the source.

import type { OperandKind } from '../cpus/cpu';
import { DATA, NIBBLE, i4040 } from '../cpus/i4004';
import type { Dialect } from '../dialect';
import { DB, END, EQU, ORG, directiveTable } from '../directives';
import { illegalCharacter, invalid, isMark, plainToken, standingFor } from '../statement';
import type { Label, Operand, Statement, Token } from '../statement';
import { INTEL_RULES } from './intel/intel';

/** Arithmetic has 12 bits, and data too wide for its place loses its high bits (section 3.1.5). */
const ADDRESS_MASK = 0xfff;
const BYTE_MASK = 0xff;
const MASKS = new Map<OperandKind | undefined, number>([
  [NIBBLE, 0xf],
  [DATA, BYTE_MASK],
]);

const DIRECTIVES = directiveTable({ DB, END, EQU, ORG });

export const intellec4: Dialect = {
  ...INTEL_RULES,
  name: 'intellec4',
  registerNames: 'none',
  newFrontEnd: () => ({ directives: DIRECTIVES, parseLine }),
  recognition: { resemblesDefault: false },
};

function parseLine(text: string): Statement[] {
  if (text.startsWith('$')) return [statement([], { kind: 'name', text: 'END', start: 0, end: 1 }, [])];
  const tokens = tokenize(text);
  if (tokens.length === 0) return [];
  // The name of an equate needs no comma.
  const comma = isMark(tokens[1], ',');
  const labelled = comma || isMark(tokens[1], '=');
  const labels = labelled ? [{ token: tokens[0], global: false }] : [];
  return [parseCode(labels, tokens.slice(labels.length + Number(comma)))];
}

function parseCode(labels: Label[], tokens: Token[]): Statement {
  const [code, field] = [tokens.at(0), tokens.slice(1)];
  if (!code || code.kind === 'invalid') return statement(labels, code, []);
  if (isMark(code, '=')) {
    const directive = standingFor(code, labels.length > 0 ? 'EQU' : 'ORG');
    return statement(labels, directive, [
      { start: field.at(0)?.start ?? code.end, tokens: field, mask: ADDRESS_MASK },
    ]);
  }
  if (code.kind === 'number') {
    return statement(labels, standingFor(code, 'DB'), [{ start: code.start, tokens, mask: BYTE_MASK }]);
  }
  const instruction = i4040.instructions.get(code.text);
  if (!instruction) {
    const hint =
      code.start === 0 && code.kind === 'name'
        ? 'a label ends with a comma'
        : 'a data byte begins with a number, as in 0+NAME';
    return statement(labels, invalid(code, `${code.text} is not an instruction; ${hint}`), []);
  }
  const operands = splitAtBlanks(field).map((tokens, index) => ({
    start: tokens[0].start,
    tokens,
    mask: MASKS.get(instruction.operands.at(index)) ?? ADDRESS_MASK,
  }));
  return statement(labels, code, operands);
}

function statement(labels: Label[], operation: Token | undefined, operands: Operand[]): Statement {
  return { labels, operation, field: operands.flatMap(({ tokens }) => tokens), operands };
}

/** The manual's own examples put blanks around an operator, so `0 + X` is one operand. `0 -1` is two. */
function splitAtBlanks(field: readonly Token[]): Token[][] {
  const isSign = (token: Token | undefined): boolean => isMark(token, '+') || isMark(token, '-');
  const operands: Token[][] = [];
  field.forEach((token, index) => {
    if (isMark(token, ',')) return;
    const before = index > 0 ? field[index - 1] : undefined;
    const isOperator = isSign(token) && field.at(index + 1)?.start !== token.end;
    const continues =
      before && !isMark(before, ',') && (before.end === token.start || isSign(before) || isOperator);
    if (continues) operands[operands.length - 1].push(token);
    else operands.push([token]);
  });
  return operands;
}

function tokenize(line: string): Token[] {
  return Array.from(
    line.split('/', 1)[0].matchAll(/[A-Z\d]+|\S/gi),
    ({ 0: written, index: start }): Token => {
      const span = { text: written.toUpperCase(), start, end: start + written.length };
      if (/^[A-Z]/i.test(written)) return plainToken(span, 'name');
      if (/^[0-7]P$/.test(span.text)) return { ...span, kind: 'number', value: 2 * Number(written[0]) };
      if (/^\d{1,9}$/.test(written))
        return { ...span, kind: 'number', value: Number(written) & ADDRESS_MASK };
      if (/^\d/.test(written))
        return invalid(span, `${span.text} is neither a decimal number nor a pair (0P to 7P)`);
      if (written === '*') return { ...span, kind: 'mark', text: '$' };
      return '+-=,'.includes(written) ? plainToken(span, 'mark') : illegalCharacter(line, start);
    },
  );
}

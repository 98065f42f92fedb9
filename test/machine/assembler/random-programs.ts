// Programs without errors, in the language that both assemblers share.

import fc from 'fast-check';

type Text = fc.Arbitrary<string>;

const LABELS = ['L0', 'LOOP', '?Q', '@AT', 'OUT', 'LONGNAME'];
const VARIABLES = ['V0', 'V1'];
const REGISTERS = fc.constantFrom(...'BCDEHLA', '2', 'D+1');

const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const joined = (...parts: (Text | string)[]): Text =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const listOf = (item: Text) =>
  fc.array(item, { minLength: 1, maxLength: 2 }).map((items) => items.join(', '));
const linesOf = (line: Text, maxLength: number) =>
  fc.array(line, { maxLength }).map((lines) => lines.join(''));

const magnitude = fc.oneof(fc.nat(17), fc.nat(0xffff), fc.constantFrom(0xff, 0x100, 0x7fff, 0x8000, 0xffff));
const number = fc
  .tuple(
    magnitude,
    fc.constantFrom<[number, string]>([10, ''], [10, 'D'], [16, 'H'], [8, 'O'], [8, 'Q'], [2, 'B']),
  )
  .map(([value, [base, suffix]]) => `0${value.toString(base)}${suffix}`);
const string = (minLength: number, maxLength: number) =>
  fc
    .array(fc.constantFrom(...'Az0 ;,(:', "''"), { minLength, maxLength })
    .map((characters) => `'${characters.join('')}'`);

/** Operators without parentheses, so that precedence decides. */
function expression(names: string[], depth = 2): Text {
  const leaves = [
    number,
    number,
    fc.constantFrom('$', '(MOV A,B)', '(CPI)', ...names),
    joined('0+', string(1, 2)),
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const inner = expression(names, depth - 1);
  return fc.oneof(
    fc.oneof(...leaves),
    joined(inner, oneOf('+ - *'), inner),
    joined(inner, ' ', oneOf('AND OR XOR SHL SHR'), ' ', inner),
    joined(inner, fc.constantFrom('/', ' MOD '), '(', inner, ' OR 1)'),
    joined(fc.constantFrom('-', '+', 'NOT '), inner),
    joined('(', inner, ')'),
  );
}

/**
 * `known` names have their value in pass 1, and so may decide an IF or a SET; `later` ones may not.
 * A macro's arguments are all known, except the last.
 */
function statements(known: string[], later: string[], macros: string[], maxLength: number): Text {
  const word = expression([...known, ...later]);
  const byte = fc.oneof(joined('(', word, ') AND 0FFH'), joined('-((', word, ') SHR 8)'));
  const operation = fc.oneof(
    oneOf('NOP RET XCHG RPE DAA'),
    joined('MOV ', REGISTERS, ',', REGISTERS),
    joined(oneOf('ADD CMP INR DCR'), '\t', REGISTERS),
    joined(oneOf('PUSH DAD INX'), ' ', oneOf('B D H 6')),
    joined('MVI ', REGISTERS, ' , ', byte),
    joined(oneOf('ADI CPI'), ' ', byte),
    joined(fc.constantFrom('LXI SP,', 'LDA ', 'SHLD '), word),
    joined(oneOf('JMP CNZ'), ' (', word, ') OR 0'),
    joined('DB ', listOf(fc.oneof(byte, string(0, 9)))),
    joined('DW ', listOf(word)),
    joined('DS (', expression(known), ') AND 3'),
    ...macros.map((macro) =>
      joined(`${macro} `, expression(known, 1), ',', fc.constantFrom("'V0+1'", 'B'), ',', word),
    ),
  );
  const end = fc.constantFrom('\r\n', '\n', " ; IT'S: A (COMMENT\r\n", '\r\n\r\n');
  const plain = fc.oneof(
    { weight: 4, arbitrary: joined(fc.constantFrom(' ', '\t'), operation, end) },
    { weight: 1, arbitrary: joined(fc.constantFrom(...VARIABLES), ' SET ', expression(known), end) },
  );
  const conditional = (line: Text) =>
    joined(
      ' IF (',
      expression(known),
      ') AND 1\n',
      linesOf(line, 2),
      fc.constantFrom('', ' ELSE\n'),
      linesOf(line, 2),
      ' ENDIF\n',
    );
  return linesOf(
    fc.oneof(
      { weight: 5, arbitrary: plain },
      { weight: 1, arbitrary: conditional(fc.oneof(plain, conditional(plain))) },
    ),
    maxLength,
  );
}

function macro(name: string, callees: string[]): Text {
  const body = statements([...VARIABLES, 'P1', 'P2'], ['P3', 'OWN', ...LABELS], callees, 3);
  return joined(`${name} MACRO P1,P2,P3\n`, body, 'OWN:\n', 'LOOP:\n', body, ' ENDM\n');
}

const main = statements([...VARIABLES, 'EARLY'], [...LABELS, 'LATE'], ['INNER', 'OUTER'], 4);

export const programs: Text = fc
  .tuple(
    joined(
      ...VARIABLES.map((name) => joined(`${name} SET `, number, '\n')),
      joined('EARLY EQU ', expression(VARIABLES), '\n'),
      macro('INNER', []),
      macro('OUTER', ['INNER']),
      fc.nat(0xc000).map((origin) => ` ORG ${origin}\n`),
      ...LABELS.map((label) => joined(main, label, fc.constantFrom(':\n', ': NOP\n'))),
      joined('LATE EQU ', expression(LABELS), '\n'),
      fc.constantFrom(' END\n', ' END LOOP\n'),
    ),
    fc.boolean(),
  )
  .map(([text, lowerCase]) => (lowerCase ? text.toLowerCase() : text));

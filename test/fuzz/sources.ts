// Sources for one processor in one dialect, made from the assembler's own tables.

import fc from 'fast-check';
import { assemble } from '../../src/main/assembler/assemble';
import { Includes } from '../../src/main/assembler/includes';
import { Pass } from '../../src/main/assembler/pass';
import { SymbolTable } from '../../src/main/assembler/symbols';
import type { Target } from '../../src/main/assembler/targets';
import { anyMutations, mutated } from './mutations';

const oneOf = fc.constantFrom;
const wordsOf = (text: string) => text.split(/\s+/);

const NAMES = wordsOf(
  'X Y T U X Y T .T $$X + - ++ MOMCPU MOMLINE MOMPASS ALLARGS ARGCOUNT NUL ON OFF OLD NEW CODE DATA PUSH POP',
);
const NUMBERS =
  wordsOf(`0 1 2 3 7 8 16 36 0 1 2 255 256 377 4095 65535 65536 0FFH 0FFFFH $FF 0x10 101B %101 17Q 1P 2< 1.5 1E308
  0.0 2147483648 9007199254740991 $ * 8080 8085 4004 4040 8008 8008NEW`);
const STRINGS = [
  `'A'`,
  `"A"`,
  `'AB'`,
  `''`,
  `""`,
  `"ABCDE"`,
  `"\\n\\x41\\0"`,
  `"\\{X}"`,
  `'é'`,
  `"1+"`,
  `";"`,
  'inner.inc',
  '"self.inc"',
];
const COMMENTS = ['; a note', " ; it's ! NOP", ' / a note', '* a note', ' // a note', ' ; and \\'];
const FUNCTIONS = wordsOf(
  'HI LO H L MIN OPCODE DEFINED VAL SUBSTR STRLEN CHARFROMSTR BITPOS BITCNT SQRT INT ABS TOUPPER X T',
);

function vocabularyOf({ cpu, dialect }: Target) {
  const forms = [dialect, dialect.extended ?? dialect];
  const passes = forms.map(
    (form) =>
      new Pass(
        { cpu, dialect: form, rivals: [], includes: new Includes(), file: '' },
        new SymbolTable(Infinity),
      ),
  );
  const directives = [...new Map(passes.flatMap(({ frontEnd }) => [...frontEnd.directives]))];
  const named = (isWanted) => directives.filter(([, directive]) => isWanted(directive)).map(([name]) => name);
  const isLabel = (label: string) =>
    assemble(
      {
        name: '',
        text: `${label} ${[...passes[0].instructions].find(([, { operands }]) => operands.length === 0)[0]}`,
      },
      { cpu: cpu.name, dialect: dialect.name },
    ).errors.length === 0;
  return {
    instructions: [...passes[0].instructions],
    directives: named(() => true),
    openers: named(({ body }) => body === 'opens'),
    closers: named(({ body }) => body === 'closes'),
    conditionals: named(({ isConditional }) => isConditional),
    naming: named(({ takesName }) => takesName),
    binary: forms.flatMap(({ expressions }) => [...expressions.binary.keys()]),
    prefix: forms.flatMap(({ expressions }) => [...expressions.prefix.keys()]),
    labelEnding: [':', ',', ''].find((ending) => isLabel(`X${ending}`)),
  };
}

type Vocabulary = ReturnType<typeof vocabularyOf>;

/** An instruction with operands that it takes, and the bytes that its table gives for them. */
function anyInstruction({ instructions }: Vocabulary) {
  const small = [...Array(17).keys()];
  return fc.tuple(oneOf(...instructions), fc.nat(), fc.nat()).map(([[name, instruction], ...choices]) => {
    const values = instruction.operands.map((kind, index) => {
      const allowed = small.filter((value) => !kind.problem(value, 0));
      return allowed[choices[index] % allowed.length];
    });
    return { text: ` ${name} ${values.join(',')}`, bytes: instruction.encode(values) };
  });
}

function anyOperand({ cpu }: Target, { instructions, binary, prefix }: Vocabulary) {
  return fc.letrec<{ operand: string }>((tie) => {
    const joined = (...parts) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((texts) => texts.join(''));
    const inner = tie('operand');
    const operator = (names: string[]) =>
      oneOf('+', ...names).map((name) => (/\w/.test(name) ? ` ${name} ` : name));
    return {
      operand: fc.oneof(
        { maxDepth: 3 },
        {
          weight: 12,
          arbitrary: fc.oneof(
            oneOf(...NUMBERS),
            oneOf(...NUMBERS.slice(0, 6)),
            oneOf(...NAMES),
            oneOf(...STRINGS),
          ),
        },
        oneOf(...cpu.registers.keys(), ...instructions.slice(0, 20).map(([name]) => name)),
        { weight: 4, arbitrary: joined(inner, operator(binary), inner) },
        joined(operator(prefix), inner),
        joined('(', inner, ')'),
        joined(oneOf(...FUNCTIONS), '(', fc.array(inner, { maxLength: 3 }).map(String), ')'),
        fc.oneof(
          joined('<', inner, ',', inner, '>'),
          joined(inner, ' DUP (', inner, ')'),
          joined('[', inner, ']', inner),
          joined(oneOf(...'%&@#^\\{'), inner),
          joined(inner, oneOf(...'=&!'), inner),
          joined('{', inner, '}'),
        ),
      ),
    };
  }).operand;
}

function anyLines(target: Target, vocabulary: Vocabulary) {
  const { instructions, directives, openers, closers, conditionals, naming, labelEnding } = vocabulary;
  const operand = anyOperand(target, vocabulary);
  const operands = fc.oneof(operand, operand, fc.array(operand, { maxLength: 3 }).map(String));
  const name = oneOf('X', 'Y', 'T', 'U');
  const label = fc.oneof(
    { weight: 4, arbitrary: oneOf('') },
    name.map((text) => text + labelEnding),
    oneOf(...NAMES),
  );
  const statement = (first, operations: string[], rest = operands) =>
    fc.tuple(first, oneOf(...operations), rest).map((fields) => fields.join(' '));
  const among = (names: string[], pattern: RegExp) => names.filter((each) => pattern.test(each));

  return fc.letrec<{ lines: string }>((tie) => {
    const block = (opening, closing: string[]) =>
      fc
        .tuple(opening, tie('lines'), oneOf(...closing))
        .map(([first, body, last]) => `${first}\n${body}\n ${last}`);
    const code = fc.oneof(
      { weight: 3, arbitrary: anyInstruction(vocabulary).map(({ text }) => text) },
      { weight: 3, arbitrary: statement(label, directives) },
      statement(
        label,
        instructions.map(([mnemonic]) => mnemonic),
      ),
      statement(name, ['=', ...naming]),
      statement(label, ['T', '.T', 'U', ...among(directives, /^D[BW]$|^DATA$|^DEF$/)]),
    );
    const simple = fc.oneof(
      { weight: 5, arbitrary: code },
      fc.tuple(fc.oneof(code, oneOf('')), oneOf(...COMMENTS)).map((parts) => parts.join('')),
    );
    const blocks =
      openers.length === 0
        ? []
        : [
            block(
              statement(oneOf('T', 'U'), among(openers, /MACRO/), oneOf('', 'X', 'X,Y')),
              among(closers, /^\.?ENDM/),
            ),
            block(statement(label, openers), closers),
            block(statement(oneOf(''), among(conditionals, /^\.?IF|^SWITCH/)), among(conditionals, /END/)),
          ];
    const line = fc.oneof(
      { maxDepth: 2, depthIdentifier: 'lines' },
      { weight: 8, arbitrary: simple },
      ...blocks,
    );
    return { lines: fc.array(line, { minLength: 1, maxLength: 5 }).map((lines) => lines.join('\n')) };
  }).lines;
}

export interface FuzzedSource {
  readonly bytes: Uint8Array;
  /** What it must make, if that is known. */
  readonly expected?: number[];
}

export function anySource(target: Target, mostBytes: number): fc.Arbitrary<FuzzedSource> {
  const vocabulary = vocabularyOf(target);
  const { directives, binary, labelEnding } = vocabulary;
  const plain = fc.array(anyInstruction(vocabulary), { minLength: 1, maxLength: 3 }).map((lines) => ({
    text: `X${labelEnding}${lines.map(({ text }) => text).join('\n')}\n`,
    expected: lines.flatMap(({ bytes }) => bytes),
  }));
  const wild = fc
    .tuple(oneOf('', 'X EQU 2\nY EQU 3\n'), anyLines(target, vocabulary), oneOf('', ' T 1,2\n', ' .T\n'))
    .map(([first, lines, last]) => ({ text: `${first}${lines}\n${last}`, expected: undefined }));
  const brackets = [
    ...[
      ['<', '>'],
      ['-', ''],
      ['NOT ', ''],
      ['HI(', ')'],
      ['1 DUP (', ')'],
      ['{', '}'],
      ['1+', ''],
      ['X:', ''],
    ],
    ...[
      [' IF 1\n', ' ENDIF\n'],
      [' REPT 1\n', ' ENDM\n'],
      ['T MACRO\n', ' ENDM\n'],
      [' SECTION X\n', ' ENDSECTION\n'],
    ],
    ...[
      ['X STRUCT\n', ' ENDSTRUCT\n'],
      [' .CONTEXT PUSH\n', ' .CONTEXT POP\n'],
    ],
    // These multiply until they reach the limit on lines, which takes seconds.
    ...(mostBytes > 2 ** 16
      ? [
          [' REPT 2\n', ' ENDM\n'],
          ['T MACRO\n', ' ENDM\n T\n'],
        ]
      : []),
  ] as [string, string][];
  return fc
    .tuple(
      fc.oneof(plain, wild, wild),
      anyMutations(mostBytes, [...directives, ...binary, ...NAMES], brackets),
    )
    .map(([{ text, expected }, mutations]) => ({
      bytes: mutated(text, mutations, mostBytes),
      expected: mutations.length === 0 ? expected : undefined,
    }));
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../../src/main/assembler/assemble';
import { AssemblerOperator, bytesOn, placed, programOn, tapeOf } from './assembler-operator';

const words = (text: string) => text.split(' ');
const BARE = words(
  'NOP WRM WMP WRR WPM WR0 WR1 WR2 WR3 SBM RDM RDR ADM RD0 RD1 RD2 RD3 ' +
    'CLB CLC IAC CMC CMA RAL RAR TCC DAC TCS STC DAA KBP DCL',
);
const WITH_FOUR_BITS = words('INC ADD SUB LD XCH BBL LDM');
const WITH_PAIR = words('SRC FIN JIN');
const JUMPS = words('JTZ JTN JTO JCZ JNC JCO JOC JAZ JNZ JAN');
const NO_FLAGS = [[], []];

const run = (lines: string[]) => new AssemblerOperator().assemble(lines);

function expectAgreement(lines: string[]) {
  const cross = assemble({ name: 'test.asm', text: tapeOf(lines) }, { cpu: '4004', dialect: 'intellec4' });
  expect(cross.errors).toEqual([]);
  const { object, flags } = run(lines);
  expect(flags).toEqual(NO_FLAGS);
  expect(placed(programOn(object))).toEqual(placed(cross.image));
}

test('every mnemonic has the opcode that the cross assembler gives it', () => {
  expectAgreement(
    [
      ...BARE,
      ...WITH_FOUR_BITS.map((mnemonic) => `${mnemonic} 9`),
      ...WITH_PAIR.map((mnemonic) => `${mnemonic} 5P`),
      ...JUMPS.map((mnemonic) => `${mnemonic} 77`),
      ...['JCN 6 200', 'FIM 6 165', 'ISZ 15 3', 'JUN 2748', 'JMS 1110'],
    ].map((statement) => ` ${statement}`),
  );
});

test('it agrees with the cross assembler on random programs', () => {
  const [labels, equates] = [words('A P0 LOOP Z9Z SUB'), words('Q PP X1Y')];
  const oneOf = (texts: string[]) => fc.constantFrom(...texts);
  const spaced = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(' '));
  const upTo = (max: number) => fc.nat(max).map(String);
  const term = fc.oneof(upTo(4095), oneOf([...labels, ...equates, '*']));
  const moreTerms = fc.array(fc.tuple(oneOf(['+', '-']), term), { maxLength: 2 });
  const sumFrom = (first: fc.Arbitrary<string>) =>
    fc.tuple(first, moreTerms).map((parts) => parts.flat(2).join(''));
  const pair = fc.nat(7).chain((number) => oneOf([`${number}P`, String(2 * number)]));
  const near = oneOf([...labels, '*', '*+2']);
  const statement = fc.oneof(
    oneOf(BARE),
    spaced(oneOf(WITH_FOUR_BITS), upTo(15)),
    spaced(oneOf(['LDM', 'BBL', 'JUN', 'JMS']), sumFrom(term)),
    spaced(oneOf(WITH_PAIR), pair),
    spaced(oneOf(['FIM']), pair, sumFrom(term)),
    spaced(oneOf(JUMPS), near),
    spaced(oneOf(['JCN', 'ISZ']), upTo(15), near),
    sumFrom(upTo(4095)),
  );
  const program = fc.record({
    page: fc.nat(15),
    offset: fc.nat(220),
    body: fc.array(fc.tuple(statement, oneOf(['', '', ' /A+1'])), { minLength: 12, maxLength: 12 }),
    labelled: fc.shuffledSubarray([...Array(12).keys()], { minLength: 5, maxLength: 5 }),
    values: fc.tuple(upTo(4095), sumFrom(upTo(4095)), sumFrom(upTo(4095))),
  });
  const property = fc.property(program, ({ page, offset, body, labelled, values }) => {
    const labelOf = (line: number) => (labelled.includes(line) ? `${labels[labelled.indexOf(line)]},` : '');
    expectAgreement([
      `Q = ${values[0]}`,
      ` = ${256 * page + offset}`,
      ...body.map((parts, line) => `${labelOf(line)} ${parts.join('')}`),
      // An equate can use only the names above it.
      `PP = ${values[1].replace(/PP|X1Y/g, 'Q')}`,
      `X1Y = ${values[2].replaceAll('X1Y', 'PP')}`,
    ]);
  });
  fc.assert(property, { seed: 740, numRuns: 20 });
});

test.each<[string, string[], number[]]>([
  ['data loses its high bits', [' 0', ' 4095', 'T 00+T', ' 513'], [0, 0xff, 2, 1]],
  ['data may begin with a sign or a star', [' -18', ' *+1'], [0xee, 2]],
  [
    'a pair is a digit and any letter, or an even sum',
    [' SRC 3:', ' FIN 7X', ' SRC 513-7'],
    [0x27, 0x3e, 0x2b],
  ],
  ['an odd pair changes the opcode', [' FIN 3', ' SRC 3'], [0x33, 0x24]],
  [
    'an empty operand is 0',
    [' BBL /NOTE', ' LDM .', ' FIM , 7', ' LDM (', ' LDM -1'],
    [0xc0, 0xd0, 0x20, 7, 0xd0, 0xdf],
  ],
  ['other separators are passed over', [' LDM $ !5', '\tFIM\t2,\t 9', ' ISZ 1,*'], [0xd5, 0x22, 9, 0x71, 3]],
  ['a blank ends an operand', [' LDM 1 + 2', ' IAC 5 TIMES'], [0xd1, 0xf2]],
  ['a comment needs no slash', ['; NOP', '* NOP', '5 NOP', '=9', '/ NOP', ' / NOP', ' *'], [0]],
  ['a label may stand alone', [' 7', 'ONE', 'TWO, /NOTE', ' 0+ONE+TWO'], [7, 2]],
  ['rubouts and lower case are ignored', ['\x7fAb\x7fC LxDM 1\x7f2', ' 1+AC'], [0xdc, 1]],
  ['headings are passed over', ['\x01 IAC\r\n\x02\x01$\x02 DAC'], [0xf8]],
  ['the address wraps', [' = 4095', ' 1', ' 2'], [2, 1]],
])('%s', (_, lines, bytes) => {
  const { object, flags } = run(lines);
  expect(flags).toEqual(NO_FLAGS);
  expect(bytesOn(object)).toEqual(bytes);
});

test('each of six characters is the pseudo-operator, and an origin leaves a gap', () => {
  const { object } = run(['A : 1', 'B ;2', 'C < A+B', 'D > 256', ' ?D', ' 0+C', ' = *+9', ' 0+*']);
  expect(placed(programOn(object))).toEqual([
    [256, 3],
    [266, 10],
  ]);
});

test('names differ by three characters and the sum of the rest, modulo 4', () => {
  const names = words('A AA AAA AAAA AAAB AAAC Q QA AQ A1 AAQ AA1 A1A AQA G=3A @ CLB');
  const { object, flags } = run([...names.map((name) => `${name} 0+${name}`), ' 0+AAAD', ' 0+AAAAA']);
  expect(flags).toEqual(NO_FLAGS);
  expect(bytesOn(object)).toEqual([...names.keys(), 2, 4]);
});

test('a duplicate label is flagged in pass 1, and the new value wins', () => {
  const { listing, object, flags } = run([' 0+ABC', 'ABC IAC', 'ABCD DAC']);
  expect(listing).toContain('ABCD "\x07DAC');
  expect(flags).toEqual([['2"'], []]);
  expect(bytesOn(object)).toEqual([2, 0xf2, 0xf8]);
});

test('an unknown mnemonic is flagged in both passes, and is one byte with its operand', () => {
  const unknown = words('RDP RD4 L LDA L4 CLR NOPE SLD R4M JQN');
  const { object, flags } = run(unknown.map((mnemonic) => ` ${mnemonic} 21`));
  const everyLine = unknown.map((_, address) => `${address}!`);
  expect(flags).toEqual([everyLine, everyLine]);
  expect(bytesOn(object)).toEqual(unknown.map(() => 5));
});

test('an undefined name is flagged in pass 2, and its whole operand is 0', () => {
  const { object, flags } = run([' JUN 5+NO-6', ' FIM NO+2 7', ' 9']);
  expect(flags).toEqual([[], ['0?', '2?']]);
  expect(object).toContain('2:\x02?\x07B');
  expect(bytesOn(object)).toEqual([0x40, 0, 0x20, 7, 9]);
});

test('so is an operand that is missing or malformed, and the next line is not drawn in', () => {
  const lines = [' BBL', ' 1+', ' 10H', ' 128H', ' 0FFH', ' *A', ' FIM 2', ' 9'];
  const { object, flags } = run(lines);
  expect(flags).toEqual([[], words('0? 1? 2? 3? 4? 5? 6?')]);
  expect(bytesOn(object)).toEqual([0xc0, 0, 0, 0, 0, 0, 0x22, 0, 9]);
});

test('a JCN or ISZ is flagged unless it stays in the page of the next instruction', () => {
  const at = (address: number, statement: string) => [` = ${address}`, ` ${statement}`];
  const { flags } = run([
    ...at(253, 'JAZ 0'),
    ...at(253, 'JAZ 256'),
    ...at(254, 'ISZ 1 256'),
    ...at(254, 'ISZ 1 255'),
    ...at(511, 'JCN 2 512'),
    ...at(511, 'JCN 2 511'),
    ...at(14, 'JAZ 0'),
    ...at(9, 'FIM 0 999'),
  ]);
  expect(flags).toEqual([[], ['253&', '254&', '511&']]);
});

test('an equate or an origin that needs a later name is flagged in pass 1', () => {
  expect(run(['A = B', ' = B', 'B = 5']).flags).toEqual([['0#', '0#'], []]);
});

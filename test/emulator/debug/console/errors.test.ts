import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConsoleError } from '../../../../src/main/emulator/debug/console/console';
import { atTheConsole } from './at-the-console';

test.each([
  ['\nJUMP 400', '2: error: JUMP is not a command; HELP lists them'],
  ['RUN', '1: error: RUN is not a command or a register of the 8080'],
  ['GO TILL 500', '1: error: EXECUTED, READ, WRITTEN, INPUT, OUTPUT or REACHED is missing'],
  ['GO UNTIL 500', '1: error: expected the end of the line, but found "UNTIL"'],
  ['GO TILL 100 OUTPUT', '1: error: there is no PORT 0100H'],
  ['GO TILL BR0', '1: error: BR0 has not been set'],
  ['GO\nSTEP', '2: error: the program cannot go on: the CPU has halted'],
  ['EVA 19Q', '1: error: 19Q is not a number in octal'],
  ['COUNT 100000\nEND', '1: error: 100000 is too large for 16 bits'],
  ['EVA .X', '1: error: there is no symbol .X'],
  ['DEF .X = 1\nDEF .X = 2', '2: error: .X is defined already'],
  ["EVA 'AB'", "1: error: 'AB' is not a single character"],
  ["WRITE 'AB", '1: error: a string has no closing quote'],
  ['WRITE "AB"', '1: error: a string goes between plain single quotes'],
  ['BYTE 400 = 3E, DE', '1: error: DE may be the register RDE or the number 0DE'],
  ['BYTE 401 TO 400', '1: error: the range runs backwards'],
  ['BYTE 400 TO 401 = 1, 2, 3', '1: error: there are 3 values, and the range holds 2'],
  ['CHARACTER 0', "1: error: CHARACTER is for a 4004's RAM"],
  ['CY = 2', '1: error: 2H is too large for CY'],
  ['ASSERT PC = 5 ; no', '1: error: ASSERT PC = 5 is false: the left side is 1000H and the right 05H'],
  ["ASSERT 2, 'ODD'", '1: error: ODD: ASSERT 2 is false: its value is 02H, and only bit 0 counts'],
  ['IF 0\nORIF 1/0\nEND', '2: error: division by zero'],
  ['IF 0\nWRITE (\nEND', '2: error: a value is missing'],
  ['IF 1\nELSE\nELSE', '3: error: this ELSE comes after ELSE'],
  ['\nREPEAT\nIF 1\nEND', '2: error: this REPEAT has no END'],
  ['END', '1: error: this END has no REPEAT, COUNT or IF'],
  ['IF 1\nWHILE 1', '2: error: this WHILE has no REPEAT or COUNT'],
  ['DEF MAC M', '1: error: this DEFINE MACRO has no EM'],
  ['IF 1\nDEF MAC M', '2: error: a macro cannot be defined inside a block'],
  ['DEF MAC M\n:M\nEM\n:M', '2: error: the macro M calls itself (in :M, called at test.ice:4)'],
  [':M 1,2,3,4,5,6,7,8,9,10,11', '1: error: a macro takes at most 10 arguments'],
  [`DEF MAC M\nWRITE %0%0%0\nEM\n:M ${'1'.repeat(900)}`, '2: error: the line is longer than 2000 characters'],
  [`EVA ${'('.repeat(900)}`, '1: error: parentheses nest more than 32 deep'],
  ['IF 1\n'.repeat(70), '65: error: blocks nest more than 64 deep'],
  [
    `REPEAT${`\n;${'-'.repeat(998)}`.repeat(200)}`,
    '101: error: the block or macro is longer than 100000 characters',
  ],
  [
    `DEF MAC M\n${';%0\n'.repeat(200)}EM\n:M ${'-'.repeat(999)}`,
    '203: error: the block or macro is longer than',
  ],
  ['\nINCLUDE gone.inc', '2: error: gone.inc: no such file'],
])('error %#', (script, message) => {
  expect(() => atTheConsole().run(script)).toThrow(`test.ice:${message}`);
});

test('with no program loaded, an unknown name says where labels come from', () => {
  expect(() => atTheConsole().run('EVA LOOP')).toThrow('labels are known once it is loaded');
});

test('an included file has its own lines, and cannot include itself for ever', () => {
  const { run, files } = atTheConsole();
  files['self.inc'] = '\n\nINCLUDE self.inc';
  expect(() => run('INCLUDE self.inc')).toThrow(
    'self.inc:3: error: blocks, macro calls and included files nest',
  );
});

test('the longest expression fits the stack', () => {
  expect(atTheConsole().run(`WRITE 1${'+1'.repeat(995)}`)).toEqual(['03E4H']);
});

const SAMPLES = [
  'DEF .N = #2 + 1 ; note\nWORD 400 LEN 2 = .N, -1\nBYTE 400 TO 403\nPC, A, PORT 1\nEVA NOT .N MOD 3 SYM',
  "DEF MAC M\nCOUNT %0\nSTEP OVER\nWRITE 'AT ', PC, BOOL CY\nUNTIL HALTED\nEND\nEM\n:M 3\nMAC M\nPRINT -2",
  'GO FROM .START TILL 10 TO 12 WRITTEN WHEN A > 1 OR 5 EXECUTED\nWHO 12\nBACK TILL 1 EXE\nNES\nDIS 0 LEN 4',
  "IF A = 0 THEN\nA = 'A' MASK 7\nELSE\nCHAR 1 = 2\nEND\nSEA DOU 0 TO 20 WITH MASK 1 FOR 0\nINCLUDE x\nASSERT 1",
];
const WORDS = [
  ...new Set(SAMPLES.join(' ').split(/\s+/)),
  '\n',
  ..."(),=:.#%'\0é😀",
  'FFFF',
  '0',
  '__proto__',
];

test.each([
  ['8080', 'START: INR A\n STA 12H\n JMP START'],
  ['4004', 'START: IAC\n WRM\n JUN START'],
] as const)('any script gives a result or a located error on the %s', (cpu, source) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...WORDS)), { maxLength: 3 });
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), edits, (sample, changes) => {
      const pieces = sample.split(/\b/);
      for (const [at, cut, word] of changes) pieces.splice(at % pieces.length, cut, word);
      const { console, drive, files } = atTheConsole(source, cpu);
      files.x = 'REGISTER';
      try {
        outcomes.add(drive(console.runScript({ name: 'm', text: pieces.join('') }), 100, 500));
      } catch (error) {
        expect(error).toBeInstanceOf(ConsoleError);
        expect((error as Error).message).toMatch(/^m:\d+: error: \S/);
        outcomes.add('error');
      }
    }),
    { seed: 1974, numRuns: 250 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining([true, 'error']));
});

test('blank lines and comments count in the number of a line, whatever their endings', () => {
  expect(() => atTheConsole().run(`${'\n; a note\r \r\n'.repeat(1_000)}ASSERT 0`)).toThrow(
    /^test.ice:3001: /,
  );
  expect(() => atTheConsole().run('', `;${'-'.repeat(2_000)}`)).toThrow(
    'test.ice:2: error: the line is longer',
  );
});

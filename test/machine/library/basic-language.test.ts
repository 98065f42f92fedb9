import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BasicOperator } from './basic-operator';

const basic = new BasicOperator();

describe('expressions', () => {
  const truth = (holds: boolean) => BigInt(holds);
  const OPERATORS: Record<string, (a: bigint, b: bigint) => bigint> = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    MOD: (a, b) => a % b,
    AND: (a, b) => a & b,
    OR: (a, b) => a | b,
    '=': (a, b) => truth(a === b),
    '<>': (a, b) => truth(a !== b),
    '<': (a, b) => truth(a < b),
    '>': (a, b) => truth(a > b),
    '<=': (a, b) => truth(a <= b),
    '>=': (a, b) => truth(a >= b),
  };
  const numbers = fc.oneof(
    fc.bigInt(-32767n, 32767n),
    fc.bigInt(-200n, 200n),
    fc.constantFrom(0n, 1n, -1n, 2n, -2n, 256n, 16384n, -16384n, 32767n, -32767n),
  );

  test.each(Object.entries(OPERATORS))('%s agrees with BigInt', (sign, operate) => {
    const expected = (a: bigint, b: bigint) => {
      if (b === 0n && (sign === '/' || sign === 'MOD')) return 'DIVISION BY ZERO';
      const value = operate(a, b);
      return value > 32767n || value < -32767n ? 'NUMBER TOO LARGE' : String(value);
    };
    const agrees = fc.property(numbers, numbers, (a, b) => {
      expect(basic.ask(`PRINT${a}${sign}${b}`)).toBe(expected(a, b));
    });
    const examples: [bigint, bigint][] = [
      [-32767n, -2n],
      [-32767n, 1n],
      [-16384n, 2n],
      [5n, 5n],
      [5n, 0n],
    ];
    fc.assert(agrees, { seed: 1974, numRuns: 30, examples });
  });

  test.each([
    ['1-2*3+4', '-1'],
    ['100/10/5', '2'],
    ['-(2+3)*+4', '-20'],
    ['1 OR 0 AND 0', '1'],
    ['1+1=2 AND NOT 3<2', '1'],
    ['ABS(-7);SGN(-7);SGN(0);SGN(300)', '7-101'],
    ['1,22,,"A:B";TAB(28);CHR$(65);TAB(2);0', '1       22              A:B A0'],
    ['PEEK(14336)', '195'],
    ['INP(255)', '255'],
  ])('PRINT %s', (text, printed) => {
    expect(basic.ask(`PRINT ${text}`)).toBe(printed);
  });

  test('RND(6) throws each face about as often, and nothing else', () => {
    const counts = basic.run(
      'DIM C(6):FOR I=1 TO 600:R=RND(6):C(R)=C(R)+1:NEXT',
      'FOR I=0 TO 6:PRINT C(I):NEXT',
    );
    const [zeros, ...faces] = counts.split('\n').map(Number);
    expect(zeros).toBe(0);
    expect(faces.filter((count) => count > 65 && count < 135)).toHaveLength(6);
  });
});

test.each([
  ['LET, with or without the word', ['LET A=2:Z=A*3:PRINT A;Z;M'], '260'],
  ['no blanks are needed', ['FORI=1TO3:IFI<>2THENPRINTI;', 'NEXTI'], '13'],
  ['REM hides the rest of its line', ['REM "PRINT:PRINT 1', 'PRINT 2:END:PRINT 3'], '2'],
  ['a false IF passes over the line', ['IF 0 THEN PRINT 1:PRINT 2', 'IF 5 THEN 40', 'END', 'PRINT 4'], '4'],
  ['IF with GOTO, and a computed GOTO', ['IF 1 GOTO 30', 'PRINT 2:END', 'GOTO 4*5'], '2'],
  ['FOR with STEP', ['FOR I=9 TO -3 STEP -4:PRINT I;" ";:NEXT I:PRINT I'], '9 5 1 -3 -7'],
  ['nested loops', ['FOR I=1 TO 2:FOR J=I TO 2', 'PRINT I;J;" ";:NEXT:NEXT'], '11 12 22 '],
  ['a loop that never runs', ['FOR I=1 TO 0', 'FOR J=1 TO 2:PRINT "NEXT":NEXT', 'NEXT I:PRINT I'], '1'],
  ['a loop up to the largest number', ['FOR I=32766 TO 32767:PRINT I:NEXT'], '32766\n32767'],
  ['NEXT of an outer loop', ['FOR I=1 TO 2:FOR J=5 TO 9:PRINT I;J;:NEXT I'], '1525'],
  ['jumping out of a loop', ['FOR I=1 TO 5:N=N+1:IF N<1000 THEN 10', 'PRINT N'], '1000'],
  [
    'a subroutine that calls itself',
    ['N=7:F=1:GOSUB 20:PRINT F:END', 'IF N THEN F=F*N:N=N-1:GOSUB 20', 'RETURN'],
    '5040',
  ],
  ['RETURN from a loop', ['FOR I=1 TO 2:GOSUB 20:NEXT:END', 'FOR J=7 TO 9:PRINT I;J;:RETURN'], '1727'],
  ['arrays', ['DIM A(2),B(0):A=5:A(2)=-1:B(0)=2:PRINT A;A(0);A(B(0))'], '50-1'],
  ['POKE', ['POKE 16,7:POKE 14080,9:PRINT PEEK(16);PEEK(14080)'], '79'],
  ['a long line is carried over', ['FOR I=1 TO 74:PRINT "*";:NEXT'], `${'*'.repeat(72)}\n**`],
])('%s', (_, lines, printed) => {
  expect(basic.run(...lines)).toBe(printed);
});

test('OUT lights the lamps', () => {
  basic.ask('OUT 255,165');
  expect(basic.lamps().register).toBe(165);
});

test('INPUT asks until it has a whole number for each variable', () => {
  basic.enter('DIM A(1):INPUT "GO";B,A(B),C:PRINT B+A(1)+C');
  expect(basic.type('RUN\r1\r\r1.5\r40000\r -20, 300 4\r').split('\r\n')).toEqual([
    'RUN',
    'GO? 1',
    '? ',
    'A WHOLE NUMBER? 1.5',
    'A WHOLE NUMBER? 40000',
    'A WHOLE NUMBER?  -20, 300 4',
    'EXTRA IGNORED',
    '281',
    '>',
  ]);
});

test.each([
  ['PRONT 1', 'SYNTAX ERROR'],
  ['A=1 2', 'SYNTAX ERROR'],
  ['THEN', 'SYNTAX ERROR'],
  ['A=(1', 'MISSING )'],
  ['PRINT "', 'MISSING "'],
  ['A=32768', 'NUMBER TOO LARGE'],
  ['A=65537', 'NUMBER TOO LARGE'],
  ['A=RND(0)', 'VALUE OUT OF RANGE'],
  ['OUT 255,256', 'VALUE OUT OF RANGE'],
  ['PRINT TAB(72)', 'VALUE OUT OF RANGE'],
  ['GOTO 15', 'NO SUCH LINE'],
  ['FOR I=1 TO 2:RETURN', 'RETURN WITHOUT GOSUB'],
  ['FOR I=1 TO 2:NEXT J', 'NEXT WITHOUT FOR'],
  ['NEXT', 'NEXT WITHOUT FOR'],
  ['FOR I=2 TO 1', 'FOR WITHOUT NEXT'],
  ['A(1)=0', 'ARRAY WITHOUT DIM'],
  ['DIM A(1),A(1)', 'SECOND DIM'],
  ['DIM A(3):A(4)=0', 'BAD SUBSCRIPT'],
  ['DIM A(3):A(-1)=0', 'BAD SUBSCRIPT'],
  ['DIM A(-1)', 'BAD SUBSCRIPT'],
  ['DIM A(9000)', 'OUT OF MEMORY'],
  ['DIM A(32767)', 'OUT OF MEMORY'],
  ['GOSUB 20', 'OUT OF MEMORY'],
  ['POKE 3,1', 'ADDRESS IN USE'],
  ['POKE 256,1', 'ADDRESS IN USE'],
  ['POKE 14079,1', 'ADDRESS IN USE'],
  ['STOP', 'STOP'],
])('%s stops with %s', (line, error) => {
  expect(basic.run('REM', line, 'REM')).toBe(`${error} IN 20`);
});

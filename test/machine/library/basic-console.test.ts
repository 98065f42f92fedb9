import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { imageOn } from '../assembler/assembler-operator';
import { BasicOperator } from './basic-operator';
import { LibraryOperator, SIGN_ON, tapeText } from './library-operator';

describe('editing', () => {
  test('lines are inserted, replaced and deleted as in a sorted table', () => {
    const numbers = fc.constantFrom(1, 10, 255, 256, 266, 32767);
    const texts = fc.constantFrom('', ' END', 'PRINT "TO";A<=B', '  REM IF ONLY');
    const basic = new BasicOperator();
    const agrees = fc.property(fc.array(fc.tuple(numbers, texts), { minLength: 8 }), (edits) => {
      basic.ask('NEW');
      for (const [number, text] of edits) basic.ask(`${number}${text}`);
      const kept = [...new Map(edits)].filter(([, text]) => text !== '').sort(([a], [b]) => a - b);
      expect(basic.ask('LIST')).toBe(kept.map((line) => line.join('')).join('\n'));
    });
    fc.assert(agrees, { seed: 1974, numRuns: 8 });
  });

  test('LIST takes a line or a range', () => {
    const basic = new BasicOperator().enter('A', 'B', 'C');
    const listings = ['20', '15', '20,', ',20', '15,25'].map((range) => basic.ask(`LIST ${range}`));
    expect(listings).toEqual(['20 B', '', '20 B\n30 C', '10 A\n20 B', '20 B']);
  });

  test('RUBOUT drops a character, BREAK the line, and the bell refuses a 73rd', () => {
    const basic = new BasicOperator();
    expect(basic.type('\x7fprint 123\x7f\x7f5\r')).toBe('PRINT 123__5\r\n15\r\n>');
    basic.type('10 END');
    basic.pressBreak();
    expect(basic.settle()).toBe('\r\n>');
    expect(basic.ask('LIST')).toBe('');
    expect(basic.type('1'.padEnd(74, 'A')).slice(-3)).toBe('A\x07\x07');
  });

  test('a slip loses nothing', () => {
    const basic = new BasicOperator().enter('END');
    const answers = ['NEW YORK', '0 END', '32768 END', 'LOAD', 'LIST'].map((line) => basic.ask(line));
    expect(answers).toEqual(['SYNTAX ERROR', 'BAD LINE NUMBER', 'BAD LINE NUMBER', 'NO TAPE', '10 END']);
  });
});

describe('while a program runs', () => {
  test('BREAK stops it, and its variables can be looked at', () => {
    const basic = new BasicOperator().enter('A=7', 'GOTO 20');
    basic.startTyping('RUN\r');
    basic.runFor(2);
    basic.pressBreak();
    expect(basic.settle()).toBe('BREAK IN 20\r\n>');
    expect(basic.ask('PRINT A')).toBe('7');
  });

  test('BREAK stops an INPUT', () => {
    const basic = new BasicOperator().enter('INPUT A');
    basic.type('RUN\r');
    basic.pressBreak();
    expect(basic.settle()).toBe('\r\nBREAK IN 10\r\n>');
  });

  test('keys typed ahead are kept', () => {
    const basic = new BasicOperator().enter('FOR I=1 TO 3000:NEXT', 'INPUT A:PRINT 2*A');
    basic.type('RUN');
    basic.perform({ type: 'type', terminal: 'teletype', text: '\r21\rPRINT A\r' });
    expect(basic.settle()).toBe('\r\n? 21\r\n42\r\n>PRINT A\r\n21\r\n>');
  });
});

describe('tapes', () => {
  const LEADER = '\0'.repeat(60);
  const LONGEST = '20PRINT"'.padEnd(71, '-') + '"';

  test('what SAVE punches on the teletype, LOAD reads there', () => {
    const basic = new BasicOperator();
    basic.loadTape(`10 REM FOR\n${LONGEST}`);
    basic.type('BYE\rG103\r');
    expect(basic.type('SAVE\r')).toBe('SAVE\r\nSTART THE PUNCH, THEN TYPE A KEY\r\n');
    basic.setPunch(true);
    basic.type(' ');
    basic.setPunch(false);
    const tape = basic.tearOffTape();
    expect(tape).toBe(`${LEADER}10 REM FOR\r\n${LONGEST}\r\n\x1a${LEADER}>`);
    basic.ask('5 REM OLD');
    basic.mountTape(tape);
    expect(basic.ask('LOAD')).toBe('');
    expect(basic.ask('LIST')).toBe(`10 REM FOR\n${LONGEST}`);
  });

  test('LOAD takes parity, rubouts, lower case and empty lines, and stops at Control-Z', () => {
    const basic = new BasicOperator();
    const frames = Buffer.from('\0\0\n\n 20 e\x7fnd\r10 a=1\x1a30 B=2\r').map((frame) => frame | 0x80);
    expect(basic.loadTape(frames)).toBe('');
    expect(basic.ask('LIST')).toBe('10 A=1\n20 END');
  });

  test('a tape that is not BASIC leaves the program alone', () => {
    const basic = new BasicOperator().enter('END');
    expect(basic.loadTape(tapeText('hello'))).toBe('BAD LINE NUMBER');
    expect(basic.loadTape(`${LONGEST};\r`)).toBe('LINE TOO LONG IN 20');
    expect(basic.ask('LIST')).toBe('10 END');
  });

  test('in batch it takes its commands from the reader', () => {
    const operator = new LibraryOperator('basic');
    operator.mountTape('G100\r10 PRINT 6*7\r\nRUN\r\nBYE\r', 'fast');
    expect(operator.type('AR=P\rAC=B\r')).toContain(`>RUN\r\n42\r\n>BYE\r\n${SIGN_ON}`);
  });
});

describe('memory', () => {
  test('a program may fill 8K, and can then still be run and cut down', () => {
    const basic = new BasicOperator();
    const free = Number(basic.ask('PRINT FREE'));
    basic.type('BYE\r');
    basic.perform({ type: 'fitRam', kilobytes: 8 });
    basic.press('RESET');
    basic.settle();
    basic.type('AR=P\rG100\r\r');
    expect(Number(basic.ask('PRINT FREE'))).toBe(free - (0x36bf - 0x1fbf));
    const lines = Array.from({ length: 80 }, (_, index) => `${index + 1} N=N+1:REM ${'-'.repeat(55)}\r`);
    const refused = Number(/^OUT OF MEMORY IN (\d+)$/.exec(basic.loadTape(lines.join('')))?.[1]);
    expect(refused).toBeGreaterThan(45);
    expect(['1', 'RUN', 'PRINT N'].map((line) => basic.ask(line))).toEqual(['', '', `${refused - 2}`]);
  });

  test('the deepest expressions leave the last array whole', () => {
    const basic = new BasicOperator();
    const last = Number(basic.ask('N=FREE/2-2:DIM A(N):PRINT N'));
    expect(Number(basic.ask('PRINT FREE'))).toBeLessThan(16);
    for (const opening of ['(', 'A(', '1+(', '-', '1=1+1*(']) {
      expect(basic.ask('B='.padEnd(72, opening))).toMatch(/^(SYNTAX ERROR|MISSING \))$/);
    }
    expect(basic.ask(`B=0:N=${last}:B=A(N) OR A(N-1) OR A(N-2) OR A(N-3):PRINT B`)).toBe('0');
  });

  test('no jumble of words harms the interpreter or the program', () => {
    const words = [
      ...'LET PRINT INPUT IF GOTO GOSUB RETURN FOR NEXT REM DIM POKE END RUN LIST THEN TO STEP'.split(' '),
      ...'ABS( RND( PEEK( FREE NOT AND MOD TAB( CHR$( A( A I= 0 1 10 300 32767 ( ) , ; : " = < - * /'.split(
        ' ',
      ),
      ...['FOR I=1 TO 3:', 'DIM A(9):', 'GOSUB 10:', 'NEXT:', 'POKE 400,'],
    ];
    const basic = new BasicOperator().enter('FOR J=1 TO 2:RETURN');
    const [{ address, bytes }] = imageOn(tapeText('basic')).segments;
    // The last bytes of the code's segment are variables.
    const codeBytes = bytes.length - 4;
    const before = basic.peek(address, codeBytes);
    for (const jumble of fc.sample(fc.array(fc.constantFrom(...words)), { seed: 1974, numRuns: 200 })) {
      basic.startTyping(`:${jumble.join('').slice(0, 70)}\r`);
      basic.runUntil(() => basic.bench.teletype.keyboard.keysWaiting === 0);
      basic.runFor(1);
      basic.pressBreak();
      expect(basic.settle()).toMatch(/>$/);
    }
    const changed = basic.peek(address, codeBytes).filter((byte, index) => byte !== before[index]);
    // Only the five figures of the last number printed are kept among the code.
    expect(changed.length).toBeLessThanOrEqual(5);
    expect(basic.ask('LIST')).toBe('10 FOR J=1 TO 2:RETURN');
  });
});

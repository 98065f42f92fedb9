// After the examples of the Multi-ICE Operating Instructions, chapter 4.

import { describe, expect, test } from 'vitest';
import { atTheConsole } from './at-the-console';

const CALLS = ' ORG 400H\nSTART: CALL SLOW\n MVI A,1\n HLT\nSLOW: JMP SLOW\nTWICE: ADD A\n RET';

describe('loops and choices', () => {
  test('a COUNT is decimal, and is worked out once', () => {
    const { run } = atTheConsole();
    expect(run('DEFINE .N = 2', 'COUNT .N + 10', '.N = .N + 1', 'ENDC', '.N')).toEqual(['.N=000EH']);
  });

  test('WHILE and UNTIL are tested where they stand, and leave only their own loop', () => {
    const script = [
      'DEF .N = 1',
      'COUNT 2',
      'COUNT 5',
      '.N = .N + 1',
      'WHILE .N < 4',
      'WRITE .N',
      'END',
      "WRITE '-'",
      'END',
    ];
    expect(atTheConsole().run(...script)).toEqual(['02H', '03H', '-', '-']);
    expect(atTheConsole().run('REPEAT', "WRITE 'ONCE'", 'IF 1', 'UNTIL 1', 'END', 'WRITE 2', 'ENDR')).toEqual(
      ['ONCE'],
    );
  });

  test.each([0, 1, 2, 3])('the first true branch is taken, with PC at %i', (pc) => {
    const script = [
      'IF PC < 1 THEN',
      'WRITE 0',
      'ORIF PC < 2',
      'WRITE 1',
      'ORIF PC < 3',
      'WRITE 2',
      'ELSE',
      'WRITE 3',
      'ENDIF',
    ];
    expect(atTheConsole().run(`PC = ${pc}`, ...script)).toEqual([`0${pc}H`]);
  });

  test('a loop steps past a routine by returning from it', () => {
    const skip = ['IF PC = .SLOW', 'PC = WORD SP', 'SP = SP + 2', 'ENDIF'];
    const script = [
      'TRACE = INSTRUCTIONS',
      'REPEAT',
      ...skip,
      'STEP COUNT 1',
      'PRINT -1',
      'UNTIL HALTED',
      'ENDR',
    ];
    expect(atTheConsole(CALLS).run(...script)).toEqual([
      '0400 CD 06 04  CALL SLOW           00FF-W-04 00FE-W-03',
      '0403 3E 01     MVI A,01H',
      '0405 76        HLT',
    ]);
  });

  test('EXIT ends everything', () => {
    expect(atTheConsole().run('WRITE 1', 'REPEAT', 'EXIT', 'END', 'WRITE 2')).toEqual(['01H']);
  });
});

describe('macros', () => {
  test('arguments are text, may be part of a word, and may be null or quoted', () => {
    const { run } = atTheConsole();
    run('DEF MAC PUT', '%0TE 40%1 = %2', '%3', '%4', 'EM');
    expect(
      run(":PUT BY, 1, '5, 6', WRITE 'A,B' 1, 'WRITE ''IT''''S''' ; five", ':put BY,0,4', 'BYTE 400 LEN 3'),
    ).toEqual(['A,B01H', "IT'S", '0400H=04H 05H 06H']);
  });

  test('macros that push, call and pop', () => {
    const { run } = atTheConsole(CALLS);
    run(
      'DEF MAC PUSH',
      'SP = SP - 2T',
      'WORD SP = %0',
      'EM',
      'DEF MAC POP',
      '%0 = WORD SP',
      'SP = SP + 2T',
      'EM',
    );
    run('DEF MAC CALL', ':PUSH PC', 'GO FROM %0', 'EM', 'RBC = 1234', 'A = 4');
    run(':PUSH RBC', ':CALL .TWICE TILL .TWICE + 1 EXECUTED', ':POP RDE');
    expect(run('PC, A, DE, SP')).toEqual(['PC=0400H A=08H DE=1234H SP=0100H']);
  });

  test('a SUFFIX ends with its macro or block, even after an error', () => {
    const { run } = atTheConsole();
    run('SUFFIX = T', 'DEF MAC HEX', 'SUFFIX = H', 'WRITE 10 / %0', 'EM');
    expect(run(':HEX 1', 'WRITE 10', 'COUNT 1', 'SUF = Y', 'END', 'WRITE 10')).toEqual(['10H', '0AH', '0AH']);
    expect(() => run(':HEX 0')).toThrow('division by zero');
    expect(run('SUFFIX')).toEqual(['SUFFIX=T']);
  });

  test('the table is listed, shown and removed, and INCLUDE fills it', () => {
    const { run, files } = atTheConsole();
    files['lib.inc'] = 'DEF MAC ONE\r\n  WRITE 1\r\nEM\r\nDEF MAC NULL\r\nEM\r\nDEF MAC ?2\r\nEM';
    expect(run('INCLUDE lib.inc', 'REM MAC NULL', 'DIR MAC', 'MAC ONE', 'REMOVE MACRO', 'DIR MAC')).toEqual([
      'ONE',
      '?2',
      'DEFINE MACRO ONE',
      '  WRITE 1',
      'EM',
    ]);
  });
});

describe('typed lines', () => {
  test('the prompt shows the open blocks, and a bad line can be typed again', () => {
    const { console, enter } = atTheConsole();
    const prompts = ['COUNT 2', 'IF 1', 'WRITE 7', 'END'].map((line) => (enter(line), console.prompt));
    expect(prompts).toEqual(['.*', '..*', '..*', '.*']);
    expect(() => enter('WRITE (')).toThrow('console:5: error: a value is missing');
    expect(enter('END')).toEqual(['07H', '07H']);
    enter('DEFINE MACRO M');
    expect(console.isBlockOpen).toBe(true);
    console.cancelBlock();
    expect([console.prompt, enter('DIR MAC')]).toEqual(['*', []]);
  });

  test.each(['REPEAT\nEND', 'GO', 'SEARCH 0 TO FFFF FOR 1'])('%j can be abandoned', (endless) => {
    const { console, run, drive, debug } = atTheConsole(CALLS);
    run('DEF MAC M', 'SUFFIX = H', endless, 'EM', 'SUFFIX = T');
    for (let again = 0; again < 2; again++) expect(drive(console.enter(':M'), 100)).toBe(false);
    expect(debug.stop).not.toBeNull();
    expect(run('SUFFIX')).toEqual(['SUFFIX=T']);
  });
});

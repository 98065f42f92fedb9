import { describe, expect, test } from 'vitest';
import { atTheConsole } from './at-the-console';

const SUMS = `      ORG 400H
START: LXI SP,800H
      MVI B,3
      XRA A
LOOP: CALL ADDB
      DCR B
      JNZ LOOP
      OUT 0FFH
      IN 1
DONE: HLT
ADDB: ADD B
      STA TOTAL
      RET
TOTAL EQU 500H`;

test('a program is keyed in, run to a write, and taken back to before it', () => {
  expect(
    atTheConsole().run(
      'BYTE 400H = 3EH, 01H, 32H, 00H, 05H, 76H',
      'GO FROM 400H TILL 500H WRITTEN',
      "WRITE 'STORED ', BYTE 500H",
      'BACK TILL 500H WRITTEN',
      'ASSERT BYTE 500H = 0',
    ),
  ).toEqual([
    'EMULATION TERMINATED, PC=0405H: 0500H WRITTEN',
    'STORED 01H',
    'WENT BACK, PC=0402H: 0500H WRITTEN',
  ]);
});

describe('showing and setting', () => {
  test('memory, by lists, strings and ranges that are filled', () => {
    const { run } = atTheConsole();
    run("BYTE 400 = 'A;', -1", 'BYTE 403 TO 407 = 1, 2', 'WORD 408 LENGTH 2 = 1234');
    expect(run('BYT 400 LEN 0C', 'WORD 408 TO 40B', 'PC, RHL, BYTE 400, WORD 400')).toEqual([
      '0400H=41H 3BH FFH 01H 02H 01H 02H 01H 34H 12H 34H 12H',
      '0408H=1234H 1234H',
      expect.stringMatching(/^PC=1000H RHL=....H 0400H=41H 0400H=3B41H$/),
    ]);
    expect(run('BYTE 400 LENGTH 11')[1]).toBe('0410H=00H');
  });

  test('a store that cannot be done changes nothing', () => {
    const { run } = atTheConsole();
    expect(() => run('BYTE 400 = 1, 100')).toThrow('100H is too large for a BYTE');
    expect(() => run('BYTE 400 TO FFFF = 1')).toThrow('there is no RAM at');
    expect(run('BYTE 400')).toEqual(['0400H=00H']);
  });

  test("registers, by the manual's names and the processor's", () => {
    const { run } = atTheConsole();
    run('PSW = 1200', 'RBC = 3456', 'DE = 789A', 'H = 0BC', 'RL = RB', 'ACY = TRUE', 'SP = 800', 'INTE = 0');
    expect(run('REGISTERS', 'FLAG')).toEqual([
      'PC=1000H SP=0800H A=12H F=12H B=34H C=56H D=78H E=9AH H=BCH L=34H',
      'S=0 Z=0 AC=1 P=0 CY=0 INTE=0',
      'S=0 Z=0 AC=1 P=0 CY=0 INTE=0',
    ]);
  });

  test('a port', () => {
    const { run, bench } = atTheConsole();
    expect(run('PORT FF = 5A', 'PORT 1')).toEqual([
      `01H=${bench.machines.mod80.processor.peekPort(1).toString(16).toUpperCase().padStart(2, '0')}H`,
    ]);
    expect(bench.machines.mod80.io.lampLatch).toBe(0x5a);
  });

  test('BASE and SUFFIX', () => {
    const { run } = atTheConsole();
    run('SUFFIX = T', 'BYTE 1024 = 15');
    expect(
      run('BASE = T', "WRITE BYTE 1K ' LEFT, ', BOOL 1, ', ' 'A' + 1", 'BAS = Q', 'BYTE 1K', 'BASE', 'SUF'),
    ).toEqual(['15 LEFT, TRUE, 66', '0400H=017Q', 'BASE=Q', 'SUFFIX=T']);
  });

  test('symbols', () => {
    const { run } = atTheConsole(SUMS);
    expect(run('DEF .N = .TOTAL', '.N = .N + 2', '.N', 'EVA 505 SYM', 'EVA #5 SYM', 'EVA 3 SYM')).toEqual([
      '.N=0502H',
      '.N+0003H',
      '.LOOP',
      '0003H',
    ]);
    expect(run('SYMBOLS')).toContain('.N=0502H');
    expect(run('REMOVE .N', 'SYMBOLS')).toEqual([
      '.ADDB=0412H',
      '.DONE=0411H',
      '.LOOP=0406H',
      '.START=0400H',
      '.TOTAL=0500H',
    ]);
  });

  test('a disassembly', () => {
    expect(atTheConsole(SUMS).run('DIS .ADDB LENGTH 4')).toEqual([
      '.ADDB',
      '0412 80        ADD B',
      '0413 32 00 05  STA TOTAL',
    ]);
  });

  test.each([
    ['100 TO 109 FOR 0', '0100H=00H 0106H=00H'],
    ['DOUBLE 100 TO 109 FOR 1100', '0100H=1100H 0106H=1100H'],
    ['DOU 100 TO 108 FOR FF02', '0108H=FF02H'],
    ['100 TO 109 WITH MASK 0F FOR F2', '0102H=22H 0108H=02H'],
    ['DOU 100 TO 109 WITH MASK F0F0 FOR 1100', '0100H=1100H 0106H=1100H'],
    ['DOU 100 TO 109 WITH MASK 1 FOR F', '0101H=2211H 0103H=4433H 0105H=0055H 0107H=0211H 0109H=FFFFH'],
  ])("the manual's SEARCH %s", (rest, found) => {
    const memory = 'BYTE 100 = 0, 11, 22, 33, 44, 55, 0, 11, 2, FF, FF';
    expect(atTheConsole().run(memory, `SEA ${rest}`).join(' ')).toBe(found);
  });

  test('HELP', () => {
    const { run } = atTheConsole();
    expect(run('HELP').length).toBeGreaterThan(30);
    expect(run('HELP EVA')).toEqual([expect.stringMatching(/^EVALUATE value/)]);
  });
});

describe('running', () => {
  test.each([
    ['GO', 'DONE', 1, ': THE CPU HAS HALTED'],
    ['GO TILL LOCATION .ADDB EXECUTED', 'ADDB', 1, ': 0412H EXECUTED'],
    ['GO TILL #11 REACHED', 'ADDB', 0, ': 0412H REACHED'],
    ['GO TILL 7F0 TO 7FF READ', 'LOOP', 3, ': 07F0H TO 07FFH READ'],
    ['GO TILL 1 INPUT OR FF OUTPUT', 'DONE', -2, ': 00FFH OUTPUT'],
    ['GO TILL PORT 0 LENGTH 2 INP', 'DONE', 0, ': 0000H TO 0001H INPUT'],
    ['BR1 = 600 WRI OR .TOTAL WRI\nGO TILL BR1', 'ADDB', 4, ': 0500H WRITTEN'],
    ['STEP COUNT 10', 'ADDB', 0, ')'],
    ['STEP OVER COUNT 4', 'LOOP', 3, ')'],
    ['STEP TILL B = 2', 'LOOP', 4, ')'],
    ['STEP COUNT 5\nSTEP OUT', 'LOOP', 3, ')'],
    ['STEP LINE FROM .LOOP', 'ADDB', 0, ')'],
    ['GO\nBACK COUNT 2', 'DONE', -2, ')'],
    ['STEP\nBACK COUNT 2', 'START', 0, ': HISTORY BEGINS HERE'],
  ])('%s', (script, label, offset, ending) => {
    const { run, at, debug } = atTheConsole(SUMS);
    debug.timeline.forget();
    expect(run(script).at(-1)!.slice(-ending.length)).toBe(ending);
    expect(debug.processor.pc).toBe(at(label) + offset);
  });

  test('conditions, counts and questions about the past', () => {
    const { run } = atTheConsole(SUMS);
    run('GO TILL .TOTAL WRITTEN WHEN A > 4 AND B = 1 OR 600 READ', 'ASSERT BYTE .TOTAL = 6');
    expect(run('NESTING', 'PRINT -2', 'WHO .TOTAL')).toEqual([
      '0406H (.LOOP) CALL ADDB',
      '0412 80        ADD B',
      '0413 32 00 05  STA TOTAL           0500-W-06',
      '0500H=06H WRITTEN 13 STATES AGO BY 0413H (.ADDB+1) STA TOTAL, test.asm:12',
    ]);
    run('BACK COUNT 2 TILL .TOTAL WRITTEN', 'ASSERT BYTE .TOTAL = 3 AND A = 5');
    expect(run('BYTE 600 = 7', 'STEP', 'WHO 600', 'WHO 601').slice(1)).toEqual([
      '0600H=07H WRITTEN 13 STATES AGO BY THE OPERATOR',
      'NO INSTRUCTION HAS WRITTEN 0601H SINCE HISTORY BEGAN',
    ]);
    expect(run('BACK COUNT 2', 'BYTE 600').at(-1)).toBe('0600H=00H');
  });

  test('FROM keeps the stack, and finds one if there is none', () => {
    const { run } = atTheConsole(SUMS);
    expect(run('SP = 700', 'STEP FROM .ADDB', 'SP').at(-1)).toBe('SP=0700H');
    expect(run('SP = 0', 'STEP FROM .ADDB', 'SP').at(-1)).toBe('SP=0100H');
  });

  test('LOAD brings symbols, lines and a start address, beside those of earlier sources', () => {
    const { run, files } = atTheConsole();
    files['sums.asm'] = `${SUMS}\n END START`;
    files['my table.asm'] = ' ORG 600H\nTABLE: DB 9';
    run('LOAD sums.asm ; the program', "LOAD 'my table.asm'", 'GO TILL #10 REACHED');
    expect(run('BYTE .TOTAL, BYTE .TABLE')).toEqual(['0500H=06H 0600H=09H']);
  });

  test('a 4004', () => {
    const { run } = atTheConsole('START: FIM P0,12H\n SRC P0\n LDM 7\n WRM\nIDLE: JUN IDLE', '4004');
    expect(run('GO FROM .START TILL 12 WRITTEN', 'CHAR 11 LEN 2', 'BYTE 0 TO 1', 'P0, R1, RA')).toEqual([
      'EMULATION TERMINATED, PC=0005H (.IDLE): 0012H WRITTEN',
      '0011H=0H 7H',
      '.START',
      '0000H=20H 12H',
      'P0=12H R1=2H RA=7H',
    ]);
    run('BACK TILL 12 WRITTEN', 'ASSERT CHARACTER 12 = 0', 'A = 9', 'CHARACTER 13 = 4', 'STEP');
    expect(run('SEARCH CHARACTER 0 TO 3F WITH MASK 8 FOR 8', 'CHAR 13')).toEqual(['0012H=9H', '0013H=4H']);
    expect(() => run('BYTE 1000')).toThrow('there is no BYTE 1000H: the last is 0FFFH');
    expect(() => run('EVA HL')).toThrow('register of the 4004');
  });
});

import { describe, expect, test } from 'vitest';
import { compileCondition, evaluate } from '../../../../src/main/emulator/debug/console/expression';
import { InputError } from '../../../../src/main/formats/input-error';
import { atTheConsole } from './at-the-console';

describe("the cases of the manual's chapter 3", () => {
  const { run } = atTheConsole();
  run('DEFINE .AA = 2000', 'DEFINE .BB = FFFF', 'BYTE 1000 = 3E', 'BYTE 2000 = 23', 'SUFFIX = T');

  test.each([
    ['10', "1010Y 12Q 10T AH ''"],
    ['BYTE .AA', "100011Y 43Q 35T 23H '#'"],
    ['.AA OR PC', "11000000000000Y 30000Q 12288T 3000H '0'"],
    ['10 + (BYTE .AA)', "101101Y 55Q 45T 2DH '-'"],
    ['4142H', "100000101000010Y 40502Q 16706T 4142H 'AB'"],
  ])('EVA %s', (text, shown) => expect(run(`EVA ${text}`)).toEqual([shown]));

  test.each([
    ['11110011Y + 363Q + 363O + 243T + 00F3H', 5 * 243],
    ['4K', 4096],
    ["'A'", 0x41],
    ["''''", 0x27],
    ['65535 + 1', 0],
    ['0 - 1', 0xffff],
    ['-2', 0xfffe],
    ['NOT PC', 0xefff],
    ['.AA > 10', 0xffff],
    ['10 + .AA - PC', 0x100a],
    ['10 * .AA - PC', 0x3000],
    ['.BB * .BB', 1],
    ['PC = .AA OR .BB', 0xffff],
    ['2 + 3 * 4', 14],
    ['1 OR 2 AND 3', 3],
    ['.BB OR PC = .AA AND AFAFH XOR .AA MOD 277', 0xff60],
    ['2 XOR 32 MASK 41 MOD 33', 2],
    ['2 * 3 + 5 / 3 / 4 + 7', 13],
    ['.BB / (.AA MASK AFAFH)', 7],
    ['10 * (44 + (17 * 15 - 6) / 7)', 790],
    ['-10 + 22', 12],
    ['BYTE .AA OR .BB', 0xffff],
    ['NOT .BB AND AFAFH', 0],
    ['BYTE .AA - 1000H', 0x3e],
    ['NOT .BB /23', 0xf4de],
    ['10 * -2', 0xffec],
    ['.AA AND NOT .BB', 0],
    ['NOT BYTE .AA', 0xffdc],
    ['- (BYTE .AA)', 0xffdd],
    ['- (-5)', 5],
    ['(1 <> 2) AND (1 <= 1) AND (2 >= 1) AND (1 < .BB)', 0xffff],
  ])('%s is %i', (text, value) => expect(run(`EVA ${text}`)[0]).toContain(` ${value}T `));

  test.each(['10 + BYTE .AA', '.AA MASK NOT .BB', 'BYTE NOT .AA', '- BYTE .AA', 'BYTE BYTE 1000H', '-- 5'])(
    '%s needs parentheses',
    (text) => expect(() => run(`EVA ${text}`)).toThrow('need parentheses'),
  );

  test('a condition is its bit 0', () => {
    expect(run('BOOL 3', 'BOOL 2', 'BOOL PC > 1000H')).toEqual(['TRUE', 'FALSE', 'FALSE']);
  });
});

describe('for the workbench', () => {
  const source = ' ORG 400H\nSTART: MVI B,5\n\nLOOP: DCR B\n JNZ LOOP\nEACH: HLT';

  test('a value may use symbols, with or without the dot, lines and registers', () => {
    const { target } = atTheConsole(source).debug;
    const values = ['.loop + 10', 'loop', '#3', '..test#5', 'PC', 'F', '0A', 'HALTED'];
    expect(values.map((text) => evaluate(text, target))).toEqual([
      0x412, 0x402, 0x402, 0x403, 0x400, 15, 10, 0,
    ]);
    expect(() => evaluate('EACH', target)).toThrow('EACH may be the symbol .EACH or the number 0EACH');
  });

  test('a condition stops a run, and works on the replay of the past', () => {
    const { debug, go, register, drive } = atTheConsole(source);
    const watch = (text: string) => [
      { on: 'reached' as const, low: 0x402, high: 0x402, condition: compileCondition(text, debug.target) },
    ];
    go({ till: watch('B = 1 AND PC = .LOOP') });
    expect(register('B')).toBe(1);
    drive(debug.backTill(watch('RB = 4')), 1_000);
    expect(register('B')).toBe(4);
    go({ till: watch('1 / (B - 2) = 7') });
    expect(register('B')).toBe(2);
  });

  test.each(['', 'B =', '.NOWHERE = 1', 'R3 = 1', '1 1', '#99'])(
    '"%s" is refused when it is compiled',
    (text) => {
      expect(() => compileCondition(text, atTheConsole(source).debug.target)).toThrow(InputError);
    },
  );
});

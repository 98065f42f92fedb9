import { describe, expect, test } from 'vitest';
import { textOf } from '../../../src/main/emulator/machines/busicom/drum-printer';
import { KitOperator } from './kit-operator';
import { lines, PRINTS_KEYS } from './programs';

describe('the Busicom', () => {
  function pressed(program: string, keys: string) {
    const operator = new KitOperator('busicom', program);
    operator.perform({ type: 'pressCalculatorKeys', keys: keys.split(' ') as never });
    operator.runOut();
    return operator.bench.machines.busicom.board;
  }

  test('keys reach the program through the matrix, and hammers strike the row that is passing', () => {
    const busicom = pressed(PRINTS_KEYS, 'M+ * 6 6 7 EX');
    expect(busicom.paper.map(textOf)).toEqual(['0', '2', '4', '4', '6', '7']);
    expect(busicom.paper.map(({ isRed }) => isRed)).toEqual([false, false, false, false, true, false]);
    expect(busicom.lamps).toBe(0b010);
  });

  test('with every hammer armed, a turn of the drum prints all its type', () => {
    const program = lines(`
ARM: LDM 2| WRR| LDM 6| WRR| LDM 2| WRR| LDM 6| WRR| ISZ R2,ARM| LDM 3| XCH R2
ROW: LDM 2| WMP| LDM 8| WMP
HIGH: JCN TN,HIGH
LOW: JCN TZ,LOW| ISZ R2,ROW
STOP: JUN STOP`);
    const paper = pressed(program, 'C').paper.map(textOf);
    expect([paper.length, paper[0], paper[5], paper[12]]).toEqual([
      13,
      '000000000000000 ◇  #',
      '555555555555555 M+ M+',
      '--------------- R  M',
    ]);
  });

  test('the switches are read as numbers on lines 8 and 9, and the paper key on port 2', () => {
    const shift = (data: number) => `SRC P0| LDM ${data}| WRR| IAC| WRR`;
    const program = lines(`FIM P1,10H| FIM P2,20H| ${shift(2)}| ${shift(0)}| LDM 8| XCH R8
ONES: ${shift(2)}| ISZ R8,ONES| SRC P1| RDR| XCH R9| ${shift(2)}| SRC P1| RDR| XCH R10
FEED: SRC P1| RDR| SRC P2| RDR| RAL| JCN CZ,FEED| INC R11
STOP: JUN STOP`);
    const operator = new KitOperator('busicom', program);
    const { registers } = operator.kit.board.cpu;
    operator.perform({ type: 'setCalculatorSwitches', decimals: 5, rounding: 'truncate' });
    operator.runOut();
    expect([...registers.subarray(9, 12)]).toEqual([5, 8, 0]);
    operator.perform({ type: 'pressCalculatorKeys', keys: ['FEED'] });
    operator.runOut();
    expect(registers[11]).toBe(1);
  });
});

describe('the AT4004', () => {
  function kit(program?: string) {
    const operator = new KitOperator('at4004', program);
    const board = operator.bench.machines.at4004.board;
    const press = (keys: string) => {
      operator.perform({ type: 'pressKeypad', keys: keys.split(' ') as never });
      operator.runOut();
      return board.display.map((row) => row.join('').trimEnd());
    };
    return { operator, board, press };
  }
  const ran = (program: string) => {
    const { board, press } = kit(lines(`${program}\nSTOP: JUN STOP`));
    press('2ND 0');
    return board;
  };

  test('the editor shows five bytes and the instruction, and cannot change the flash', () => {
    const { press } = kit(lines('CLB| FIM P2,30H| SRC P2'));
    expect(press('1 2 2ND BST')).toEqual(['      [F0] 24 30', '000 F0 CLB']);
    expect(press('SST SST SST')).toEqual(['24 30 [25] FF FF', '003 25 SRC 4']);
    expect(press('GTO F')[1]).toBe('F__ 25 SRC 4');
    expect(press('BST BST BST BST')).toEqual(['FF FF [FF]', 'FFF FF ---']);
  });

  test('two digits overwrite a byte, and INS and DEL move only their own page', () => {
    const { press } = kit();
    expect(press('GTO E F E 1 1 2 2 3 3 4')).toEqual(['22 33 [FF] FF FF', 'F01 4_ ---']);
    expect(press('BST BST BST 2ND SST')[0]).toBe('FF FF [FF] 11 33');
    expect(press('2ND BST')[0]).toBe('FF FF [11] FF 33');
  });

  test('a program that is keyed in runs until RESET, and outlasts the power', () => {
    const { operator, board, press } = kit();
    const copyButtons = '2030 21 EA F4 2240 23 E1 4E10';
    press(`GTO E 1 0 ${[...copyButtons.replaceAll(' ', '')].join(' ')}`);
    for (const on of [false, true]) operator.perform({ type: 'setKitPower', on });
    operator.perform({ type: 'setKitInput', port: 3, value: 0b0101 });
    expect(press('GTO E 1 0 2ND GTO SST')).toEqual(['', '']);
    expect(board.lamps).toBe(0b0101);
    operator.perform({ type: 'resetKit' });
    expect([board.lamps, press('SST')[1]]).toEqual([0, '001 FF ---']);
  });

  test('a program writes the display through ports 4 to 6, high half first', () => {
    const to = (port: number, ...halves: number[]) =>
      `FIM P0,${port}0H| SRC P0| ${halves.map((half) => `LDM ${half}| WRR`).join('|')}`;
    const board = ran([to(6, 4, 1, 7), to(4, 1), to(5, 14), to(6, 0, 2, 6, 2, 6, 3)].join('|'));
    expect(board.display.map((row) => row.join(''))).toEqual(['A               ', '              √b']);
  });

  test("a running program has the calculator's keyboard, and its paper scrolls up the display", () => {
    const { board, press } = kit(PRINTS_KEYS);
    expect(press('2ND 0 F 2ND 3 2ND SST')).toEqual(['2', '7']);
    expect(board.mechanism.keys.switches).toEqual({ decimals: 3, rounding: 'float' });
  });

  test('it has some of the 4040, and takes the rest and WPM for NOP', () => {
    const { cpu, ram } = ran('HLT| DB1| BBS| LDM 3| XCH R4| SB1| LDM 4| XCH R4| LDM 1| OR4| WPM| RPM');
    expect([cpu.accumulator, cpu.command, ram[0].characters[0]]).toEqual([5, 0, 0]);
  });

  test('it holds eight return addresses', () => {
    const calls = Array.from({ length: 7 }, (_, depth) => `L${depth}: JMS L${depth + 1}| BBL 0`).join('\n');
    expect(ran(`JUN MAIN\n${calls}\nL7: BBL 0\nMAIN: JMS L0| LDM 9`).cpu.accumulator).toBe(9);
  });

  test("DCL's code is the bank's number, and one SRC serves all five", () => {
    const { cpu, ram } = ran('FIM P0,41H| SRC P0| LDM 3| DCL| WRM| LDM 5| DCL| RDM');
    expect([ram[13].characters[1], ram[5].characters[1], cpu.accumulator]).toEqual([3, 0, 15]);
  });

  test('an image padded from address 0 leaves the pages before it alone', () => {
    const { operator, board } = kit(lines('CLB'));
    const bytes = new Uint8Array(0xe01).fill(0xff).fill(0xd5, 0xe00);
    operator.perform({ type: 'fitKitProgram', name: 'padded', image: { segments: [{ address: 0, bytes }] } });
    expect([board.program[0], board.program[0xe00]]).toEqual([0xf0, 0xd5]);
  });
});

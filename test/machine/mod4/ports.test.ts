// What a program sees of the Intellec 4, with no monitor: any other firmware relies on just this.

import { describe, expect, test } from 'vitest';
import { chipsFor } from '../../../src/main/emulator/bench/fit-image';
import { monitorSocketsOf, programmerPlaceOf } from '../../../src/preload/protocol';
import { answering, assembled4004, lines, withTeletype } from '../kits/programs';
import { PanelOperator } from './panel-operator';

const END = '\nHERE: JUN HERE';
const out = (port: number, value: number) => `FIM P7,${16 * port}| SRC P7| LDM ${value}| WRR`;
const into = (register: number, port: number) => `FIM P7,${16 * port}| SRC P7| RDR| XCH R${register}`;
const control = (value: number) => `FIM P7,40H| SRC P7| LDM ${value}| WMP`;

function after(source: string, model?: 'mod40', prepare?: (operator: PanelOperator) => void) {
  const operator = new PanelOperator(source + END, model);
  prepare?.(operator);
  operator.runOut();
  return { operator, registers: [...operator.board.cpu.registers], memory: operator.board.memory };
}

test('the idle line reads E, the reader at rest F, and so does a port with nothing on it', () => {
  const { registers } = after([into(0, 0), into(1, 1), into(2, 4), into(3, 9)].join('|'));
  expect(registers.slice(0, 4)).toEqual([0xe, 0xf, 0xf, 0xf]);
});

test('keys come in on ROM port 0 and not on TEST, and the printer is on RAM port 0', () => {
  const typed = (wait?: string) => {
    const operator = new PanelOperator(answering(wait));
    operator.startTyping('HAL');
    return operator.runOut();
  };
  expect([typed('WAIT: RDR| RAR| JCN CZ,WAIT'), typed()]).toEqual(['IBM', '']);
});

describe('WPM', () => {
  const AT_345 = `${out(15, 3)}| FIM P0,45H| SRC P0`;

  test('writes the high half first while port 14 allows it, and the 4002 that SRC selects too', () => {
    const { memory, operator } = after(`${out(14, 1)}| ${AT_345}| LDM 10| WPM| LDM 5| WPM`);
    expect([memory.peek(0x345), operator.board.ram[1].characters[5]]).toEqual([0xa5, 5]);
  });

  test('latches the byte for ports 14 and 15 before it writes', () => {
    const read = `${into(2, 14)}| ${into(3, 15)}| JUN HERE| ORG 345H| DB 0C7H`;
    expect(after(`${AT_345}| WPM| WPM| ${read}`).registers.slice(2, 4)).toEqual([0xc, 7]);
    expect(after(`${out(14, 1)}| ${AT_345}| LDM 1| WPM| WPM| ${read}`).registers.slice(2, 4)).toEqual([1, 7]);
  });

  test('gets out of step when it is used singly, until a reset', () => {
    const { operator, memory } = after(`WPM| ${out(14, 1)}| ${AT_345}| LDM 10| WPM| LDM 5| WPM`);
    expect(memory.peek(0x345)).toBe(0x5a);
    operator.press('RESET');
    operator.runOut();
    expect(memory.peek(0x345)).toBe(0x5a);
  });

  test("shares its flip-flop with the MOD 40's RPM, which gives the low half both times", () => {
    const source = `${AT_345}| RPM| XCH R2| RPM| XCH R3| RPM| ${out(14, 1)}| SRC P0| LDM 1| WPM| JUN HERE| ORG 345H| DB 0C7H`;
    const { registers, memory } = after(source, 'mod40');
    expect([registers[2], registers[3], memory.peek(0x345)]).toEqual([7, 7, 0xc1]);
  });
});

test('the PROM card holds true bytes, and the MON sockets the complement', () => {
  const operator = new PanelOperator('NOP');
  const cells = new Uint8Array(256).fill(0xd5);
  for (const socket of [1, 17])
    operator.perform({ type: 'addChip', place: { in: 'socket', machine: 'mod4', socket }, cells });
  const fetched = (bank: string) => (
    operator.press(bank),
    [0x100, 0x400].map((address) => operator.board.fetch(address))
  );
  expect([fetched('PROM'), fetched('MON')]).toEqual([
    [0xd5, 0],
    [0x2a, 0],
  ]);
});

describe('the fast reader', () => {
  const STEP = `${out(4, 8)}| LDM 0| WRR| LDM 8| WRR\nWAIT: RDR| RAL| JCN CN,WAIT| ${into(0, 7)}| ${into(1, 6)}`;
  const mount = (operator: PanelOperator) => operator.mountTape(Uint8Array.of(0x3a, 0x31), 'fast');

  test('steps one frame at a fall, has it ready after 5 ms, and gives it inverted', () => {
    const operator = new PanelOperator(STEP + END);
    mount(operator);
    operator.runFor(0.0059);
    expect(operator.board.cpu.pair(0)).toBe(0);
    operator.runFor(0.0005);
    expect([operator.board.cpu.pair(0), operator.bench.fastReader.loaded.position]).toEqual([0xc5, 1]);
  });

  test('is never ready without tape, and reads one that is put in later', () => {
    const { operator } = after(STEP);
    expect([operator.board.cpu.pair(0), operator.machine.hint(false)?.text]).toEqual([
      0,
      expect.stringContaining('no tape'),
    ]);
    mount(operator);
    operator.runOut();
    expect(operator.board.cpu.pair(0)).toBe(0xc5);
  });
});

describe('the programmer', () => {
  const PINS = `${out(0, 2)}| ${out(1, 1)}| ${out(2, 0xa)}| ${out(3, 0x3)}`;
  const wait = (name: string) => `\n${name}: ISZ R4,${name}| ISZ R5,${name}| ISZ R6,${name}`;
  const READ = `${into(0, 3)}| ${into(1, 2)}`;
  const BURN = `${PINS}| ${control(2)}${wait('HOLD')}| ${control(0)}${wait('REST')}| ${READ}`;
  const place = programmerPlaceOf('mod4');
  const withChip = (hasPower: boolean) => (operator: PanelOperator) => {
    operator.perform({ type: 'addChip', place });
    operator.set('PRGM PROM PWR', hasPower);
  };

  test('takes a true address and inverted data, and reads them back so', () => {
    const { operator } = after(BURN, undefined, withChip(true));
    const { cells } = operator.bench.chips.chipAt(place)!;
    expect([cells[0x12], cells.filter(Boolean).length, operator.board.cpu.pair(0)]).toEqual([0xc5, 1, 0x3a]);
  });

  test('burns nothing without its power; a blank chip then reads as 00, and an empty socket as FF', () => {
    expect(after(BURN, undefined, withChip(false)).operator.board.cpu.pair(0)).toBe(0x00 ^ 0xff);
    expect(after(BURN).operator.board.cpu.pair(0)).toBe(0xff ^ 0xff);
  });

  test('goes on pulsing while the bit is held, so power that comes late still burns', () => {
    const { operator } = after(`${PINS}| ${control(2)}`, undefined, withChip(false));
    operator.set('PRGM PROM PWR');
    operator.runOut();
    expect(operator.bench.chips.chipAt(place)!.cells[0x12]).toBe(0xc5);
  });

  test('burns no other cell when a reset of either kind comes in mid-burn', () => {
    for (const isSystem of [true, false]) {
      const { operator } = after(`${PINS}| ${control(2)}`, undefined, withChip(true));
      operator.set('MODE', isSystem);
      operator.press('PROM');
      operator.runFor(0.2);
      expect(operator.bench.chips.chipAt(place)!.cells.filter(Boolean)).toEqual(Uint8Array.of(0xc5));
    }
  });
});

test.each([0, 3, 40])(
  'a monitor that never raises the line, and takes %i turns to start, is read from its first character',
  (turns) => {
    const start = `SRC P0| WMP| FIM P5,${255 - turns}\nSTART: ISZ R11,START| ISZ R10,START`;
    const source = withTeletype(`FIM P1,'D'| JMS PUT| FIM P1,'K'| JMS PUT${END}`).replace(
      /^[^]*?WMP/,
      lines(start),
    );
    const operator = new PanelOperator('NOP');
    for (const chip of chipsFor('mod4', 'mine', assembled4004(source), monitorSocketsOf('mod4')))
      operator.perform({ type: 'addChip', ...chip });
    for (const round of [1, 2]) {
      operator.press('MON');
      expect(operator.runOut(), `round ${round}`).toBe('DK');
    }
  },
);

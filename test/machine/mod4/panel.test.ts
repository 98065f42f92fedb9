import { describe, expect, test } from 'vitest';
import { Bench } from '../../../src/main/emulator/bench/bench';
import { MOD4_SWITCHES } from '../../../src/preload/protocol/machines/mod4';
import { PanelOperator } from './panel-operator';

const [COMPLETE, CPU, VALID] = [4, 2, 1];
/** INC is at 005, and R2 counts the turns. */
const COUNTING = 'NOP| FIM P0,5AH| SRC P0| NOP\nLOOP: INC R2| JUN LOOP';

test('it has 46 lamps, all dark while it is off, and 31 rockers', () => {
  const { lamps } = new Bench().machines.mod4.view(false);
  expect(Object.values(lamps).flat()).toEqual(Array(46).fill(0));
  // Less the key and the other model's two; and the data and PASSES switches.
  expect(MOD4_SWITCHES.length - 3 + 12 + 4).toBe(31);
});

test('running free, a lamp is as bright as the share of cycles in which its line is on', () => {
  const operator = new PanelOperator(COUNTING);
  operator.runFor(0.1);
  const { address, status, mode } = operator.machine.view(false).lamps;
  // The loop fetches 005, 006 and 007.
  expect(address.slice(8).map((share) => share.toFixed(2))).toEqual(['0.00', '1.00', '0.67', '0.67']);
  expect([status, mode]).toEqual([
    [0, 1, 1],
    [0, 1, 0],
  ]);
});

describe('the search', () => {
  function found(address: number, passes = 0, prepare?: (operator: PanelOperator) => void) {
    const operator = new PanelOperator(COUNTING);
    prepare?.(operator);
    operator.searchFor(address, passes);
    operator.runFor(0.1);
    return operator;
  }

  test.each([0, 1, 15])(
    'lets %i visits go by, and then freezes the lamps but not the processor',
    (passes) => {
      const operator = found(5, passes);
      const execution = (passes << 4) | ((passes + 1) & 15);
      const lamps = { address: 5, instruction: 0x62, execution, pointer: 0x5a, activeBank: 1, mode: 2 };
      expect(operator.lamps()).toEqual({ ...lamps, status: COMPLETE | CPU | VALID });
      expect([operator.machine.view(false).instruction, operator.board.cpu.instructions > 5_000]).toEqual([
        'INC R2',
        true,
      ]);
    },
  );

  test('finds a second byte, and with NEXT INST shows the cycle after', () => {
    expect(found(7).lamps()).toMatchObject({ address: 7, instruction: 0x05 });
    expect(found(7).machine.view(false).instruction).toBeNull();
    expect(found(7, 0, (operator) => operator.set('NEXT INST')).lamps()).toMatchObject({ address: 5 });
  });

  test('shows no valid pointer before the first SRC since it was armed', () => {
    expect(found(1).lamps().status).toBe(COMPLETE | CPU);
    const operator = found(5);
    operator.press('INCR');
    operator.runFor(0.1);
    expect(operator.lamps()).toMatchObject({ address: 6, status: COMPLETE | CPU });
  });

  test('is armed again by a reset and by RUN going off, and RUN frees the lamps', () => {
    const operator = found(1);
    operator.set('RUN');
    expect(operator.lamps().status & COMPLETE).toBe(0);
    operator.set('RUN', false);
    operator.runFor(0.1);
    expect(operator.lamps().status & COMPLETE).toBe(0);
    operator.press('RESET');
    operator.runFor(0.1);
    expect(operator.lamps()).toMatchObject({ address: 1, status: COMPLETE | CPU });
  });

  test('counts visits in a loop that would otherwise be skipped', () => {
    const operator = new PanelOperator('NOP\nHERE: JUN HERE');
    operator.runOut();
    operator.searchFor(2, 15);
    operator.runFor(0.01);
    expect([operator.lamps().status & COMPLETE, operator.runOut()]).toEqual([COMPLETE, '']);
  });

  test.each([
    ['FIM P1,3CH| SRC P1', 2, 0x3c],
    ['LDM 9', 0, 0x9f],
    ['LDM 6| XCH R3| LDM 2| XCH R3', 3, 0x62],
    ['LDM 6| STC| WRM', 2, 0x6f],
    ['LDM 6| WRM| LDM 1| ADM', 3, 0x66],
    ['LDM 12| DAA', 1, 0x6f],
    ['LDM 4| KBP', 1, 0x3f],
    ['JUN 300H', 1, 0x3f],
    ['CLB', 0, 0x0f],
    ['TCS', 0, 0x9f],
    ['NOP', 0, 0xff],
  ])('shows the bus at X2 and X3 for %s', (source, address, execution) => {
    const operator = new PanelOperator(source);
    operator.searchFor(address);
    operator.runCycles(200);
    expect(operator.lamps().execution).toBe(execution);
  });

  test("shows FIN's second cycle at the address of its data, and the banks that DCL chose", () => {
    const operator = new PanelOperator('LDM 5| DCL| FIM P0,20H| FIN P1\nHERE: JUN HERE| ORG 20H| DB 0A7H');
    operator.searchFor(0x20);
    operator.runCycles(200);
    expect(operator.lamps()).toMatchObject({ address: 0x20, instruction: 0xa7, activeBank: 0b1010 });
  });
});

test('CMA shows and writes the program RAM whatever the bank, and the address stays', () => {
  const operator = new PanelOperator(COUNTING);
  operator.press('MON');
  operator.searchFor(0);
  operator.press('DECR');
  operator.setSwitches(0x1d9);
  operator.press('WRITE');
  operator.set('CMA ENABLE');
  expect(operator.lamps()).toMatchObject({ address: 0xfff, instruction: 0, mode: 4 });
  operator.press('WRITE');
  operator.runFor(0.1);
  expect(operator.lamps()).toMatchObject({ address: 0xfff, instruction: 0xd9 });
  expect([operator.lamps().status & COMPLETE, operator.machine.view(false).instruction]).toEqual([
    0,
    'LDM 9',
  ]);
});

describe('a reset', () => {
  const MARKS = 'RDM| IAC| WRM| WMP\nHERE: JUN HERE';

  test('clears the 4002s with MODE at SYSTEM, keeps them at CPU, and always keeps the program', () => {
    const operator = new PanelOperator(MARKS);
    const afterReset = () => (
      operator.runOut(),
      operator.press('RESET'),
      operator.runOut(),
      operator.board.ram[0].port
    );
    expect(afterReset()).toBe(1);
    operator.set('MODE', false);
    expect([afterReset(), afterReset()]).toEqual([2, 3]);
  });

  test('holds the processor for a millisecond', () => {
    const operator = new PanelOperator(MARKS);
    operator.runFor(0.00099);
    expect(operator.board.cpu.instructions).toBe(0);
    operator.runFor(0.00002);
    expect(operator.board.cpu.instructions).toBe(1);
  });

  test('comes with each change of bank, and two rockers together select none', () => {
    const operator = new PanelOperator(MARKS);
    operator.runOut();
    operator.set('MON');
    operator.set('PROM');
    expect([operator.lamps().mode, operator.board.cpu.pc, operator.board.fetch(0)]).toEqual([0, 0, 0]);
    expect(operator.machine.hint(false)?.text).toContain('none is selected');
  });
});

test('the key loses the program RAM, and comes back to MON', () => {
  const operator = new PanelOperator(COUNTING);
  operator.set('POWER', false);
  operator.set('POWER');
  expect([operator.lamps().mode, operator.board.memory.peek(1)]).toEqual([4, 0]);
});

test('HOLD keeps TEST at 1, and ONE SHOT raises it just long enough for a waiting loop', () => {
  const operator = new PanelOperator('WAIT: JCN TZ,WAIT| INC R0| NOP| NOP| JUN WAIT');
  for (const count of [1, 2]) {
    operator.runOut();
    operator.press('ONE SHOT');
    operator.runOut();
    expect(operator.board.cpu.registers[0]).toBe(count);
  }
  operator.set('HOLD');
  operator.runCycles(35);
  expect(operator.board.cpu.registers[0]).toBe(7);
  expect(() => operator.set('STOP')).toThrow('the MOD 4 has no STOP switch');
  expect(() => operator.act({ type: 'interrupt' })).toThrow('no interrupt');
});

describe('the MOD 40', () => {
  test('stands at STOP with RUN dark, and SINGLE STEP runs one whole instruction', () => {
    const operator = new PanelOperator(COUNTING, 'mod40');
    operator.set('STOP');
    const step = () => (operator.press('SINGLE STEP'), operator.runFor(0.01), operator.lamps().address);
    expect([step(), step(), step()]).toEqual([1, 3, 4]);
    expect([operator.lamps().status & CPU, operator.machine.processor.whyStopped]).toEqual([0, 'STOP is on']);
    operator.set('STOP', false);
    operator.runFor(0.01);
    expect(operator.lamps().status & CPU).toBe(CPU);
  });

  test('leaves HLT at SINGLE STEP, and counts no cycles while it is halted', () => {
    const operator = new PanelOperator('LDM 1| HLT| LDM 2| HLT', 'mod40');
    operator.runOut();
    operator.runFor(1);
    const { processor } = operator.machine;
    expect([processor.whyStopped, processor.cycles, processor.instructions]).toEqual([
      'the CPU has halted',
      2,
      2,
    ]);
    operator.press('SINGLE STEP');
    operator.runOut();
    expect([processor.pc, operator.board.cpu.accumulator]).toEqual([4, 2]);
  });

  test('takes one interrupt for each request, and keeps a request until interrupts are enabled', () => {
    const operator = new PanelOperator(
      'JUN MAIN| NOP| INC R0| BBS\nMAIN: HLT| EIN\nIDLE: HLT| JUN IDLE',
      'mod40',
    );
    const counted = () => (operator.runOut(), operator.board.cpu.registers[0]);
    operator.runOut();
    operator.act({ type: 'interrupt' });
    expect([counted(), operator.machine.view(false).isInterruptRequested]).toEqual([0, true]);
    operator.press('SINGLE STEP');
    expect(counted()).toBe(1);
    operator.act({ type: 'interrupt' });
    expect([counted(), operator.machine.view(false).isInterruptRequested]).toEqual([2, false]);
  });
});
